// Fast paths: an everyday number is worked out in the one pass that finds its end. Whatever else
// stands there is left to the full reader.
import { POWERS_OF_TEN } from "../../digits/float.js";
import type { Reader } from "./input.js";

// So many digits are a safe integer. Dividing that by a power of ten rounds only once, and so
// gives the nearest double.
const EXACT_DIGITS = 15;

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LOWER_E = 101;

export function withPlainIntegers(full: Reader): Reader {
  return (input) => {
    const { text, at } = input;
    const last = Math.min(text.length, at + EXACT_DIGITS + 2);
    let value = 0;
    let end = at;
    for (; end < last; end++) {
      const digit = text.charCodeAt(end) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    return end > at && end - at <= EXACT_DIGITS && end <= input.limit ? input.give(value, end) : full(input);
  };
}

/** For a field that reads a fraction of any length. */
export function withPlainFloats(full: Reader): Reader {
  return (input) => {
    const { text, at } = input;
    if (at === text.length) return full(input);
    const from = text.charCodeAt(at) === MINUS ? at + 1 : at;
    const last = Math.min(text.length, at + EXACT_DIGITS + 2);
    let value = 0;
    let point = -1;
    let end = from;
    for (; end < last; end++) {
      const code = text.charCodeAt(end);
      if (code >= ZERO && code <= ZERO + 9) value = value * 10 + (code - ZERO);
      else if (code === POINT && point < 0) point = end;
      // An exponent may follow.
      else if ((code | 32) === LOWER_E) return full(input);
      else break;
    }
    if (end === from || end - from > EXACT_DIGITS || point === end - 1 || end > input.limit)
      return full(input);
    if (point >= 0) value /= POWERS_OF_TEN[end - point - 1];
    return input.give(from > at ? -value : value, end);
  };
}
