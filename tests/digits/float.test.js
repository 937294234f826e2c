import fc from "fast-check";
import { expect, test } from "vitest";
import { fixedDigits, isNegative, significantDigits, trimFraction } from "../../src/digits/float.ts";
import { runs } from "../support/runs.js";
import { hardCase, scaled, significant, withPoint } from "./oracle.js";

const many = { numRuns: runs(3000) };

function expectSignificant(magnitude, count) {
  const { digits, point } = significantDigits(magnitude, count);
  expect([digits.padEnd(count, "0"), point - 1]).toEqual(significant(magnitude, count));
}

test("fixedDigits rounds as BigInt division does, on and off its fast path", () => {
  fc.assert(
    fc.property(hardCase, ([magnitude, places]) => {
      expect(fixedDigits(magnitude, places)).toBe(withPoint(scaled(magnitude, places), places));
    }),
    many,
  );
});

test("significantDigits rounds as BigInt division does, on and off its fast path", () => {
  fc.assert(
    fc.property(hardCase, fc.integer({ min: 1, max: 120 }), ([magnitude, places], count) => {
      expectSignificant(magnitude, count);
      // The count at which the case is a tie, or nearly one.
      expectSignificant(magnitude, Math.max(significant(magnitude, 30)[1] + 1 + places, 1));
    }),
    many,
  );
});

test.each([Number.MIN_VALUE, 2 ** -1022, 0.49999999999999994, 2 ** 53, Number.MAX_VALUE])(
  "%d is exact at any precision",
  (magnitude) => {
    for (const places of [0, 15, 16, 100, 101, 1073, 1100]) {
      expect(fixedDigits(magnitude, places)).toBe(withPoint(scaled(magnitude, places), places));
      expectSignificant(magnitude, places + 1);
    }
  },
);

test("zero has zeros for digits", () => {
  expect([0, 2, 17].map((places) => fixedDigits(0, places))).toEqual(["0", "0.00", `0.${"0".repeat(17)}`]);
});

test("isNegative tells the zeros apart", () => {
  expect([-1, -0, 0, 1, Number.NaN].map(isNegative)).toEqual([true, true, false, false, false]);
});

test("trimFraction leaves the whole part alone", () => {
  expect(["100", "100.00", "0.0", "1.0200"].map(trimFraction)).toEqual(["100", "100", "0", "1.02"]);
});

test("significantDigits is exact next to each power of ten", () => {
  for (let power = -25; power <= 25; power++) {
    for (const factor of [1, 1 - 2 ** -53, 1 + 2 ** -52, 1 - 1e-14, 0.99999951, 0.9999994]) {
      for (const count of [1, 6, 14, 15]) expectSignificant(Number(`1e${power}`) * factor, count);
    }
  }
});
