// A grammar is plain data, so what each pass does can be printed.
import * as t from "typed-format";
import { fromStrftime } from "typed-format/time";
import { expect, test } from "vitest";
import { compile } from "../../src/scan/engine/compile.ts";
import { Cursor } from "../../src/scan/engine/cursor.ts";
import { matchesWhole } from "../../src/scan/engine/match.ts";
import { readyGrammar } from "../../src/scan/grammar/passes.ts";
import { mapChildRules } from "../../src/scan/grammar/rules.ts";

const { d, fmt, s } = t;

const MARKS = ["isLoose", "mayGiveBack", "mayReceiveDigits", "isWholeItem"];

function followers({ literals, field, mayEnd, mayEndMatch }) {
  const end = mayEnd && (mayEndMatch ? "anything" : "the end");
  return [...literals.map(({ text }) => JSON.stringify(text)), field, end].filter(Boolean).join(" or ");
}

function linesOf(rules) {
  return rules.flatMap((rule) => {
    const { kind, text, field, of, next } = rule;
    const words = [kind, JSON.stringify(text), field?.name, of, ...MARKS.filter((mark) => rule[mark])];
    const lines = [words.filter(Boolean).join(" ") + (next ? `, then ${followers(next)}` : "")];
    mapChildRules(rule, (inner) => {
      lines.push(...linesOf(inner).map((line) => `  ${line}`));
      return inner;
    });
    return lines;
  });
}

const printed = (f, isLoose, purpose) =>
  linesOf(readyGrammar(f.node, isLoose, purpose).root.rules).join("\n");

test("each rule knows what may follow it", () => {
  expect(printed(fmt`${s}: ${t.list(t.maybe(d, "-"))}`, false, "whole")).toMatchInlineSnapshot(`
    "text s, then ": "
    literal ": "
    literal "["
    list list, then "]"
      optional maybe, then "]" or ", "
        number d isWholeItem, then "]" or ", "
        literal "-"
    literal "]""
  `);
});

test("a number that could read on into what follows is marked", () => {
  const f = fmt`${t.joined(",", t.commas)};${d}${fromStrftime("%H")};${d}`;
  expect(printed(f, false, "whole")).toMatchInlineSnapshot(`
    "list joined, then ";"
      number commas mayGiveBack isWholeItem, then ";" or ","
    literal ";"
    number d mayGiveBack, then fromStrftime
    date fromStrftime
      digits mayReceiveDigits, then ";"
    literal ";"
    number d, then the end"
  `);
});

test("loose spaces and a search each add rules of their own", () => {
  expect(printed(fmt`${d} kg`, true, "whole")).toMatchInlineSnapshot(`
    "blanks
    number d, then " kg"
    literal " kg" isLoose"
  `);
  expect(printed(fmt`${d} kg`, false, "search")).toMatchInlineSnapshot(`
    "boundary number
    number d, then " kg"
    literal " kg""
  `);
});

test("the worked example of docs/scanner.md has these rules, and leaves this log", () => {
  const entry = fmt`${t.maybe(d, "-")} ${s}`;
  expect(printed(entry, false, "whole").split("\n")).toEqual([
    'optional maybe, then " "',
    '  number d, then " "',
    '  literal "-"',
    'literal " "',
    "text s, then the end",
  ]);
  const program = compile(readyGrammar(entry.node, false, "whole"));
  const cursor = new Cursor("-5 ok", program.logSize);
  expect([matchesWhole(program, cursor), cursor.log]).toEqual([true, [0, -5, "ok"]]);
});
