// The `from…` forms: literals as formats, and texts that are loaded in their place.
import { d, fmt, format, formatSymbol, fromBraces, fromPrintf, fromTemplate, padLeft, s } from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

describe("as a format", () => {
  const mixed = fmt`${s} ${fromPrintf("%2$s%1$d")} ${fromBraces("{:{}}")} ${fromTemplate("${a}")} ${d}`;
  const args = ["x", 1, "y", 2, 3, { a: "z" }, 4];

  test("each literal counts its arguments from its own first", () => {
    expect(mixed.render(...args)).toBe("x y1   2 z 4");
    expect(args.reduce((next, value) => next(value), format(mixed))).toBe("x y1   2 z 4");
    expect(padLeft(5, fromBraces("{1}{0}")).render("a", "b")).toBe("   ba");
  });

  test("an error counts them from the first of the whole format", () => {
    expectError(() => mixed.render("x", "1", "y"), "argument", "argument 2: %1$d");
    expectError(() => mixed.render("x", 1), "missing", "argument 3");
    expectError(() => format(mixed)("x")(1)(), "missing", "argument 3");
  });

  test("a partial application can be used again, in any order", () => {
    const first = format(fromPrintf("%3$s%2$s%1$s"))("a");
    const [ab, ax] = [first("b"), first("x")];
    expect([ab("c"), ax("c"), ab("d"), first("y")("z")]).toEqual(["cba", "cxa", "dba", "zya"]);
  });

  test("an argument is rendered when it is given", () => {
    const changing = { text: "before", [formatSymbol]: () => changing.text };
    const partial = format(fromBraces("{1} {0}"))(changing);
    changing.text = "after";
    expect(partial("x")).toBe("x before");
    expectError(() => format(fromBraces("{1} {0:d}"))("a"), "argument", "argument 1");
  });

  test("with no placeholder, it needs no argument", () => {
    expect([format(fromPrintf("1%%")), format(fromBraces("{{"))]).toEqual(["1%", "{"]);
  });
});

describe("like", () => {
  test.each([
    [fromPrintf, "%2$05d %1$-3s|", "%s %d", ["a", 1], "00001 a  |"],
    [fromPrintf, "%s", "%d and %s", [1, "unused"], "1"],
    [fromPrintf, "none", "%d", [1], "none"],
    [fromPrintf, "%.1e", "%f", [1.5], "1.5e+00"],
    [fromPrintf, "%(b)s", "%(a)d %(b)s", [{ a: 1, b: "x" }], "x"],
    [fromBraces, "{n:,d}", "{} {n:d}", ["unused", { n: 1000 }], "1,000"],
    [fromBraces, "{0!r}", "{a.b} {0}", ["x", { a: { b: 1 } }], '"x"'],
    [fromTemplate, "${b}${b}", "${a} ${b}", [{ a: 1, b: 2 }], "22"],
  ])("%o loads %j like %j", (from, text, like, args, due) => {
    const loaded = from(text, { like });
    expect(fmt`${loaded}${s}`.render(...args, "!")).toBe(`${due}!`);
    expect(args.reduce((next, value) => next(value), format(loaded))).toBe(due);
  });

  test.each([
    [fromPrintf, "%d", "%s", "at argument 1: %s allows a string, but %d does not"],
    [fromPrintf, "%s %s", "%s", "at argument 2: the literal has no such value"],
    [fromPrintf, "%f", "%d", "%d allows a bigint, but %f does not"],
    [fromPrintf, "%d", "%f", "%f allows NaN"],
    [fromPrintf, "%c", "%s", "a string of any length"],
    [fromPrintf, "%*d", "%d %d", "the width or precision of %*d"],
    [fromPrintf, "%(b)s", "%(a)s", 'at field "b"'],
    [fromBraces, "{:d}", "{}", "{} allows a string, but {:d} does not"],
    [fromBraces, "{n:d}", "{n} {n:f}", "{n:f} allows a fraction"],
    [fromBraces, "{:%Y}", "{}", "but {:%Y} does not"],
    [fromBraces, "{a.c}", "{a.b}", 'at field "a.c"'],
    [fromBraces, "{a}", "{a.b}", 'at field "a": it is not shown there'],
    [fromBraces, "{}", "{a}", "at argument 1"],
    [fromTemplate, "${b}", "${a}", 'at field "b"'],
  ])("%o refuses %j like %j, on loading", (from, text, like, words) => {
    expectError(() => from(text, { like }), "argument", words);
  });

  test.each([
    ["{msg:.20}", "{msg}", "{msg:s}"],
    ["{:,}", "{}", "{:d}"],
    ["{n:.2f}", "{n:>8}", "{n:>8f}"],
  ])("%j like %j says to write %j, with which it loads", (text, like, narrowed) => {
    expectError(() => fromBraces(text, { like }), "argument", `write ${narrowed} in place of ${like}`);
    expect(() => fromBraces(text, { like: narrowed })).not.toThrow();
  });

  test.each([
    ["{:%Y}", "{}"],
    ["{:.2f}", "{:d}"],
    ["{:s}", "{:,}"],
  ])("%j like %j cites no value, and no type letter that would not help", (text, like) => {
    expect(() => fromBraces(text, { like })).toThrow(/ does not$/);
  });

  test("says whether the text or the literal is malformed", () => {
    expectError(() => fromPrintf("a %q", { like: "%s" }), "syntax", "unknown conversion %q at column 3");
    expectError(() => fromPrintf("%s", { like: "%q" }), "syntax", "like: unknown conversion %q");
    expectError(() => fromBraces("{}", {}), "argument", "a string as like");
    expectError(() => fromTemplate(undefined, { like: "" }), "argument", "got undefined");
  });
});

