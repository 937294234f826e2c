import * as t from "typed-format";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const { d, field, fmt, format, makeFormatN, parts, s, same } = t;
const ratio = makeFormatN(2, (done, total) => `${d.render(done)}/${d.render(total)}`, { name: "ratio" });

test("the specifier takes its arguments in order, among other holes", () => {
  expect(fmt`${s}: ${ratio} in ${d}s`.render("tests", 3, 4, 9)).toBe("tests: 3/4 in 9s");
  expect(t.list(t.tupled(t.padLeft(4, ratio))).render([[1, 2]])).toBe("[ 1/2]");
  expect(field("n", same`${ratio}`).render({ n: 2 })).toBe("2/2");
  expect(t.list(makeFormatN(1, (...all) => all.join())).render([1, 2])).toBe("[1, 2]");
});

test("curried, render is called when the last of its arguments is passed", () => {
  const calls = [];
  const sum = makeFormatN(2, (a, b) => `${calls.push([a, b]) && a + b}`);
  const afterOne = format(fmt`${sum} ${s}`)(1);
  expect(calls).toEqual([]);
  const [three, four] = [afterOne(2), afterOne(3)];
  expect(calls.join(" ")).toBe("1,2 1,3");
  expect([three("a"), four("b"), three("c")]).toEqual(["3 a", "4 b", "3 c"]);
  expect(calls).toHaveLength(2);
});

test("for parts, the value is the array of the arguments", () => {
  expect(parts(ratio).render(3, 4)).toEqual([{ type: "value", text: "3/4", value: [3, 4] }]);
  expect(parts(same`${ratio}`).render(3)[0].value).toEqual([3, 3]);
  expect(parts(makeFormatN(1, String)).render(3)[0].value).toEqual([3]);
});

test("an error names the specifier, and no argument of a format that render ran", () => {
  expect(() => fmt`${s}${ratio}`.render("a", 1, 1.5)).toThrow(/^ratio: d takes an integer/);
  expect(() => fmt`${s}${makeFormatN(2, d.render)}`.render("a", 1.5, 1)).toThrow(/^d takes an integer/);
  expectError(() => ratio.render(1), "missing", "argument 2 is missing for ratio");
  expectError(() => makeFormatN(2, () => 1).render(1, 2), "argument", "makeFormatN must give a string");
  expectError(() => scan(ratio, "3/4"), "unreadable", "ratio can't be read back");
});

test("the user's own error passes through unchanged", () => {
  const own = new RangeError("Invalid string length");
  const failing = makeFormatN(2, () => {
    throw own;
  });
  expect(() => failing.render(1, 2)).toThrow(own);
});

test("wrong parameters are refused when the format is built", () => {
  for (const arity of [0, -1, 1.5, "2", String])
    expectError(() => makeFormatN(arity, String), "argument", "a whole number from 1 as its arity");
  expectError(() => makeFormatN(1e9, String), "limit", "arity");
  expectError(() => makeFormatN(2, "x"), "argument", "makeFormatN takes a function");
  expectError(() => makeFormatN(2, String, "ratio"), "argument", "an object as its options");
  expectError(() => makeFormatN(2, String, { name: 1 }), "argument", "a string as its name");
});
