import fc from "fast-check";
import * as t from "typed-format";
import { localeNumber, messages } from "typed-format/intl";
import { fromStrftime } from "typed-format/time";
import { expect, test, vi } from "vitest";
import { expectError } from "../support/errors.js";
import { runs } from "../support/runs.js";
import { fragment, nest } from "./nests.js";

const { bindingTag, d, field, fixed, fmt, joined, lit, maybe, s, when } = t;
const flat = (texts, ...values) => [texts.join("?"), ...values];
const sql = bindingTag(flat);
const textsOf = bindingTag((texts) => texts);

test("in any nest, the texts are just the literal ones, with a gap for each value", () => {
  const raw = bindingTag((texts, ...values) => ({ texts: [...texts], values }));
  let withLists = 0;
  fc.assert(
    fc.property(nest, ({ build, argument, pieces }) => {
      const expected = { texts: [""], values: [] };
      for (const { literal, value } of pieces) {
        if (literal) expected.texts[expected.values.length] += literal;
        else expected.texts[expected.values.push(value)] = "";
      }
      const query = raw`${build(fragment)}`;
      expect([query.render(argument), t.format(query)(argument)]).toEqual([expected, expected]);
      expect(expected.texts.join("")).not.toMatch(/[<']/);
      if (expected.values.length > 3) withLists++;
    }),
  );
  expect(withLists).toBeGreaterThan(runs(20));
});

test.each([
  [d, 3, 3],
  [d, -0, 0],
  [d, 1e21, 1e21],
  [d, 2n ** 70n, 2n ** 70n],
  [t.u, 3, 3],
  [fixed(2), 0.125, 0.12],
  [t.prec(2), 1234, 1200],
  [t.e, 1 / 3, 0.3333333],
  [t.fromPrintf("%d"), 1.9, 1],
  [t.fromPrintf("% d"), 5n, 5n],
  [t.fromPrintf("%lu"), -1, 2n ** 64n - 1n],
  [t.fromPrintf("%d"), { [t.formatSymbol]: () => "own" }, "own"],
  [t.fromBraces("{:.3e}"), 12345.6, 12350],
  [t.fromBraces("{:+}"), 5n, 5n],
  [t.build, false, false],
  [t.build, 2n, 2n],
  [t.build, new Date(0), "1970-01-01T00:00:00.000Z"],
  [t.fromPrintf("%s"), 1.5, 1.5],
  [t.fromTemplate("${a}"), { a: true }, true],
  [t.fromBraces("{!s}"), 1, "1"],
  [t.fromBraces("{:.2}"), "abc", "ab"],
  [t.fromPrintf("%3d"), 1, "  1"],
  [t.fromPrintf("%x"), 17, "11"],
  [t.hex, 17, "11"],
  [t.ords, 1, "1st"],
  [t.sci, 1, "1.0"],
  [t.percent(0), 1, "100%"],
  [fixed(0, { group: "," }), 1, "1"],
  [localeNumber("de"), 1.5, "1,5"],
  [t.list(d), [1, 2], "[1, 2]"],
  [t.tuple(d, d), [1, 2], "(1, 2)"],
  [joined(",", d).into(String), [1, 2], "1,2"],
  [fromStrftime("on %F"), new Date(0), "on 1970-01-01"],
  [t.fromBraces("'{:d}", { like: "{:d}" }), 1, "'1"],
  [messages({ a: "'{:d}" }).a, 1, "'1"],
  [messages({ a: { other: "'{count}" } }).a, { count: 1 }, "'1"],
  [t.escapingTag(t.htmlEscaped(s))`<b>${s}`, "<", "<b>&lt;"],
])("what is bound is what would have been written (%#)", (f, value, bound) => {
  expect(sql`(${f})`.render(value)).toEqual(["(?)", bound]);
  expect(bindingTag(flat, { numbers: "text" })`(${f})`.render(value)).toEqual(["(?)", f.render(value)]);
});

test("a number that is not finite can't be bound", () => {
  for (const [f, value] of [
    [fixed(2), Number.NaN],
    [t.shortest, Infinity],
    [t.fromPrintf("%f"), -Infinity],
    [t.expt(0), 1.7e308],
  ]) {
    expectError(() => sql`${f}`.render(value), "argument", "a finite number");
  }
});

test("a template's text, lit and a separator are texts, and any other string is a value", () => {
  const f = fmt`a${"b"}${lit("c")}`.append("d").append(t.fromPrintf("e%s"));
  expect(sql`${f}${when("f")}${t.unwords(s)}${""}`.render("g", true, ["h", "i"])).toEqual([
    "a?c?e??? ??",
    "b",
    "d",
    "g",
    "f",
    "h",
    "i",
    "",
  ]);
});

test("maybe with no value binds null or its fallback for one value, and nothing for a clause", () => {
  const oneValue = [
    d,
    field("a", d),
    t.contramap(Number, d),
    maybe(d),
    t.padLeft(3, fmt`#${d}`),
    t.fromPrintf("%d"),
    t.variant("k", { a: "a", b: field("b") }),
  ];
  for (const inner of oneValue) {
    expect(
      sql`${maybe(inner)}${maybe(inner, "")}${maybe(inner, "<Nothing>")}`.render(null, null, undefined),
    ).toEqual(["???", null, "", "<Nothing>"]);
  }
  const clauses = [
    fmt`a${d}`,
    fmt`${d}a`,
    t.same`${d}${d}`,
    joined("", d),
    when("a"),
    t.contramap(Number, fmt`a${d}`),
    maybe(fmt`a${d}`, ""),
    t.variant("k", { a: "a", b: lit("b") }),
  ];
  for (const inner of clauses) {
    expect(sql`1${maybe(inner, "")}`.render(null)).toEqual(["1"]);
    expectError(() => sql`${maybe(inner, "none")}`, "argument", 'takes "" as its fallback');
  }
});

test("value() passes its argument on untouched, and has no text", () => {
  const held = [new Date(0), Uint8Array.of(1), () => {}, undefined, [1]];
  const [, ...values] = sql`${joined(",", sql.value())}`.render(held);
  expect(values.map((value, at) => value === held[at])).toEqual(Array(5).fill(true));
  expect(t.format(sql.same`${field("a", maybe(sql.value()))}`)({})).toEqual(["?", null]);
  expectError(() => sql`${t.padLeft(3, sql.value())}`.render(1), "argument", "has no text");
});

test("a format with no list or choice passes the same frozen texts, with raw, each time", () => {
  const f = textsOf`a\n${t.tupled(fmt`${s}b${t.contramap(String, s)}`)}`;
  const texts = f.render(["1", 2]);
  expect(f.render(["3", 4])).toBe(texts);
  expect([Object.isFrozen(texts), [...texts.raw], Object.keys(texts)]).toEqual([
    true,
    ["a\\n", "b", ""],
    ["0", "1", "2"],
  ]);
  const wide = textsOf`${Array(50)
    .fill(d)
    .reduce((all, one) => all.append(one))}`;
  expect(wide.render(...Array(50).fill(1))).toBe(wide.render(...Array(50).fill(2)));
});

test("texts of the same count that differ are not mixed up", () => {
  const f = sql`${when(fmt`a${d}`)}${when(fmt`b${d}`)}`;
  expect([true, false, true].map((flag) => f.render(flag, 1, !flag, 2))).toEqual([
    ["a?", 1],
    ["b?", 2],
    ["a?", 1],
  ]);
});

test("curried, a value is bound when it is given, once, and a shut gate looks at nothing", () => {
  const count = vi.fn((text) => text.length);
  const next = t.format(sql`${joined(",", t.contramap(count, d))}${when(fmt`,${d}`)}`)(["a", "bc"].values());
  expect([next(true)(5), next(false)("no number")]).toEqual([
    ["?,?,?", 1, 2, 5],
    ["?,?", 1, 2],
  ]);
  expect(count).toHaveBeenCalledTimes(2);
});

test("a tag that gives a string makes a format like any other", () => {
  const marked = bindingTag((texts, ...values) => texts.join("?") + values.length);
  expect(fmt`${s}:${t.unwords(marked`(${joined(",", d)})`)}`.render("a", [[1, 2], []])).toBe("a:(?,?)2 ()0");
  expectError(() => fmt`${s}${marked`${d}${d}`}`.render("a", 1, "b"), "argument", "argument 3: d takes");
});

test("an error names the value, or the hint", () => {
  expectError(
    () => sql`${s}${field("a", joined(",", t.tupled(fmt`${s}${d}`)))}`.render("", { a: [["a", "b"]] }),
    "argument",
    'argument 2: field "a": item 1: item 2: d takes',
  );
  expectError(() => sql`${s}${d}`.render("a"), "missing", "argument 2");
  expectError(() => sql`${s}`.render(1), "argument", "s takes a string");
  expectError(() => sql`${d.into(Number)}`.render(1), "argument", "use value()");
  expectError(() => sql`${maybe(fmt`limit ${d}`)}`, "argument", 'got none: write maybe(…, "")');
  expectError(() => bindingTag("?"), "argument", "takes a function");
  expectError(() => bindingTag(flat, { numbers: "string" }), "argument", '"number" or "text"');
});

test("65,535 values are bound, and more are refused, even from a list with no end", () => {
  const count = bindingTag((_, ...values) => values.length)`${joined(",", d)}`;
  expect(count.render(Array(65_535).fill(1))).toBe(65_535);
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  for (const items of [Array(65_536).fill(1), endless])
    expectError(() => count.render(items), "limit", "65535");
});

test("a long chain needs no deep stack", () => {
  const chain = Array(30_000)
    .fill("a")
    .reduce((all, one) => all.append(one), lit(""));
  expect(sql`${chain}`.render()).toHaveLength(30_001);
});

test("a template of the tag is refused as a fragment, even where the tag gives a string", () => {
  const marks = bindingTag((texts, ...values) => `${texts.join("?")} ${JSON.stringify(values)}`);
  for (const tag of [sql, marks]) {
    for (const around of [(f) => f, when, (f) => joined(",", f), (f) => field("a", maybe(f, ""))])
      expectError(() => tag`a ${around(tag`b ${d}`)}`, "argument", "write a fragment with fmt");
  }
  expect(sql`a ${marks`b ${d}`.into(String)}`.render(1)).toEqual(["a ?", "b ? [1]"]);
});

test("conditions may nest to any depth, also inside a list", () => {
  const depth = 10_000;
  const deep = Array(depth)
    .fill(0)
    .reduce((inner) => fmt`${when(inner)},${d}`, d);
  const args = [...Array(depth).fill(true), ...Array(depth + 1).fill(1)];
  const expected = [`?${",?".repeat(depth)}`, ...Array(depth + 1).fill(1)];
  expect(sql`${deep}`.render(...args)).toEqual(expected);
  expect(sql`${joined("", t.tupled(deep))}`.render([args])).toEqual(expected);
});

test("items that bind nothing keep their separators and raw texts, between items that do", () => {
  const texts = t.bindingTag((all) => [all.join("?"), all.raw.join("?")]);
  const item = t.ifElse(
    (n) => n > 0,
    t.d,
    t.ifElse((n) => n < 0, t.fmt`\t`, t.lit("0")),
  );
  expect(texts`${t.unlines(item)}`.render([0, -1, 1, 0, 2, -1, 0])).toEqual([
    "0\n\t\n?\n0\n?\n\t\n0\n",
    "0\n\\t\n?\n0\n?\n\\t\n0\n",
  ]);
});
