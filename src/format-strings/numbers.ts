// The number styles that printf and braces share. Each syntax settles them when it is parsed.
import type { Write } from "../core/tree.js";
import type { FloatStyle } from "../digits/c-float.js";
import { type Layout, layOut } from "../text/layout.js";
import { once } from "../text/once.js";

export interface IntegerStyle {
  readonly radix: number;
  readonly isUpper: boolean;
  /** The sign and prefix of a positive number. */
  readonly plus: string;
  /** Those of a negative one, if it is written with a sign. */
  readonly minus: string | undefined;
}

// Fast paths: an everyday number in an ungrouped style goes straight to its digits and its layout.
// All else, and each odd case of a syntax, is left to `general`.

export function withPlainIntegers(
  { radix, isUpper, plus, minus }: IntegerStyle,
  layout: Layout,
  general: Write,
): Write {
  // Zero is common, and each syntax has odd cases for it.
  const zero = once(() => general(0));
  return (value) => {
    if (!Number.isSafeInteger(value) || value === 0) return Object.is(value, 0) ? zero() : general(value);
    const integer = value as number;
    const signAndPrefix = integer > 0 ? plus : minus;
    if (signAndPrefix === undefined) return general(value);
    const digits = radix === 10 ? `${Math.abs(integer)}` : Math.abs(integer).toString(radix);
    return layOut(layout, signAndPrefix, isUpper ? digits.toUpperCase() : digits);
  };
}

export interface PlainFloat {
  readonly style: FloatStyle;
  readonly precision: number | undefined;
  readonly alternate: boolean;
  readonly plus: string;
}

export function withPlainFloats(
  { style, precision, alternate, plus }: PlainFloat,
  layout: Layout,
  general: Write,
): Write {
  return (value) => {
    if (!Number.isFinite(value) || value === 0) return general(value);
    const number = value as number;
    return layOut(layout, number > 0 ? plus : "-", style(Math.abs(number), precision, alternate));
  };
}
