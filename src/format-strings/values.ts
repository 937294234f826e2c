// Value handling that printf and braces share.

import { callFormatSymbol, isFormattable } from "../arguments/buildable.js";
import type { Write } from "../core/tree.js";
import { isInteger } from "../digits/integer.js";
import { refuse } from "../errors/error.js";

/**
 * Extends `write` to accept a `Formattable`, which receives `spec` and formats itself. Its text is not
 * padded.
 */
export function orFormattable(spec: string, write: Write): Write {
  return (value) => (isFormattable(value) ? callFormatSymbol(value, spec) : write(value));
}

/** Fast path: a string is never a `Formattable` and needs no validation, so it goes straight to `fit`. */
export function withPlainStrings(fit: (text: string) => string, general: Write): Write {
  return (value) => (typeof value === "string" ? fit(value) : general(value));
}

export function fromCodePoint(name: string, wanted: string, value: unknown): string {
  const isCodePoint = isInteger(value) && value >= 0 && value <= 0x10ffff;
  return isCodePoint ? String.fromCodePoint(Number(value)) : refuse(name, wanted, value);
}

export function radixOf(conversion: string): number {
  return { b: 2, o: 8, x: 16, X: 16 }[conversion] ?? 10;
}
