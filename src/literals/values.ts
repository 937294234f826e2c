// What printf and braces do alike with a value.
import { formatItself, isFormattable } from "../core/buildable.js";
import { refuse } from "../core/error.js";
import type { Write } from "../core/node.js";
import { isInteger } from "../digits/integer.js";

/** Any placeholder takes a `Formattable`, which is handed `spec` and is not padded. */
export function orFormattable(spec: string, write: Write): Write {
  return (value) => (isFormattable(value) ? formatItself(value, spec) : write(value));
}

export function fromCodePoint(name: string, wanted: string, value: unknown): string {
  const isCodePoint = isInteger(value) && value >= 0 && value <= 0x10ffff;
  return isCodePoint ? String.fromCodePoint(Number(value)) : refuse(name, wanted, value);
}

// Fast path: a string, or a safe integer, that a bare placeholder gets is its own text.
export function bareString(write: Write): Write {
  return (value) => (typeof value === "string" ? value : write(value));
}

export function bareInteger(write: Write): Write {
  return (value) => (Number.isSafeInteger(value) ? `${value}` : write(value));
}

export function radixOf(conversion: string): number {
  return conversion === "b" ? 2 : conversion === "o" ? 8 : conversion === "x" || conversion === "X" ? 16 : 10;
}
