// Readers of padded parts.
import { columns, isPrintableAscii } from "../text/columns.js";
import { lengthThatFits } from "../text/cut.js";
import { ANSI } from "../text/escapes.js";
import { type Cursor, cover, fail, isCovered, onText, type Reader } from "./cursor.js";
import { afterFill, checkApart } from "./digits.js";
import { literalOf } from "./literals.js";
import {
  afterAnyBlanks,
  anyNext,
  beforeBlanks,
  endFinder,
  fieldNext,
  isBlank,
  isFollowed,
  literalAt,
  literalNext,
  type Next,
  pastFill,
  type Step,
  THE_END,
} from "./next.js";
import { allParts, type Box, type Builder, type Field, type Part, type ShapeOf } from "./parts.js";
import { LINE_ENDS } from "./texts.js";

type Padding = ShapeOf<"pad">;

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
  // A tab or a line break takes no column, but is what comes next.
  while (at > from && "\t\r\n".includes(text[at - 1])) at--;
  RESETS.lastIndex = at;
  return room === 0 && RESETS.test(text) ? RESETS.lastIndex : -1;
}

export function beforeFill(text: string, from: number, to: number, fill: string): number {
  let at = to > from && text[to - 1] === " " && fill && columns(fill) !== 1 ? to - 1 : to;
  while (fill && at - fill.length >= from && text.endsWith(fill, at)) at -= fill.length;
  return at;
}

/** `read`, and then nothing but the end of the field. */
export function toTheEnd(read: Reader, isLoose: boolean): Reader {
  return (cursor) =>
    read(cursor) &&
    (isFollowed(THE_END, cursor.text, cursor.at, isLoose) || fail(cursor, cursor.at, "the end of the field"));
}

/** The fields that can stand at one end of some parts; with `isBare`, only those that are not escaped. */
function fieldsAt(parts: readonly Part[], end: 0 | -1, isBare: boolean = false): Field[] {
  const part = parts.at(end);
  if (typeof part !== "object") return [];
  if (part.kind === "box")
    return isBare && part.shape.kind === "escaped" ? [] : fieldsAt(part.parts, end, isBare);
  const { shape, scopes } = part;
  if (scopes.length === 0) return [part];
  const mark = shape.kind !== "list" ? "" : end === 0 ? shape.open : shape.close || shape.isTerminated;
  return mark || (shape.kind === "bytes" && end === -1)
    ? []
    : scopes.flatMap((scope) => fieldsAt(scope.parts, end, isBare));
}

/** The fill on each side, or `""`. */
function fillsOf({ name, parts }: Box, { align, fill }: Padding): [before: string, after: string] {
  const fills: [string, string] = [align === "<" ? "" : fill, align === ">" ? "" : fill];
  for (const [end, side] of [
    [0, "before"],
    [-1, "after"],
  ] as const) {
    for (const { shape } of fieldsAt(parts, end)) {
      if (shape.kind === "integer" || shape.kind === "float")
        checkApart(name, shape, fills.at(end) as string, side);
    }
  }
  return fills;
}

/** For a box that ends in free text: finds its end, drops the fill, and reads what is left. */
function openReader(box: Box, padding: Padding, next: Next, { isLoose, sequence }: Builder): Reader {
  const { width, fill } = padding;
  const [before, after] = fillsOf(box, padding);
  const inner = toTheEnd(sequence(box.parts, THE_END).read, isLoose);
  const isInLine = fieldsAt(box.parts, -1).every(({ shape }) => shape.kind === "line");
  const findEnd = endFinder(next, isLoose, isInLine ? LINE_ENDS : "");
  const hasBreak = allParts(box.parts).some((part) => typeof part === "string" && /[\r\n]/.test(part));
  const findInLine = endFinder(next, isLoose, LINE_ENDS);
  // A text that starts as the fill does would be found inside the padding.
  const looksLikeFill = next.literals.some(({ text }) => text.startsWith(fill));
  return (cursor) => {
    const { text, at } = cursor;
    const full = next.literals.length > 0 ? afterColumns(text, at, width) : -1;
    const from = looksLikeFill ? Math.max(full, afterFill(text, at, before, width)) : at;
    // A padded string that starts a match holds no line break.
    const isFirst = at === cursor.searchStart && !hasBreak;
    const found =
      full >= 0 && literalAt(next, text, full) ? full : (isFirst ? findInLine : findEnd)(cursor, from);
    if (found < 0 || (isFirst && /[\r\n]/.test(text.slice(at, found)))) return false;
    const end = isLoose ? beforeBlanks(text, at, found) : found;
    const start = Math.min(afterFill(text, at, before, end - at), end);
    if (!onText(cursor, text.slice(0, beforeFill(text, start, end, after)), start, inner)) return false;
    cursor.at = found;
    return true;
  };
}

