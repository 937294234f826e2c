import { cacheableSpecifier, specifier } from "../core/make-format.js";
import type { WholeNumber } from "../core/parameter-types.js";
import { cacheable, reused } from "../core/reuse.js";
import type { Format } from "../core/types.js";
import { groupDigits } from "../digits/group.js";
import { integerText, magnitudeText, ordinalSuffix } from "../digits/integer.js";
import { checkCount, checkInteger, checkNumeric, checkString } from "../errors/checks.js";

/**
 * Writes an integer (a number or a bigint) in decimal, exactly and at any size. Throws for a number
 * that is not an integer.
 *
 * @example
 * d.render(-25); // => "-25"
 * d.render(1e21); // => "1000000000000000000000"
 */
export const d: Format<string, [integer: number | bigint]> = /* @__PURE__ */ cacheableSpecifier(
  "d",
  (value) => integerText(checkInteger("d", value)),
  { kind: "integer" },
  { keepsIntegers: true },
);

/**
 * Writes an integer in decimal. An alias of `d`.
 *
 * @example
 * int.render(2n ** 64n); // => "18446744073709551616"
 */
export const int: Format<string, [integer: number | bigint]> = d;

function grouped(name: string, groupSize: number, separator: string): Format<string, [number | bigint]> {
  const write = (value: unknown): string => {
    const integer = checkInteger(name, value);
    const digits = groupDigits(magnitudeText(integer), groupSize, separator);
    return integer < 0 ? `-${digits}` : digits;
  };
  return specifier(name, write, { kind: "integer", groupSize, separator });
}

/**
 * Writes an integer with commas as thousands separators.
 *
 * @example
 * commas.render(-15830000); // => "-15,830,000"
 */
export const commas: Format<string, [integer: number | bigint]> = /* @__PURE__ */ cacheable(
  /* @__PURE__ */ grouped("commas", 3, ","),
);

/**
 * Writes an integer with `separator` between groups of `size` digits, counted from the right.
 *
 * @example
 * groupInt(2, ".").render(123456); // => "12.34.56"
 */
export function groupInt<N extends number = number>(
  size: WholeNumber<N>,
  separator: string,
): Format<string, [integer: number | bigint]> {
  const name = "groupInt";
  return grouped(
    name,
    checkCount(name, "size", size, 1),
    checkString(name, separator, "a string as its separator"),
  );
}

/**
 * Writes an integer followed by its English ordinal suffix.
 *
 * @example
 * [1, 22, 111].map((value) => ords.render(value)); // => ["1st", "22nd", "111th"]
 */
export const ords: Format<string, [integer: number | bigint]> = /* @__PURE__ */ cacheableSpecifier(
  "ords",
  (value) => {
    const digits = integerText(checkInteger("ords", value));
    return digits + ordinalSuffix(digits);
  },
  { kind: "integer", ordinal: true },
);

const pluralFormat = /* @__PURE__ */ reused(
  (one: string, other: string): Format<string, [number | bigint]> => {
    checkString("plural", one);
    checkString("plural", other);
    return specifier("plural", (value) => (Number(checkNumeric("plural", value)) === 1 ? one : other), {
      kind: "plural",
      words: [one, other],
    });
  },
);

/**
 * Takes a number, and writes `one` if it is exactly 1, or `other` if not. The number itself is not
 * written.
 *
 * @example
 * same`${d} ${plural("person", "people")}`.render(3); // => "3 people"
 */
export function plural(one: string, other: string): Format<string, [count: number | bigint]> {
  return pluralFormat(one, other);
}
