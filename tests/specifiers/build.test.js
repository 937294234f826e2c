import { build, formatSymbol, fstr, pretty } from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

describe.each([
  ["build", build.render],
  ["pretty", pretty],
  ["fstr", (value) => fstr`${value}`],
])("%s", (name, write) => {
  test("writes each kind of Buildable", () => {
    const values = ["", -1.5, 1e21, -0, Number.NaN, 7n, false, new Date(1)];
    const due = ["", "-1.5", "1e+21", "0", "NaN", "7", "false", "1970-01-01T00:00:00.001Z"];
    expect(values.map((value) => write(value))).toEqual(due);
  });

  test("calls formatSymbol as a method, with an empty spec, also on a date", () => {
    class Day extends Date {
      [formatSymbol](spec) {
        return `day ${this.getUTCDate()}[${spec}]`;
      }
    }
    expect(write(new Day(0))).toBe("day 1[]");
  });

  test("refuses what has no obvious text", () => {
    for (const value of [
      undefined,
      null,
      {},
      [],
      Symbol(),
      () => "",
      Promise.resolve(),
      { [formatSymbol]: "" },
    ]) {
      expectError(() => write(value), "argument", `${name} takes a string, number`);
    }
    expectError(() => write(new Date(Number.NaN)), "argument", "Invalid Date");
    expectError(() => write({ [formatSymbol]: () => 1 }), "argument", "must give a string");
  });
});

test("formatSymbol can be had without the package", () => {
  expect(formatSymbol).toBe(Symbol.for("typed-format.format"));
});

test("fstr keeps its text, and says which hole is wrong", () => {
  expect(fstr`a\t${1}{}${"$&"}`).toBe("a\t1{}$&");
  expectError(() => fstr`${1} ${null}`, "argument", "argument 2");
  expectError(() => fstr`\unit`, "syntax", "invalid escape");
  expectError(() => fstr("text"), "argument", "a tagged template");
});