test.each([
  ["%d % sur le disque", "%d%% of %s"],
  ["%d % de plus", "%d%% more"],
  ["%d%-ige %s", "%d%% %d %s"],
  ["Hallo %(name) sagt", "Hello %(name)s says"],
  ["%d % des", "% d %d"],
  ["%d % d'espace", "%d%% of %d"],
  ["%d % d’espace", "%d%% of %d"],
  ["%d % détruit", "%d%% of %d"],
])("the stray percent sign in %j is refused on loading", (text, like) => {
  expectError(() => fromPrintf(text, { like }), "syntax", "write %% for a percent sign");
});

test("a space flag that the literal has too is meant", () => {
  expect(fromPrintf("%2$ d/%1$-3s|", { like: "%s % d" }).render("a", 7)).toBe(" 7/a  |");
});

test.each([
  ["% .2f EUR", "%.2f EUR", 3, " 3.00 EUR"],
  ["% .2fEUR", "%.2f EUR", 3, " 3.00EUR"],
  ["% 4dkm", "%d km", 3, "   3km"],
  ["Saldo:% d.", "balance: %d", 3, "Saldo: 3."],
  ["Option '%-c'", "option %c", "v", "Option 'v'"],
  ["%-dx", "%-4d times", 3, "3x"],
])("the flag in %j starts no word, and is let through", (text, like, value, expected) => {
  expect(fromPrintf(text, { like }).render(value)).toBe(expected);
});

test("glibc's I flag is ignored in a loaded text", () => {
  expect(fromPrintf("%2$I'6d %1$I.1f", { like: "%f %d" }).render(0.25, 1234)).toBe(" 1,234 0.2");
  expect(fromPrintf("%Id", { like: "%d" }).render(3)).toBe("3");
  expectError(() => fromPrintf("%I64d", { like: "%d" }), "syntax", "write ll");
});

test("long placeholders that start alike are each checked", () => {
  const name = "n".repeat(50);
  expectError(() => fromBraces(`{${name}:d} {${name}}`, { like: `{${name}}` }), "argument", "not like");
});
