// Helpers for the parts of a number. Each `after...` function returns the offset after its part.
import type { FloatShape, IntegerShape } from "../../core/shape.js";
import { type CharacterRun, type Input, runOfSteps } from "./input.js";

/** Returns the base-36 value of the character at `at`, or 36 if there is no digit or letter there. */
export function digitAt(text: string, at: number): number {
  if (at < 0 || at >= text.length) return 36;
  const code = text.charCodeAt(at);
  if (code >= 48 && code <= 57) return code - 48;
  const lower = code | 32;
  return lower >= 97 && lower <= 122 ? lower - 87 : 36;
}

const digitRuns: CharacterRun[] = [];

/** Returns the run of the digits of a radix. Radix 1 matches only zeros. */
export function digitsOf(radix: number): CharacterRun {
  digitRuns[radix] ??= {
    skip({ text }, from, limit) {
      let at = from;
      while (at < limit && digitAt(text, at) < radix) at++;
      return at;
    },
  };
  return digitRuns[radix];
}

/** Returns a function that skips digits and then complete groups: in `1,234,56`, it skips `1,234`. */
export function groupSkipper(
  radix: number,
  separator: string,
  size: number,
): (input: Input, from: number) => number {
  if (!separator) return (input, from) => input.afterDigits(from, radix);
  const stride = separator.length + size;
  const groups = runOfSteps((text, at) => {
    if (!text.startsWith(separator, at)) return -1;
    for (let digit = at + separator.length; digit < at + stride; digit++)
      if (digitAt(text, digit) >= radix) return -1;
    return digitAt(text, at + stride) < radix ? -1 : at + stride;
  });
  return (input, from) => {
    const head = input.afterDigits(from, radix);
    if (head === from || head - input.afterDigits(from, 1) > size) return head;
    const whole = input.skip(groups, head);
    if (whole > input.limit) return head + Math.floor((input.limit - head) / stride) * stride;
    // `input.limit` can cut an overlong group down to a complete one, as `1,2345` to `1,234`.
    const isCut =
      input.text.startsWith(separator, whole) &&
      input.afterDigits(whole + separator.length, radix) === whole + stride;
    return isCut ? whole + stride : whole;
  };
}

export function afterSign(text: string, at: number, spaceSign: boolean): number {
  const first = text[at];
  return first === "-" || first === "+" || (spaceSign && first === " ") ? at + 1 : at;
}

/** Matches the lower-case `word` at `at`, ignoring case. Returns the offset after it, or -1. */
export function afterWord(text: string, at: number, word: string): number {
  return text.slice(at, at + word.length).toLowerCase() === word ? at + word.length : -1;
}

export function radixOf(shape: IntegerShape | FloatShape): number {
  return shape.kind === "integer" ? (shape.radix ?? 10) : shape.hex ? 16 : 10;
}