/** Passes over the fill before a value, and reads that with `inner`. */
function afterPadding(inner: Reader, fill: string, width: number): Reader {
  // In place of zeros, an infinity is padded with spaces.
  const skip = (text: string, at: number, limit: number): number => {
    const end = afterFill(text, at, fill, limit);
    return end === at && fill === "0" ? afterFill(text, at, " ", limit) : end;
  };
  const readFrom = (cursor: Cursor, at: number, from: number): boolean => {
    cursor.at = from;
    if (inner(cursor)) return true;
    // The last fill may be the value's own: the zero of "000".
    cursor.at = from - fill.length;
    return from > at && cursor.at >= at && inner(cursor);
  };
  return (cursor) => {
    const { text, at } = cursor;
    const due = skip(text, at, width);
    if (readFrom(cursor, at, due)) return true;
    // More padding than was due is no fault. A search comes to the value by itself.
    if (at === cursor.searchStart || isCovered(cursor, skip, due)) return false;
    const most = skip(text, due, Infinity);
    cover(cursor, skip, due, most);
    return most > due && readFrom(cursor, due, most);
  };
}

/** For a box whose content shows its own end: reads that, and passes over the fill around it. */
function closedReader(box: Box, padding: Padding, next: Next, { isLoose, sequence }: Builder): Reader {
  const { width } = padding;
  const [before, after] = fillsOf(box, padding);
  const { read } = sequence(
    box.parts,
    after ? anyNext([literalNext({ ...literalOf(after, next, false), isFill: true }), next]) : next,
  );
  const inner = before ? afterPadding(read, before, width) : read;
  if (!after) return inner;

  const real = pastFill(next);
  /** The last place from `from` to `to` where the next text stands, or -1. */
  const lastFollowed = (text: string, from: number, to: number): number => {
    let at = to;
    while (at >= from && !isFollowed(real, text, at, isLoose)) at--;
    return at >= from ? at : -1;
  };
  return (cursor) => {
    const { text, at } = cursor;
    if (!inner(cursor)) return false;
    const end = cursor.at;
    const room = Math.max(width - columns(text.slice(at, end), width), 0);
    const due = room ? afterFill(text, end, after, Math.floor(room / (columns(after) || 1))) : end;
    cursor.at = due;
    if (next.mayEnd && cursor.searchStart >= 0) return true;
    // Less padding than was due is no fault, so the next text may have been taken for fill.
    cursor.at = lastFollowed(text, end, due);
    // Nor is more. Where the next text looks like fill, the rest may be a string's own, but no number's.
    if (cursor.at >= 0 && !literalAt(real, text, cursor.at)?.isBeforeNumber) return true;
    if (isCovered(cursor, box, due)) return false;
    const most = afterFill(text, due, after, Infinity);
    cover(cursor, box, due, most);
    const found = lastFollowed(text, end, most);
    cursor.at = found < 0 ? most : found;
    return true;
  };
}

export function boxStep(box: Box, padding: Padding, next: Next, builder: Builder): Step {
  const { width, fill } = padding;
  const first = fieldNext(box.name);
  // An escaped text finds its own end.
  const endsInText = fieldsAt(box.parts, -1, true).some(
    ({ shape }) => shape.kind === "text" || shape.kind === "line",
  );
  const readerOf = endsInText ? openReader : closedReader;
  if (next.field) {
    const whole = toTheEnd(readerOf(box, padding, THE_END, builder), builder.isLoose);
    const read: Reader = (cursor) => {
      const { text, at } = cursor;
      const end = afterColumns(text, at, width);
      if (end < 0) return fail(cursor, at, `a field of ${width} columns`);
      if (!onText(cursor, text.slice(0, end), at, whole)) return false;
      cursor.at = end;
      return true;
    };
    return { read, first };
  }
  if (!builder.isLoose) return { read: readerOf(box, padding, next, builder), first };
  // Blanks are passed over in any case.
  if (isBlank(fill)) return { read: builder.sequence(box.parts, next).read, first };
  return afterAnyBlanks({ read: readerOf(box, padding, next, builder), first });
}
