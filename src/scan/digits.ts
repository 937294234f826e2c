// The pieces of a number in a text. Each function gives the offset after its piece.

import type { FloatShape, IntegerShape } from "../core/shape.js";
import { describe } from "../errors/error.js";
import { columns } from "../text/columns.js";
import { unreadable } from "./parts.js";

/** The value of a digit or a letter; 36 for any other character, and past the end. */
export function digitAt(text: string, at: number): number {
  if (at >= text.length) return 36;
  const code = text.charCodeAt(at);
  if (code >= 48 && code <= 57) return code - 48;
  const lower = code | 32;
  return lower >= 97 && lower <= 122 ? lower - 87 : 36;
}

export function afterDigits(text: string, from: number, radix: number): number {
  let at = from;
  while (digitAt(text, at) < radix) at++;
  return at;
}

export function afterZeros(text: string, from: number): number {
  return afterDigits(text, from, 1);
}

/** Digits, and then only whole groups: `1,234,56` is read as far as `1,234`. */
export function afterGroups(
  text: string,
  from: number,
  radix: number,
  separator: string,
  size: number,
): number {
  let at = afterDigits(text, from, radix);
  if (!separator || at === from || at - afterZeros(text, from) > size) return at;
  while (text.startsWith(separator, at)) {
    const end = afterDigits(text, at + separator.length, radix);
    if (end !== at + separator.length + size) break;
    at = end;
  }
  return at;
}

export function afterSign(text: string, at: number, spaceSign: boolean): number {
  const first = text[at];
  return first === "-" || first === "+" || (spaceSign && first === " ") ? at + 1 : at;
}

/** `word` is in lower case, and stands there in any. Gives -1 if it does not. */
export function afterWord(text: string, at: number, word: string): number {
  return text.slice(at, at + word.length).toLowerCase() === word ? at + word.length : -1;
}

/** At most `limit` fills, and the space that makes up for a wide one. */
export function afterFill(text: string, from: number, fill: string, limit: number): number {
  if (!fill) return from;
  let at = from;
  for (let count = 0; count < limit && text.startsWith(fill, at); count++) at += fill.length;
  return fill !== " " && text[at] === " " && columns(fill) !== 1 ? at + 1 : at;
}

export function radixOf(shape: IntegerShape | FloatShape): number {
  return shape.kind === "integer" ? (shape.radix ?? 10) : shape.hex ? 16 : 10;
}

/** Refuses a fill or a separator that could be a part of the number beside it. */
export function checkApart(
  name: string,
  shape: IntegerShape | FloatShape,
  mark: string,
  side: "before" | "after",
): void {
  const isMinus = mark === "-" && !(shape.kind === "integer" && shape.unsigned);
  const hasDigit = [...mark].some((character) => digitAt(character, 0) < radixOf(shape));
  if (side === "before" ? isMinus || (hasDigit && mark !== "0") : hasDigit) {
    unreadable(name, `${describe(mark)} can't be told from the number`);
  }
}
