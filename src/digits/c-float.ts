// The float conversions of C and Python: `%f`, `%e`, `%g` and `%a`. Each takes a finite, non-negative double.
import { plainText, scientificParts } from "./decimal.js";
import { fixedDigits, significantDigits, trimFraction } from "./float.js";

/** `alternate` is the `#` flag, which always writes a decimal point and keeps trailing zeros. */
export type FloatStyle = (magnitude: number, precision: number | undefined, alternate: boolean) => string;

function withPoint(text: string, alternate: boolean): string {
  return alternate && !text.includes(".") ? `${text}.` : text;
}

function exponentText(exponent: number): string {
  const size = Math.abs(exponent);
  return (exponent < 0 ? "e-" : "e+") + (size < 10 ? `0${size}` : size);
}

export const fixedStyle: FloatStyle = (magnitude, precision = 6, alternate) =>
  withPoint(fixedDigits(magnitude, precision), alternate);

export const exponentStyle: FloatStyle = (magnitude, precision = 6, alternate) => {
  const [mantissa, exponent] = scientificParts(significantDigits(magnitude, precision + 1), precision);
  return withPoint(mantissa, alternate) + exponentText(exponent);
};

/** `%g`. `keepPointZero` selects Python's default float style, which writes `2.0` where `%g` writes `2`. */
export function generalStyle(
  magnitude: number,
  precision: number | undefined = 6,
  alternate: boolean,
  keepPointZero: boolean = false,
): string {
  const count = precision || 1;
  const decimal = significantDigits(magnitude, count);
  const tidy = (text: string): string => (alternate ? withPoint(text, true) : trimFraction(text));
  if (decimal.point < -3 || decimal.point > (keepPointZero ? count - 1 : count)) {
    const [mantissa, exponent] = scientificParts(decimal, count - 1);
    return tidy(mantissa) + exponentText(exponent);
  }
  const plain = tidy(plainText(decimal, count - decimal.point));
  return keepPointZero && !plain.includes(".") ? `${plain}.0` : plain;
}

/**
 * `%a`, without its `0x`. As in glibc, rounding up may make the first digit 2; the exponent is not adjusted.
 */
export const hexStyle: FloatStyle = (magnitude, precision, alternate) => {
  let exponent = magnitude && Math.max(Math.floor(Math.log2(magnitude)), -1022);
  // log2 rounds up just below a power of two.
  if (exponent > -1022 && magnitude && 2 ** exponent > magnitude) exponent--;
  const places = Math.min(precision ?? 13, 13);
  const scaled = (magnitude / 2 ** exponent) * 16 ** places;
  const digits = Number(fixedDigits(scaled, 0))
    .toString(16)
    .padStart(places + 1, "0");
  const mantissa = `${digits[0]}.${digits.slice(1).padEnd(precision ?? 0, "0")}`;
  const shown = withPoint(precision ? mantissa : trimFraction(mantissa), alternate);
  return shown + (exponent < 0 ? "p" : "p+") + exponent;
};
