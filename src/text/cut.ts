import { splitGraphemes } from "unicode-segmenter/grapheme";
import { columns, graphemeColumns, isPrintableAscii } from "./columns.js";
import { ANSI, withoutAnsi } from "./escapes.js";

/** The length of the longest run of whole graphemes that starts `visible` and fits in `width`. */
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

// Slices by offsets into the visible text, and keeps every escape, so colours are still closed.
function sliceVisible(text: string, start: number, end: number): string {
  let seen = 0;
  const pieces = text.split(ANSI).map((piece, index) => {
    if (index % 2 === 1) return piece;
    const kept = piece.slice(Math.max(start - seen, 0), Math.max(end - seen, 0));
    seen += piece.length;
    return kept;
  });
  return pieces.join("");
}

export function keepFirst(text: string, width: number): string {
  // Fast path: in printable ASCII a column is a character.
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

/** The offset in `text` after `length` units of its visible text. */
function offsetAfter(text: string, length: number): number {
  let offset = length;
  for (const { 0: code, index } of text.matchAll(ANSI)) {
    if (index >= offset) break;
    offset += code.length;
  }
  return offset;
}

/** Makes the function that cuts a text wider than `width`, and puts `mark` there, all within `width`. */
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
