// Large input, in a process whose heap is a small multiple of it.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.mjs";

const IMPORTS =
  'import * as t from "typed-format"; const { d, fmt, s } = t; import { greedy, scan, scanLines } from "typed-format/scan";';

const lengthOfFirst = (source, options = "{}") =>
  `(await scanLines(s, ${source}, ${options}).next()).value.values[0].length`;

/** An expression for the length of a text. Searching it makes the engine lay the text out in one piece. */
const lengthOf = (text) => `((text) => text.includes("\\0") || text.length)(${text})`;
const repeated = (unit, count) => `${JSON.stringify(unit)}.repeat(${count})`;
const written = (format, unit, count) => lengthOf(`t.${format}.render(${repeated(unit, count)})`);
const shortRows = (options) =>
  lengthOf(
    `t.table([{ header: "a", cell: d }, { header: "b", cell: d }], ${options}).render(Array(15e4).fill(123456))`,
  );
const oneCell = (style, unit, count, column = "") =>
  lengthOf(
    `t.table([{ header: "", cell: s, ${column} }], { style: "${style}" }).render([${repeated(unit, count)}])`,
  );
const doubled = "Array(40).fill().reduce((half) => ({ a: half, b: half }), {})";

test.each([
  ["one bad line", 'scan(fmt`${s} ${d}`, "a ".repeat(3e6) + "x").ok', false],
  ["one bad line for greedy", 'scan(fmt`${greedy} ${d}`, "a ".repeat(2e6) + "x").ok', false],
  ["a record of short lines", lengthOfFirst('["x", "\\na".repeat(2e6)]', "{ recordStart: /^x/ }"), 4e6 + 1],
  [
    "a record of blank lines",
    lengthOfFirst('["x", "\\n".repeat(3e6), "a"]', "{ recordStart: /^x/ }"),
    3e6 + 2,
  ],
  ["wrap of words", written("wrap(10, s)", "lorem ipsum ", 75e4), 9e6],
  ["wrap of colours", written("wrap(5, s)", "\x1b[1mlorem\x1b[0m ", 6e5), 14 * 6e5 - 1],
  ["wrap of colours among blanks", written("wrap(5, s)", "\x1b[0m ", 15e5), 4 * 15e5 + 5],
  ["wrap of CJK", written("wrap(2, s)", "東", 3e6), 6e6 - 1],
  ["wrap of one word", written("wrap(2, s)", "ab", 3e6), 9e6 - 1],
  ["wrap of many lines", written("wrap(10, s)", "a\n", 5e6), 1e7],
  ["indent of many lines", written("indent(1, s)", "ab\n", 2e6), 8e6],
  ["labelled of many lines", written('labelled("k", s)', "ab\n", 2e6), 1e7 + 3],
  ["truncate of colours", written("truncate(3, s)", "\x1b[0ma", 15e5), 6e6 + 3],
  ["printable of many controls", written("printable(s)", "ab\n", 2e6), 8e6],
  ["a box with rowRules", shortRows('{ style: "box", rowRules: true }'), 20 * (3e5 + 3)],
  ["a painted box", shortRows('{ style: "box", rowRules: true, paintBorder: String }'), 20 * (3e5 + 3)],
  ["a plain table", shortRows("{}"), 15 * 15e4 + 10],
  ["a Markdown table", shortRows('{ style: "markdown" }'), 20 * (15e4 + 2)],
  ["a CSV table", shortRows('{ style: "csv" }'), 15 * 15e4 + 5],
  ["a box cell of many lines", oneCell("box", "ab\n", 1e6), 7 * (1e6 + 4)],
  ["a cell of many tabs", oneCell("plain", "abcdefg\t", 1e6), 8e6 + 2],
  ["a Markdown cell of many lines", oneCell("markdown", "ab\n", 8e5, "maxWidth: 5"), 3 * (6 * 8e5 + 5)],
  ["a CSV cell of many quotes", oneCell("csv", 'ab"', 2e6), 8e6 + 8],
  [
    "errorText of many large values",
    `t.errorText.render(new AggregateError(Array(20).fill(${doubled}))).slice(-5)`,
    "}, …]",
  ],
  [
    "errorText of one long string, many times",
    't.errorText.render(Array(1e5).fill("a".repeat(1e6))).slice(-4)',
    '",…]',
  ],
])("%s", (_, expression, expected) => {
  const flags = ["--max-old-space-size=64", "--input-type=module"];
  const program = `${IMPORTS} console.log(${expression});`;
  expect(execFileSync(process.execPath, [...flags, "-e", program], { cwd: root, encoding: "utf8" })).toBe(
    `${expected}\n`,
  );
});
