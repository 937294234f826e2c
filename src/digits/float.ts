// Rounds a finite, non-negative double. Each function tries fast paths, then falls back to decimal.ts.
import { type Decimal, exactDecimal, parseDecimal, plainText, roundDecimal, trimZeros } from "./decimal.js";

/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];

// Fast path: caches the text of each fraction of up to three places. `.05` is at index 105.
const fractions: (string | undefined)[] = /* @__PURE__ */ Array(2000);

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** Any integer of this many digits is below 2 ** 52, so a double holds it exactly. */
const SAFE_DIGITS = 15;

/**
 * Returns `magnitude × 10 ** power` rounded to an integer, or -1 if double arithmetic can't decide.
 * Below 2 ** 52, every tie (n + 0.5) is a double, so the multiplication's rounding error can land on
 * a tie but never cross one. Any product that is not a tie therefore rounds as the exact value does.
 */
function scaledAndRounded(magnitude: number, power: number): number {
  const scaled = power < 0 ? magnitude / POWERS_OF_TEN[-power] : magnitude * POWERS_OF_TEN[power];
  const rounded = Math.round(scaled);
  return scaled < 2 ** 52 && rounded - scaled !== 0.5 ? rounded : -1;
}

/** Writes a number with exactly `places` digits after the point. */
export function fixedDigits(magnitude: number, places: number): string {
  // Fast path: most numbers can be rounded as doubles.
  const rounded = places <= SAFE_DIGITS ? scaledAndRounded(magnitude, places) : -1;
  if (rounded >= 0) {
    const scale = POWERS_OF_TEN[places];
    if (places === 0) return `${rounded}`;
    const whole = Math.floor(rounded / scale);
    // Adding `scale` puts a 1 before the fraction, which preserves its leading zeros: .05 becomes 105.
    const marked = scale + rounded - whole * scale;
    const fraction = fractions[marked] ?? `.${`${marked}`.slice(1)}`;
    if (places < 4) fractions[marked] = fraction;
    return whole + fraction;
  }
  return plainText(exactDecimal(magnitude), places);
}

/** Rounds a number to `count` significant digits. */
export function significantDigits(magnitude: number, count: number): Decimal {
  // Fast path: round as a double. Near a power of ten the logarithm may be off by one; the result then
  // has the wrong number of digits, and is discarded.
  const point = Math.floor(Math.log10(magnitude)) + 1;
  const rounded =
    count < SAFE_DIGITS && Math.abs(count - point) < POWERS_OF_TEN.length
      ? scaledAndRounded(magnitude, count - point)
      : -1;
  if (rounded > POWERS_OF_TEN[count - 1] && rounded < POWERS_OF_TEN[count])
    return { digits: trimZeros(`${rounded}`), point };
  // Fast path: get one extra digit from toExponential. That digit decides the rounding unless it is 5.
  if (count <= 100) {
    const near = parseDecimal(magnitude.toExponential(count));
    if (near.digits[count] !== "5") return roundDecimal(near, count);
  }
  return roundDecimal(exactDecimal(magnitude), count);
}

/** Drops a fraction's trailing zeros: `1.50` becomes `1.5`, and `2.00` becomes `2`. */
export function trimFraction(text: string): string {
  return text.includes(".") ? trimZeros(text).replace(/\.$/, "") : text;
}
