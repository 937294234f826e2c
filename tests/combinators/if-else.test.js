import * as t from "typed-format";
import { scan } from "typed-format/scan";
import { expect, test, vi } from "vitest";
import { expectError } from "../support/errors.js";

const { d, field, fmt, ifElse, joined, lit, s } = t;
const html = t.escapingTag(t.htmlEscaped(s));
const sql = t.bindingTag((texts, ...values) => [texts.join("?"), ...values]);
const isSome = (items) => items.length > 0;
const isPositive = (n) => n > 0;

test("a side is a format of the argument, one of none, or text, and by default nothing", () => {
  const sides = [[d, "-"], [lit("up"), t.x], ["up"]];
  expect(sides.map((both) => t.list(ifElse(isPositive, ...both)).render([1, 0]))).toEqual([
    "[1, -]",
    "[up, 0]",
    "[up, ]",
  ]);
});

test("the test is called once, with just the argument, when that is given", () => {
  const test = vi.fn(isPositive);
  const partial = t.format(fmt`${ifElse(test, d)}/${d}`)(1);
  expect([partial(2), partial(3), test.mock.calls]).toEqual(["1/2", "1/3", [[1]]]);
});

test("it tells null from a missing key", () => {
  const age = field(
    "age",
    ifElse((value) => value !== undefined, fmt`, age = ${t.maybe(d)}`),
  );
  const patch = sql`set a = 1${age}`;
  expect([{ age: 3 }, { age: null }, {}].map((row) => patch.render(row))).toEqual([
    ["set a = 1, age = ?", 3],
    ["set a = 1, age = ?", null],
    ["set a = 1"],
  ]);
});

test("what is wrong is refused, and the test's own error is left alone", () => {
  expectError(() => ifElse(true, d), "argument", "ifElse takes a function");
  expectError(() => ifElse(isPositive), "argument", "ifElse takes a format or a string, got undefined");
  expectError(() => ifElse(isPositive, d, fmt`${d}${d}`), "argument", "got one of 2");
  expectError(
    () => ifElse((n) => n, d).render(1),
    "argument",
    "argument 1: ifElse: the test must give a boolean, got 1",
  );
  expectError(() => ifElse(async () => true, d).render(1), "argument", "Promise");
  expectError(() => ifElse(isPositive, s).render(1), "argument", "argument 1: s takes a string");
  expectError(() => scan(ifElse(isPositive, d), "1"), "unreadable", "ifElse");
  expect(() => ifElse(isSome, d).render(null)).toThrow(TypeError);
});

test("an escaping tag looks into it where a side is markup, and parts takes it as one value", () => {
  const bold = ifElse(isSome, html`<b>${s}</b>`, "<none>");
  expect(["&", ""].map((text) => html`${bold}`.render(text))).toEqual(["<b>&amp;</b>", "&lt;none&gt;"]);
  expect(t.parts(bold).render("a")).toEqual([{ type: "value", text: "<b>a</b>", value: "a" }]);
});

test("under a binding tag, a plain string is a value, unless the other side may write literal text", () => {
  expect(sql`${ifElse(isPositive, d, "none")}`.render(0)).toEqual(["?", "none"]);
  expect(sql`${ifElse(isPositive, d)}`.render(0)).toEqual(["?", ""]);
  expect(sql`${t.maybe(ifElse(isPositive, d, "none"))}`.render(null)).toEqual(["?", null]);
  for (const clause of [fmt`in (${s})`, joined(",", d), t.fromPrintf("(%s)"), t.maybe(fmt`(${s})`, "")]) {
    expect(sql`a${ifElse(isSome, clause)}`.render([])).toEqual(["a"]);
    expect(sql`a${ifElse(isSome, "", clause)}`.render([1])).toEqual(["a"]);
    expectError(() => sql`${ifElse(isSome, clause, "true")}`, "argument", 'write lit("true")');
    expectError(() => sql`${ifElse(isSome, "true", clause)}`, "argument", 'write lit("true")');
  }
});

test("zeroPad and a CSV cell go by the side that writes", () => {
  const mask = ifElse(Number.isFinite, t.prefixBin, "n/a");
  expect([5, Number.NaN].map((n) => t.zeroPad(6, mask).render(n))).toEqual(["0b0101", "   n/a"]);
  const cell = ifElse((value) => typeof value === "number", t.commas, s);
  const csv = t.table([{ header: "n", cell }], { style: "csv", header: false });
  expect(csv.render([-2000, "-2,000"])).toBe('"-2,000"\r\n"\'-2,000"\r\n');
});
