// The digits of a finite, non-negative double: fast paths in front of the decimal engine.
import { type Decimal, exactDecimal, parseDecimal, plainText, roundDecimal, trimZeros } from "./decimal.js";

/** The powers of ten that scale a double without an error of their own. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];

// Fast path: the texts of fractions of up to three places are made once.
const fractions: (string | undefined)[] = /* @__PURE__ */ Array(2000);

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** So many digits are a safe integer, with one to spare. */
const SAFE_DIGITS = 15;

/**
 * `magnitude × 10 ** power`, rounded to an integer; or -1 where doubles can't tell. Below 2 ** 52
 * every half is a double, so the product's own rounding can land on a tie but never cross one.
 * Anything but a tie therefore rounds as the exact value does.
 */
function scaledAndRounded(magnitude: number, power: number): number {
  const scaled = power < 0 ? magnitude / POWERS_OF_TEN[-power] : magnitude * POWERS_OF_TEN[power];
  const rounded = Math.round(scaled);
  return scaled < 2 ** 52 && rounded - scaled !== 0.5 ? rounded : -1;
}

/** `places` digits after the point. */
export function fixedDigits(magnitude: number, places: number): string {
  // Fast path: most numbers can be rounded as doubles.
  const rounded = places <= SAFE_DIGITS ? scaledAndRounded(magnitude, places) : -1;
  if (rounded >= 0) {
    const scale = POWERS_OF_TEN[places];
    if (places === 0) return `${rounded}`;
    const whole = Math.floor(rounded / scale);
    // A leading 1 keeps the fraction's own leading zeros.
    const marked = scale + rounded - whole * scale;
    const fraction = fractions[marked] ?? `.${`${marked}`.slice(1)}`;
    if (places < 4) fractions[marked] = fraction;
    return whole + fraction;
  }
  return plainText(exactDecimal(magnitude), places);
}

/** Rounded to `count` significant digits. */
export function significantDigits(magnitude: number, count: number): Decimal {
  // Fast path: as above. Next to a power of ten the logarithm may be one off, which shows in the length.
  const point = Math.floor(Math.log10(magnitude)) + 1;
  const rounded =
    count < SAFE_DIGITS && Math.abs(count - point) < POWERS_OF_TEN.length
      ? scaledAndRounded(magnitude, count - point)
      : -1;
  if (rounded > POWERS_OF_TEN[count - 1] && rounded < POWERS_OF_TEN[count])
    return { digits: trimZeros(`${rounded}`), point };
  // Fast path: toExponential rounds the stored value, and one spare digit settles all but a 5.
  if (count <= 100) {
    const near = parseDecimal(magnitude.toExponential(count));
    if (near.digits[count] !== "5") return roundDecimal(near, count);
  }
  return roundDecimal(exactDecimal(magnitude), count);
}

/** `1.50` to `1.5`, and `2.00` to `2`. */
export function trimFraction(text: string): string {
  return text.includes(".") ? trimZeros(text).replace(/\.$/, "") : text;
}
