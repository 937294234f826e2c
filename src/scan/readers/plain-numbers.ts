// Fast paths for ordinary decimal numbers, which compute the value in the same pass that finds its end.
// Anything else falls back to the full reader.

import type { FloatShape, IntegerShape } from "../../core/shape.js";
import { POWERS_OF_TEN } from "../../digits/float.js";
import type { Reader } from "./input.js";

// Any integer of 15 digits is exact in a double. Dividing it by a power of ten rounds only once, and so gives
// the nearest double.
const EXACT_DIGITS = 15;

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LOWER_E = 101;

/** A text, and the offset to read next. */
export interface Position {
  readonly text: string;
  at: number;
}

/** Returns a number and moves past it, or returns `undefined` without moving. */
type PlainReader = (position: Position) => number | undefined;

export function isPlainInteger({
  radix = 10,
  separator,
  ordinal,
  prefix,
  unsigned,
  gives = "number",
}: IntegerShape): boolean {
  return radix === 10 && !separator && !ordinal && !prefix && !unsigned && gives === "number";
}

/**
 * Whether `readPlainFloat` can read the shape. The caller must check that no digits can follow, because that
 * reader takes a fraction of any length.
 */
export function isPlainFloat({ hex, percent, separator, innerFill, places }: FloatShape): boolean {
  return !hex && !percent && !separator && !innerFill && places !== 0;
}

export const readPlainInteger: PlainReader = (position) => {
  const { text, at } = position;
  if (at === text.length) return undefined;
  const from = text.charCodeAt(at) === MINUS ? at + 1 : at;
  const last = Math.min(text.length, at + EXACT_DIGITS + 2);
  let value = 0;
  let end = from;
  for (; end < last; end++) {
    const digit = text.charCodeAt(end) - ZERO;
    if (digit < 0 || digit > 9) break;
    value = value * 10 + digit;
  }
  if (end === from || end - from > EXACT_DIGITS) return undefined;
  position.at = end;
  // `0 - value` reads "-0" as 0, because an integer has no negative zero.
  return from > at ? 0 - value : value;
};

export const readPlainFloat: PlainReader = (position) => {
  const { text, at } = position;
  if (at === text.length) return undefined;
  const from = text.charCodeAt(at) === MINUS ? at + 1 : at;
  const last = Math.min(text.length, at + EXACT_DIGITS + 2);
  let value = 0;
  let point = -1;
  let end = from;
  for (; end < last; end++) {
    const code = text.charCodeAt(end);
    if (code >= ZERO && code <= ZERO + 9) value = value * 10 + (code - ZERO);
    else if (code === POINT && point < 0) point = end;
    // Leave a possible exponent to the full reader.
    else if ((code | 32) === LOWER_E) return undefined;
    else break;
  }
  if (end === from || end - from > EXACT_DIGITS || point === end - 1) return undefined;
  if (point >= 0) value /= POWERS_OF_TEN[end - point - 1];
  position.at = end;
  return from > at ? -value : value;
};

export function plainFirst(plain: PlainReader, full: Reader): Reader {
  return (input) => {
    const { at } = input;
    const value = plain(input);
    if (value !== undefined && input.at <= input.limit) return input.emit(value, input.at);
    input.at = at;
    return full(input);
  };
}
