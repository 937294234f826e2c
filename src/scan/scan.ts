import type { Format } from "../core/types.js";
import { positionOf } from "../text/position.js";
import { checkString } from "../values/checks.js";
import { describe } from "../values/error.js";
import { MAX_LINE_LENGTH, overLimit } from "../values/limits.js";
import type { Scanned } from "../values/scanned.js";
import { type Cursor, fail, type Search } from "./cursor.js";
import { type Scanner, scannerOf } from "./scanner.js";
import type { ScanError, ScanResult } from "./types.js";

function checkText(name: string, value: unknown): string {
  const text = checkString(name, value);
  if (text.length <= MAX_LINE_LENGTH) return text;
  let start = 0;
  for (const { index } of text.matchAll(/[\r\n]|$/g)) {
    if (index - start > MAX_LINE_LENGTH) overLimit(`${name}: the length of a line`, MAX_LINE_LENGTH);
    start = index + 1;
  }
  return text;
}

function errorOf({ text, at, expected }: Cursor, firstLine: number, end: string): ScanError {
  const [ownLine, column] = positionOf(text, at);
  const line = firstLine + ownLine - 1;
  // By code points, so that no character is cut in half.
  const [found] = /^.?[^\r\n]{0,19}/su.exec(text.slice(at, at + 40)) as RegExpExecArray;
  const message = `line ${line}, column ${column}: expected ${expected}, found ${found ? describe(found) : end}`;
  return { offset: at, line, column, expected, found, message };
}

/** Reads the whole of a text that starts on `line`. `end` is what to call its end in a message. */
export function scanWhole(scanner: Scanner, text: string, line: number, end: string): ScanResult<unknown[]> {
  const cursor = scanner.cursorAt(text, 0);
  const isRead = scanner.read(cursor) && (cursor.at === text.length || fail(cursor, cursor.at, end));
  const values = isRead && scanner.assemble(cursor);
  return values ? { ok: true, values } : { ok: false, error: errorOf(cursor, line, end) };
}

/**
 * Reads a text that the format could have written, and gives its arguments back. The whole text
 * must match.
 *
 * @example
 * scan(fmt`${s} has ${d} items`, "Ann Lee has 3 items"); // => { ok: true, values: ["Ann Lee", 3] }
 */
export function scan<A extends unknown[]>(f: Format<string, A>, text: string): ScanResult<Scanned<A>> {
  return scanWhole(scannerOf("scan", f), checkText("scan", text), 1, "the end of the text") as never;
}

function* matches(scanner: Scanner, text: string): Generator<{ values: unknown[]; offset: number }> {
  const search: Search = { start: 0, covered: new Map() };
  for (let from = 0; from < text.length; ) {
    const offset = scanner.lead ? text.indexOf(scanner.lead, from) : from;
    if (offset < 0) return;
    search.start = offset;
    const cursor = scanner.cursorAt(text, offset, search);
    const values = scanner.read(cursor) && cursor.at > offset && scanner.assemble(cursor);
    from = values ? cursor.at : offset + ((text.codePointAt(offset) as number) > 0xffff ? 2 : 1);
    if (values) yield { values, offset };
  }
}

/**
 * Each match inside a text, lazily and from left to right. Matches don't overlap, and none is empty.
 *
 * @example
 * [...scanAll(fmt`#${d}`, "see #12, not #x")]; // => [{ values: [12], offset: 4 }]
 */
export function scanAll<A extends unknown[]>(
  f: Format<string, A>,
  text: string,
): IterableIterator<{ values: Scanned<A>; offset: number }> {
  return matches(scannerOf("scanAll", f), checkText("scanAll", text)) as never;
}
