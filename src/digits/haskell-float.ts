// How Haskell's Numeric spells a magnitude, which turtle and formatting pass on.
import { type Decimal, plainText, scientificParts } from "./decimal.js";

/** Zero, or from 0.1 to below 1e7: where the general form has no exponent. */
export function inPlainRange({ point }: Decimal): boolean {
  return point >= 0 && point <= 7;
}

/** `25.1`. Without `places`: every digit, and at least one after the point. */
export function plainForm(decimal: Decimal, places?: number): string {
  return plainText(decimal, places ?? Math.max(decimal.digits.length - decimal.point, 1));
}

/** `2.51e1`. Without `places`: every digit, and at least one after the point. */
export function exponentForm(decimal: Decimal, places?: number): string {
  return scientificParts(decimal, places ?? Math.max(decimal.digits.length - 1, 1)).join("e");
}
