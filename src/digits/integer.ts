export type Integer = number | bigint;

export function isInteger(value: unknown): value is Integer {
  return Number.isInteger(value) || typeof value === "bigint";
}

/**
 * `base ** exponent` as a bigint, by repeated squaring. Don't use `**` on bigints: for older targets,
 * Babel and esbuild rewrite it to `Math.pow`, which throws on them.
 */
export function bigIntPower(base: number, exponent: number): bigint {
  if (exponent === 0) return 1n;
  const root = bigIntPower(base, Math.floor(exponent / 2));
  return exponent % 2 === 0 ? root * root : root * root * BigInt(base);
}

/** Writes an integer exactly. Past 2 ** 53 it goes through a bigint, as a number's `toString` is inexact. */
export function integerText(value: Integer, radix: number = 10): string {
  if (!Number.isSafeInteger(value)) return BigInt(value).toString(radix);
  // Fast path: engines cache and inline this conversion, which they don't for `toString(10)`.
  return radix === 10 ? `${value}` : value.toString(radix);
}

export function magnitudeText(value: Integer, radix?: number): string {
  return integerText(value < 0 ? -value : value, radix);
}

/** The English ordinal suffix for a whole number: `"21"` gives `"st"`, and `"11"` gives `"th"`. */
export function ordinalSuffix(digits: string): string {
  return (digits.at(-2) !== "1" && ["th", "st", "nd", "rd"][Number(digits.at(-1))]) || "th";
}
