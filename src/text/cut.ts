import { splitGraphemes } from "unicode-segmenter/grapheme";
import { TextBuilder } from "./builder.js";
import { columns, graphemeColumns, isPrintableAscii } from "./columns.js";
import { ANSI, withoutAnsi } from "./escapes.js";
import { endOf, matchFrom } from "./matches.js";

/**
 * Returns the length of the longest prefix of `visible` that has only whole graphemes and fits in
 * `width`.
 */
export function lengthThatFits(visible: string, width: number): number {
  let length = 0;
  let room = width;
  for (const grapheme of splitGraphemes(visible)) {
    room -= graphemeColumns(grapheme);
    if (room < 0) break;
    length += grapheme.length;
  }
  return length;
}

// Slices by offsets into the visible text. Every escape sequence is kept, so that colours are still
// reset.
function sliceVisible(text: string, start: number, end: number): string {
  let seen = 0;
  const keptOf = (piece: string): string => {
    const kept = piece.slice(Math.max(start - seen, 0), Math.max(end - seen, 0));
    seen += piece.length;
    return kept;
  };
  const result = new TextBuilder();
  let taken = 0;
  for (let code = matchFrom(text, ANSI, 0); code; code = matchFrom(text, ANSI, taken)) {
    result.add(keptOf(text.slice(taken, code.index)) + code[0]);
    taken = endOf(code);
  }
  return result.take() + keptOf(text.slice(taken));
}

export function keepFirst(text: string, width: number): string {
  // Fast path: each printable ASCII character takes one column.
  if (isPrintableAscii(text)) return text.slice(0, width);
  return sliceVisible(text, 0, lengthThatFits(withoutAnsi(text), width));
}

export function keepLast(text: string, width: number): string {
  let excess = columns(text) - width;
  let start = 0;
  for (const grapheme of splitGraphemes(withoutAnsi(text))) {
    if (excess <= 0) break;
    excess -= graphemeColumns(grapheme);
    start += grapheme.length;
  }
  return sliceVisible(text, start, text.length);
}

export type Place = "start" | "middle" | "end";

/** Converts `length`, an offset into the visible text, to an offset into `text` with its escape sequences. */
function offsetAfter(text: string, length: number): number {
  let offset = length;
  for (const { 0: code, index } of text.matchAll(ANSI)) {
    if (index >= offset) break;
    offset += code.length;
  }
  return offset;
}

/** Returns a function that shortens a text to `width` columns, including the `mark` that shows the cut. */
export function truncator(width: number, mark: string = "…", at: Place = "end"): (text: string) => string {
  const shown = keepFirst(mark, width);
  const room = width - columns(shown);
  return (text) => {
    if (columns(text, width) <= width) return text;
    if (at === "end") return keepFirst(text, room) + shown;
    if (at === "start") return shown + keepLast(text, room);
    const cut = offsetAfter(text, lengthThatFits(withoutAnsi(text), Math.ceil(room / 2)));
    return text.slice(0, cut) + shown + keepLast(text.slice(cut), Math.floor(room / 2));
  };
}
