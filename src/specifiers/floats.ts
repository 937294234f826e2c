import { cacheableSpecifier } from "../core/make-format.js";
import type { WholeNumber } from "../core/parameter-types.js";
import { reused } from "../core/reuse.js";
import type { Format } from "../core/types.js";
import { writtenDecimal } from "../digits/decimal.js";
import { fixedDigits, isNegative, significantDigits } from "../digits/float.js";
import { exponentForm, plainForm } from "../digits/haskell-float.js";
import { checkCount, checkNumber } from "../errors/checks.js";

function floatSpecifier(
  name: string,
  writeMagnitude: (magnitude: number) => string,
  places?: number,
): Format<string, [number]> {
  const write = (value: unknown): string => {
    const number = checkNumber(name, value);
    if (!Number.isFinite(number)) return `${number}`;
    return isNegative(number) ? `-${writeMagnitude(-number)}` : writeMagnitude(number);
  };
  return cacheableSpecifier(name, write, { kind: "float", places });
}

/** Whether a number is written without an exponent. The same test as `inPlainRange`, for a `number`. */
function isPlain(magnitude: number): boolean {
  return magnitude === 0 || (magnitude >= 0.1 && magnitude < 1e7);
}

function withExponent(magnitude: number, places: number): string {
  return exponentForm(significantDigits(magnitude, places + 1), places);
}

/**
 * Writes a number with six digits after the decimal point. Use `fixed` to choose how many.
 *
 * @example
 * f.render(25.1); // => "25.100000"
 */
export const f: Format<string, [number: number]> = /* @__PURE__ */ floatSpecifier(
  "f",
  (magnitude) => fixedDigits(magnitude, 6),
  6,
);

/**
 * Writes a number in exponent notation, with six digits after the decimal point. Use `expt` to choose
 * how many.
 *
 * @example
 * e.render(25.1); // => "2.510000e1"
 */
export const e: Format<string, [number: number]> = /* @__PURE__ */ floatSpecifier("e", (magnitude) =>
  withExponent(magnitude, 6),
);

/**
 * Writes a number as `f` does if its magnitude is zero, or at least 0.1 and below 1e7. Writes any
 * other number in exponent notation, as `e` does.
 *
 * @example
 * [25.1, 123456789].map((value) => g.render(value)); // => ["25.100000", "1.234568e8"]
 */
export const g: Format<string, [number: number]> = /* @__PURE__ */ floatSpecifier("g", (magnitude) =>
  isPlain(magnitude) ? fixedDigits(magnitude, 6) : withExponent(magnitude, 6),
);

const exptFormat = /* @__PURE__ */ reused((places: number) =>
  floatSpecifier("expt", (magnitude) => withExponent(magnitude, places)),
);

/**
 * Writes a number in exponent notation, with `places` digits after the decimal point.
 *
 * @example
 * expt(2).render(1234.5); // => "1.23e3"
 */
export function expt<N extends number = number>(places: WholeNumber<N>): Format<string, [number: number]> {
  return exptFormat(checkCount("expt", "places", places));
}

const precFormat = /* @__PURE__ */ reused((digits: number) =>
  floatSpecifier("prec", (magnitude) => {
    if (!isPlain(magnitude)) return withExponent(magnitude, digits - 1);
    const rounded = significantDigits(magnitude, digits);
    return plainForm(rounded, Math.max(digits - rounded.point, 0));
  }),
);

/**
 * Writes a number rounded to `digits` significant digits. Like `g`, it uses exponent notation for a
 * nonzero magnitude below 0.1, and for 1e7 and above.
 *
 * @example
 * [Math.PI, 1234.5, 0.05].map((value) => prec(3).render(value)); // => ["3.14", "1230", "5.00e-2"]
 */
export function prec<N extends number = number>(digits: WholeNumber<N>): Format<string, [number: number]> {
  return precFormat(checkCount("prec", "digits", digits, 1));
}

/**
 * Writes a number as `String(value)` does: with the fewest digits that identify it uniquely.
 *
 * @example
 * [123.32, 1].map((value) => shortest.render(value)); // => ["123.32", "1"]
 */
export const shortest: Format<string, [number: number]> = /* @__PURE__ */ cacheableSpecifier(
  "shortest",
  (value) => `${checkNumber("shortest", value)}`,
  { kind: "float" },
);

/**
 * Writes a number with the fewest digits that identify it uniquely, and always with a decimal point.
 * Uses exponent notation for a nonzero magnitude below 1e-6, and for 1e21 and above.
 *
 * @example
 * [1, 9e-7].map((value) => float.render(value)); // => ["1.0", "9.0e-7"]
 */
export const float: Format<string, [number: number]> = /* @__PURE__ */ floatSpecifier(
  "float",
  (magnitude) => {
    const omitsExponent = magnitude === 0 || (magnitude >= 1e-6 && magnitude < 1e21);
    return (omitsExponent ? plainForm : exponentForm)(writtenDecimal(magnitude));
  },
);
