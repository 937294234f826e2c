import { clock, duration, elapsed, roughDuration } from "typed-format/time";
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

test.each([
  [0, "0ms"],
  [4e-7, "0.400ns"],
  [0.0009996, "1.00µs"],
  [0.25, "250µs"],
  [12.25, "12.2ms"],
  [999.5, "1.00s"],
  [59_940, "59.9s"],
  [59_950, "1m"],
  [-3, "-3.00ms"],
  [-90_061_000, "-1d 1h 1m 1s"],
])("elapsed writes %d as %s", (milliseconds, text) => expect(elapsed.render(milliseconds)).toBe(text));

test("clock cuts to whole seconds, and has no day", () => {
  const texts = [999.9, -999, -1000, 3_599_999, 360_000_000].map((milliseconds) =>
    clock.render(milliseconds),
  );
  expect(texts).toEqual(["00:00:00", "00:00:00", "-00:00:01", "00:59:59", "100:00:00"]);
  expectError(() => clock.render(Number.NaN), "argument", "clock takes a finite number");
});

test.each([
  [1, 250, "250ms"],
  [1, 999.7, "1s"],
  [2, 1499.6, "1s"],
  [1, 59_600, "1m"],
  [1, 90_000, "2m"],
  [1, 150_000, "2m"],
  [1, 150_000.001, "3m"],
  [1, 5_399_999.9, "1h"],
  [1, -176_403_000, "-2d"],
  [2, 5_405_000, "1h 30m"],
  [2, 86_405_000, "1d"],
  [2, 86_399_000, "1d"],
  [3, 86_431_000, "1d 1m"],
  [9, 176_403_400, "2d 1h 3s"],
  [2, 2 ** 70, "13664254869414d 12h"],
])("roughDuration(%d) rounds %d ms once, to %s", (units, milliseconds, due) => {
  expect(roughDuration(units).render(milliseconds)).toBe(due);
});

test("roughDuration refuses no units, and no number", () => {
  expectError(() => roughDuration(0), "argument", "a whole number from 1 as its units");
  expectError(() => roughDuration().render(Infinity), "argument", "roughDuration takes a finite number");
});
