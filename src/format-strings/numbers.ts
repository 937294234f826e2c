// Fast paths for numbers, shared by printf and braces. Each syntax computes the style once, when it parses
// the placeholder.
import type { Write } from "../core/tree.js";
import type { FloatStyle } from "../digits/c-float.js";
import { type Layout, layOut } from "../text/layout.js";
import { once } from "../text/once.js";

export interface IntegerStyle {
  readonly radix: number;
  readonly isUpper: boolean;
  /** The sign and radix prefix of a positive number, such as `+0x`. */
  readonly plus: string;
  /** The sign and radix prefix of a negative number; `undefined` if the conversion is unsigned. */
  readonly minus: string | undefined;
}

/**
 * Fast path: writes a safe integer without digit grouping. Other values and each syntax's special cases
 * fall back to `general`.
 */
export function withPlainIntegers(
  { radix, isUpper, plus, minus }: IntegerStyle,
  layout: Layout,
  general: Write,
): Write {
  // Each syntax has special cases for zero, so `general` writes it. Zero is common, so the result is
  // cached.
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

/**
 * Fast path: writes a finite, non-zero number without digit grouping. Other values fall back to `general`.
 */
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
