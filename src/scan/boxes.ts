// Readers of padded parts.
import { columns, isPrintableAscii } from "../text/columns.js";
import { lengthThatFits } from "../text/cut.js";
import { ANSI } from "../text/escapes.js";
import { type Cursor, cover, fail, isCovered, type Next, NOTHING, type Reader } from "./cursor.js";
import { afterFill, checkApart } from "./digits.js";
import type { Box, Field, Part } from "./parts.js";
import { endFinder } from "./texts.js";

export type ReaderOf = (parts: readonly Part[], next: Next) => Reader;

// A bound on the code units in one column, so that a run of marks can't make a search quadratic.
const UNITS_PER_COLUMN = 64;

// biome-ignore lint/suspicious/noControlCharactersInRegex: the codes that close a colour or a style
const RESETS = /(?:\x1b\[(?:0?|2\d|[34]9)m){0,8}/y;

/** The offset that lies exactly `width` columns on, or -1. */
function afterColumns(text: string, from: number, width: number): number {
  // Fast path: in printable ASCII a column is a character, unless a mark follows the last.
  if (isPrintableAscii(text.slice(from, from + width + 1)))
    return from + width <= text.length ? from + width : -1;
  let at = from;
  let room = width;
  for (const [index, piece] of text
    .slice(from, from + width * UNITS_PER_COLUMN)
    .split(ANSI)
    .entries()) {
    const length = index % 2 === 1 ? piece.length : lengthThatFits(piece, room);
    at += length;
    room -= columns(piece.slice(0, length));
    if (room === 0 || length < piece.length) break;
  }
  RESETS.lastIndex = at;
  return room === 0 && RESETS.test(text) ? RESETS.lastIndex : -1;
}

function beforeFill(text: string, from: number, to: number, fill: string): number {
  let at = to > from && text[to - 1] === " " && fill && columns(fill) !== 1 ? to - 1 : to;
  while (fill && at - fill.length >= from && text.endsWith(fill, at)) at -= fill.length;
  return at;
}

/** Reads all that stands before `end`, and nothing after it. */
function readUpTo(cursor: Cursor, end: number, read: Reader): boolean {
  const { text, search } = cursor;
  cursor.text = text.slice(0, end);
  cursor.search = undefined;
  const found = read(cursor) && (cursor.at === end || fail(cursor, cursor.at, "the end of the field"));
  cursor.text = text;
  cursor.search = search;
  return found;
}

/** The field at one end of a box, if no text stands there. */
function fieldAt(box: Box, end: 0 | -1): Field | undefined {
  const part = box.parts.at(end);
  return typeof part !== "object" ? undefined : "parts" in part ? fieldAt(part, end) : part;
}

/** The fill on each side, or `""`. */
function fillsOf(box: Box): [before: string, after: string] {
  const { align, fill } = box.shape;
  const fills: [string, string] = [align === "<" ? "" : fill, align === ">" ? "" : fill];
  for (const [end, side] of [
    [0, "before"],
    [-1, "after"],
  ] as const) {
    const shape = fieldAt(box, end)?.shape;
    if (shape?.kind === "integer" || shape?.kind === "float")
      checkApart(box.name, shape, fills.at(end) as string, side);
  }
  return fills;
}

/** For a box that ends in free text: finds its end, drops the fill, and reads what is left. */
function openReader(box: Box, next: Next, readerOf: ReaderOf): Reader {
  const { width, fill } = box.shape;
  const [before, after] = fillsOf(box);
  const inner = readerOf(box.parts, NOTHING);
  const findEnd = endFinder(next, fieldAt(box, -1)?.shape.kind === "line");
  return (cursor) => {
    const { text, at } = cursor;
    const full = next.text ? afterColumns(text, at, width) : -1;
    // A text that starts as the fill does would be found inside the padding.
    const from = next.text.startsWith(fill) ? Math.max(full, afterFill(text, at, before, width)) : at;
    const end = full >= 0 && text.startsWith(next.text, full) ? full : findEnd(cursor, from);
    if (end < 0) return false;
    cursor.at = Math.min(afterFill(text, at, before, end - at), end);
    if (!readUpTo(cursor, beforeFill(text, cursor.at, end, after), inner)) return false;
    cursor.at = end;
    return true;
  };
}

/** For a box whose content shows its own end: reads that, and passes over the fill around it. */
function closedReader(box: Box, next: Next, readerOf: ReaderOf): Reader {
  const { width } = box.shape;
  const [before, after] = fillsOf(box);
  const inner = readerOf(box.parts, next);
  // In place of zeros, an infinity is padded with spaces.
  const afterPadding = (text: string, at: number, fill: string, limit: number): number => {
    const end = afterFill(text, at, fill, limit);
    return end === at && fill === "0" ? afterFill(text, at, " ", limit) : end;
  };
  return (cursor) => {
    const { text, at } = cursor;
    if (isCovered(cursor, box, at)) return false;
    const from = afterPadding(text, at, before, Infinity);
    cover(cursor, box, at, from);
    cursor.at = from;
    if (!inner(cursor)) {
      const { at: failedAt, expected } = cursor;
      // The last fill may be the value's own: the zero of "000".
      cursor.at = from - before.length;
      if (from === at || cursor.at < at || !inner(cursor)) return fail(cursor, failedAt, expected);
    }
    if (!after) return true;
    const end = cursor.at;
    const room = Math.max(width - columns(text.slice(at, end), width), 0);
    const stop = room ? afterFill(text, end, after, Math.floor(room / (columns(after) || 1))) : end;
    // Less padding than was due is no fault, so the next text may have been taken for fill.
    cursor.at = stop;
    while (cursor.at > end && !text.startsWith(next.text, cursor.at)) cursor.at--;
    // Nor is more.
    if (!text.startsWith(next.text, cursor.at) || !next.text)
      cursor.at = afterFill(text, stop, after, Infinity);
    return true;
  };
}

export function boxReader(box: Box, next: Next, readerOf: ReaderOf): Reader {
  const { width } = box.shape;
  const kind = fieldAt(box, -1)?.shape.kind;
  const reader = kind === "text" || kind === "line" ? openReader : closedReader;
  if (!next.field) return reader(box, next, readerOf);
  const whole = reader(box, NOTHING, readerOf);
  return (cursor) => {
    const end = afterColumns(cursor.text, cursor.at, width);
    return end < 0 ? fail(cursor, cursor.at, `a field of ${width} columns`) : readUpTo(cursor, end, whole);
  };
}
