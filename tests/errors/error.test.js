import * as t from "typed-format";
import { FormatError, s, u } from "typed-format";
import { expect, test } from "vitest";
import { prefixError } from "../../src/errors/error.ts";
import { expectError } from "../support/errors.js";

test("a FormatError is an Error with a code", () => {
  const error = new FormatError("limit", "too wide");
  expect(error).toBeInstanceOf(Error);
  expect([error.code, `${error}`]).toEqual(["limit", "FormatError: too wide"]);
});

test.each([
  [undefined, "undefined"],
  [null, "null"],
  [-3n, "-3n"],
  [Number.NaN, "NaN"],
  ["7\n", '"7\\n"'],
  [Symbol("id"), "Symbol(id)"],
  [[1], "an array"],
  [Object.create(null), "an object"],
  [() => 1, "a function"],
])("a message says what came (%#)", (value, words) => {
  expectError(() => u.render(value), "argument", `argument 1: u takes an integer from 0, got ${words}`);
});

test("a long value is cut short", () => {
  expectError(() => u.render("z".repeat(5000)), "argument", `got "${"z".repeat(40)}…"`);
});

test("describing a value runs none of its code", () => {
  const fail = () => expect.unreachable();
  expectError(() => s.render({ toString: fail, toJSON: fail, [Symbol.toPrimitive]: fail }), "argument");
});

test("a user's error that speaks of sizes is not taken for the engine's", () => {
  for (const message of ["got a string longer than 10", "pool size overflow"]) {
    const own = new RangeError(message);
    expect(prefixError("argument 1", own)).toBe(own);
  }
});

test.each([
  new Error("Invalid string length in the header"),
  new RangeError("Invalid string length"),
  new Error("allocation size overflow"),
])("a user's own %s comes through as it is", (own) => {
  const fail = () => raise(own);
  const runs = [
    () => t.makeFormat(fail).render(1),
    () => t.format(t.fmt`${s}${t.unlines(t.contramap(fail, s))}`)("a")([1]),
    () => s.into(fail).render("a"),
    () => t.sprintf("%s", { [t.formatSymbol]: fail }),
  ];
  for (const run of runs) expect(thrownBy(run)).toBe(own);
});

test("an error from a getter is not taken for the engine's by a part of its words", () => {
  const own = new RangeError("Invalid string length: the name is too short");
  const record = Object.defineProperty({}, "name", { get: () => raise(own) });
  expect(thrownBy(() => t.field("name", s).render(record))).toBe(own);
});

function raise(error) {
  throw error;
}

function thrownBy(run) {
  try {
    return run();
  } catch (error) {
    return error;
  }
}
