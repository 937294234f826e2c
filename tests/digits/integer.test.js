import fc from "fast-check";
import { expect, test } from "vitest";
import { groupDigits, groupThousands } from "../../src/digits/group.ts";
import { integerText, magnitudeText, ordinalSuffix } from "../../src/digits/integer.ts";

const whole = fc.oneof(
  fc.maxSafeInteger(),
  fc.integer({ min: -9, max: 9 }).map((step) => 2 ** 53 + step),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(Math.trunc),
);

test("integerText spells a number as its bigint is spelt, on and off its fast path", () => {
  fc.assert(
    fc.property(whole, fc.integer({ min: 2, max: 36 }), (number, radix) => {
      expect(integerText(number)).toBe(`${BigInt(number)}`);
      expect(integerText(number, radix)).toBe(BigInt(number).toString(radix));
      expect(magnitudeText(number, radix)).toBe(BigInt(Math.abs(number)).toString(radix));
    }),
  );
});

test("groupDigits counts from the right", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 40n), fc.integer({ min: 1, max: 9 }), (integer, size) => {
      const gaps = new RegExp(`\\B(?=(\\d{${size}})+$)`, "g");
      expect(groupDigits(`${integer}`, size, "_")).toBe(`${integer}`.replace(gaps, "_"));
    }),
  );
});

test("groupThousands groups only the whole part", () => {
  expect(groupThousands("12345.67891e1000", " ")).toBe("12 345.67891e1000");
});

test("ordinalSuffix follows the English rules of Intl", () => {
  const rules = new Intl.PluralRules("en", { type: "ordinal" });
  const suffixes = { one: "st", two: "nd", few: "rd", other: "th" };
  for (let n = 0; n < 1300; n++) expect(ordinalSuffix(`${n}`)).toBe(suffixes[rules.select(n)]);
});
