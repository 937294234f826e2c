import { inspect } from "node:util";
import { d, FormatError, field, fmt, fromPrintf, lit, padLeft, s, same } from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

test("console.log shows a format on one line", () => {
  expect(inspect(fmt`${s} has ${d}`)).toBe("Format `${s} has ${d}`");
  expect(inspect([fromPrintf("%-4s\n")["%"](padLeft(3, d))])).toBe("[ Format `${%-4s}\\n${padLeft}` ]");
  expect(inspect(same`${"a"}${field("n", d)}`)).toBe("Format `a${d}`");
  expect(inspect(lit("a".repeat(1e6))).length).toBeLessThan(220);
});

test("a format of another inner version is refused as such", () => {
  const later = { innerVersion: 3, "%": () => later };
  expectError(
    () => padLeft(3, later),
    "argument",
    "can't read a format from another version of typed-format",
  );
  expectError(() => padLeft(3, {}), "argument", "takes a format or a string");
});

test("instanceof tells a subclass from FormatError, and both from other values", () => {
  class Own extends FormatError {}
  const [own, plain] = [new Own("limit", ""), new FormatError("limit", "")];
  expect([own, plain, new Error(), null, "a"].map((value) => value instanceof FormatError)).toEqual([
    ...[true, true],
    ...[false, false, false],
  ]);
  expect([own, plain].map((value) => value instanceof Own)).toEqual([true, false]);
});
