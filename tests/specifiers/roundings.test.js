import fc from "fast-check";
import { bindingTag, fixed, percent } from "typed-format";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { expectError } from "../support/errors.js";

// Exact ties, ties only in the shown digits, runs of nines, tiny numbers, and any double.
const numbers = fc.oneof(
  fc
    .tuple(fc.integer({ min: -20_000, max: 20_000 }), oneOf(2, 8, 64, 100, 200, 2000, 1e9))
    .map(([n, unit]) => n / unit),
  oneOf(0, -0, 0.996, -9.9999, 0.1 + 0.2, 5e-324, -5e-324, 1e21, 1e23),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const somePlaces = fc.oneof(fc.nat(3), fc.nat(20));

test.each(["floor", "ceil", "trunc", "halfExpand"])("%s rounds as Intl.NumberFormat does", (rounding) => {
  fc.assert(
    fc.property(
      numbers,
      somePlaces,
      fc.boolean(),
      fc.boolean(),
      (number, places, isPercent, negativeZero) => {
        const intl = new Intl.NumberFormat("en-US", {
          style: isPercent ? "percent" : "decimal",
          minimumFractionDigits: places,
          maximumFractionDigits: places,
          roundingMode: rounding,
          signDisplay: negativeZero ? "auto" : "negative",
        });
        const ours = (isPercent ? percent : fixed)(places, { rounding, negativeZero, group: "," });
        expect(ours.render(number)).toBe(intl.format(number));
      },
    ),
  );
});

const withoutExponent = numbers.filter((number) => Math.abs(number) < 1e21 && !Object.is(number, -0));

test("toFixed rounds as the method does", () => {
  fc.assert(
    fc.property(withoutExponent, fc.oneof(somePlaces, fc.nat(98)), (number, places) => {
      expect(fixed(places, { rounding: "toFixed" }).render(number)).toBe(number.toFixed(places));
      // A percentage has the same digits, with the point two places further on.
      const digitsOf = (text) => text.replace(/[.%]/g, "").replace(/^(-?)0+/, "$1");
      const share = percent(places, { rounding: "toFixed" }).render(number);
      expect(digitsOf(share)).toBe(digitsOf(number.toFixed(places + 2)));
    }),
  );
});

test("toFixed writes negative zero, large numbers and what is not finite as the default does", () => {
  for (const number of [-0, 1e21, -1e23, Infinity, -Infinity, NaN])
    expect(fixed(1, { rounding: "toFixed" }).render(number)).toBe(fixed(1).render(number));
});

test("a rounded number is trimmed, bound and read back as it is written", () => {
  const floored = fixed(1, { rounding: "floor" });
  expect(fixed(2, { rounding: "ceil", trim: true, sign: "always" }).render(0.991)).toBe("+1");
  expect(bindingTag((_, value) => value)`${floored}`.render(-0.11)).toBe(-0.2);
  expect(scan(floored, "0.3").values).toEqual([0.3]);
});

test.each(["round", "toString", ["floor"], null])(
  "the rounding %j is refused when the format is built",
  (rounding) => {
    expectError(() => percent(0, { rounding }), "argument", '"floor" or "ceil" or "trunc" as its rounding');
  },
);
