import fc from "fast-check";
import { expect, test } from "vitest";
import {
  exactDecimal,
  movePoint,
  parseDecimal,
  plainText,
  scientificParts,
} from "../../src/digits/decimal.ts";
import { hardCase, scaled, withPoint } from "./oracle.js";

test.each([
  ["0012.3400", "1234", 2],
  [".05", "5", -1],
  ["7.", "7", 1],
  ["250E-3", "25", 0],
  ["1e+21", "1", 22],
  ["0.000e9", "", 1],
])("parseDecimal reads %s", (text, digits, point) => {
  expect(parseDecimal(text)).toEqual({ digits, point });
});

test("the exact path agrees with BigInt division, also with the point moved", () => {
  fc.assert(
    fc.property(hardCase, fc.integer({ min: -3, max: 3 }), ([magnitude, places], shift) => {
      const decimal = movePoint(exactDecimal(magnitude), shift);
      expect(plainText(decimal, places)).toBe(withPoint(scaled(magnitude, places + shift), places));
    }),
  );
});

test.each([
  ["0.5", 0, "0", "1"],
  ["0.05", 0, "0", "0"],
  ["0.005", 2, "0.00", "0.01"],
  ["0.015", 2, "0.02", "0.02"],
  ["4.2500001", 1, "4.3", "4.3"],
  ["99.95", 1, "100.0", "100.0"],
])("%s to %i places is %s with ties to even, and %s with ties away", (text, places, even, away) => {
  expect(["halfEven", "halfUp"].map((rounding) => plainText(parseDecimal(text), places, rounding))).toEqual([
    even,
    away,
  ]);
});

test.each([
  ["halfEven", "halfEven"],
  ["halfUp", "halfExpand"],
  ["up", "expand"],
  ["down", "trunc"],
])("%s rounds a decimal string or a bigint of any length as Intl's %s does", (rounding, roundingMode) => {
  const digits = fc.string({
    unit: fc.constantFrom(..."00459991"),
    minLength: 1,
    maxLength: 30,
    size: "max",
  });
  const decimals = fc.tuple(digits, digits).map((halves) => halves.join("."));
  const values = fc.oneof(decimals, digits.map(BigInt));
  fc.assert(
    fc.property(values, fc.nat(20), fc.nat(40), (value, places, shift) => {
      const options = { minimumFractionDigits: places, maximumFractionDigits: places, useGrouping: false };
      const expected = new Intl.NumberFormat("en-US", { ...options, roundingMode }).format(
        `${value}e-${shift}`,
      );
      expect(plainText(movePoint(parseDecimal(`${value}`), -shift), places, rounding)).toBe(expected);
    }),
  );
});

test("a carry out of the mantissa goes into the exponent", () => {
  expect(scientificParts(parseDecimal("9.996e-5"), 2)).toEqual(["1.00", -4]);
  expect(scientificParts(parseDecimal("0"), 1)).toEqual(["0.0", 0]);
});
