import { d, fmt, lit, renderFormat, s } from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

test("it gives what render gives", () => {
  expect(renderFormat(fmt`${s} has ${d}`, "Ann", 3)).toBe("Ann has 3");
  expect(renderFormat(lit("none"))).toBe("none");
  expect(renderFormat(s.into(Number), "1")).toBe(1);
});

test("it throws what render throws, and is never curried", () => {
  expectError(() => renderFormat(fmt`${s} ${d}`, "a", 2.5), "argument", "argument 2: d takes an integer");
  expectError(() => renderFormat(d), "missing", "argument 1");
});

test.each([["%d"], [undefined], [{ render: () => "" }]])("it refuses %j, which is no format", (value) => {
  expectError(() => renderFormat(value, 1), "argument", "renderFormat takes a format");
});
