// The pieces of a number in a text. Each function gives the offset after its piece.
import type { FloatShape, IntegerShape } from "../../core/shape.js";
import { type CharacterRun, type Input, runOfSteps } from "./input.js";

/** The value of a digit or a letter; 36 for any other character, and past either end. */
export function digitAt(text: string, at: number): number {
  if (at < 0 || at >= text.length) return 36;
  const code = text.charCodeAt(at);
  if (code >= 48 && code <= 57) return code - 48;
  const lower = code | 32;
  return lower >= 97 && lower <= 122 ? lower - 87 : 36;
}

const digitRuns: CharacterRun[] = [];

/** The run of the digits of a radix. Those of radix 1 are the zeros. */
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

/** Makes the function that passes digits, and then only whole groups: `1,234,56` as far as `1,234`. */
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
    // The limit can make a whole group of one that is too long.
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

/** `word` is in lower case, and stands there in any. Gives -1 if it does not. */
export function afterWord(text: string, at: number, word: string): number {
  return text.slice(at, at + word.length).toLowerCase() === word ? at + word.length : -1;
}

export function radixOf(shape: IntegerShape | FloatShape): number {
  return shape.kind === "integer" ? (shape.radix ?? 10) : shape.hex ? 16 : 10;
}
