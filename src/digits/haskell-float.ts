// Writes non-negative floats as Haskell's Numeric module does. The turtle and formatting libraries use it.
import { type Decimal, plainText, scientificParts } from "./decimal.js";

/** Whether Haskell's general form writes the number without an exponent: 0, or from 0.1 to below 1e7. */
export function inPlainRange({ point }: Decimal): boolean {
  return point >= 0 && point <= 7;
}

/** Writes `25.1`. Without `places`, writes every digit, with at least one after the point. */
export function plainForm(decimal: Decimal, places?: number): string {
  return plainText(decimal, places ?? Math.max(decimal.digits.length - decimal.point, 1));
}

/** Writes `2.51e1`. Without `places`, writes every digit, with at least one after the point. */
export function exponentForm(decimal: Decimal, places?: number): string {
  return scientificParts(decimal, places ?? Math.max(decimal.digits.length - 1, 1)).join("e");
}
