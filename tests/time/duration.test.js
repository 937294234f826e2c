import { duration } from "typed-format/time";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

test.each([
  [0, "0ms"],
  [-250, "-250ms"],
  [999.4, "999ms"],
  [999.5, "1s"],
  [1500, "2s"],
  [2500, "2s"],
  [119_500, "2m"],
  [3_599_999, "1h"],
  [86_399_999, "1d"],
  [-176_403_000, "-2d 1h 3s"],
  [2 ** 70, "13664254869414d 11h 35m 3s"],
])("%d ms is %s: the unit is picked after rounding", (milliseconds, due) => {
  expect(duration.render(milliseconds)).toBe(due);
});

test.each([Number.NaN, Infinity, "1", 1n])("refuses %o", (value) => {
  expectError(() => duration.render(value), "argument", "duration takes a finite number");
});
