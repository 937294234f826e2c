import type { Scanned } from "../core/scanned.js";
import type { Format } from "../core/types.js";
import { checkObject, checkString } from "../errors/checks.js";
import { describe } from "../errors/error.js";
import { MAX_LINE_LENGTH, overLimit } from "../errors/limits.js";
import { positionOf } from "../text/position.js";
import { type Cursor, type Failure, fail } from "./cursor.js";
import { afterBlanks, END } from "./next.js";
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

function readWhole(scanner: Scanner, cursor: Cursor): unknown[] | undefined {
  if (!scanner.read(cursor)) return undefined;
  const { text } = cursor;
  if (scanner.isLoose) cursor.at = afterBlanks(text, cursor.at);
  return cursor.at === text.length || fail(cursor, cursor.at, END) ? scanner.assemble(cursor) : undefined;
}

/** Whether a loose reading gets further than the exact one that failed. */
function tripsOnBlanks(scanner: Scanner, text: string, { reach }: Failure): boolean {
  if (scanner.isLoose || !/[ \t]/.test(text)) return false;
  const loose = scanner.loosened();
  const cursor = loose.cursorAt(text, 0);
  return (
    readWhole(loose, cursor) !== undefined ||
    (cursor.failure as Failure).reach >= afterBlanks(text, Math.floor(reach)) + 1
  );
}

function errorOf(
  scanner: Scanner,
  text: string,
  failure: Failure,
  firstLine: number,
  end: string,
): ScanError {
  const { at } = failure;
  const [ownLine, column] = positionOf(text, at);
  const line = firstLine + ownLine - 1;
  const expected = failure.expected.map((one) => (one === END ? end : one)).join(" or ");
  // By code points, so that no character is cut in half.
  const [found] = /^.?[^\r\n]{0,19}/su.exec(text.slice(at, at + 40)) as RegExpExecArray;
  const hint = tripsOnBlanks(scanner, text, failure)
    ? '; if blanks line this text up, set spaces to "loose"'
    : "";
  const message = `line ${line}, column ${column}: expected ${expected}, found ${found ? describe(found) : end}${hint}`;
  return { offset: at, line, column, expected, found, message };
}

/** Reads the whole of a text that starts on `line`. `end` is what to call its end in a message. */
export function scanWhole(scanner: Scanner, text: string, line: number, end: string): ScanResult<unknown[]> {
  const cursor = scanner.cursorAt(text, 0);
  const values = readWhole(scanner, cursor);
  return values
    ? { ok: true, values }
    : { ok: false, error: errorOf(scanner, text, cursor.failure as Failure, line, end) };
}

// An alias, not an interface, so that a user's declarations can spell it out without its name.
type ScanOptions = {
  /** `"loose"` reads text that is lined up with spaces and tabs. */
  spaces?: "exact" | "loose" | undefined;
};

function spacesOf(name: string, options: ScanOptions | undefined): unknown {
  // A number is the index that `map` passes to a bound function.
  return options === undefined || typeof options === "number"
    ? undefined
    : checkObject(name, options, "an object as its options").spaces;
}

/**
 * Reads a text that the format could have written, and gives its arguments back. The whole text
 * must match. With `spaces: "loose"`, a run of blanks matches any other.
 *
 * @example
 * scan(fmt`${s} has ${d} items`, "Ann Lee has 3 items"); // => { ok: true, values: ["Ann Lee", 3] }
 */
export function scan<A extends unknown[]>(
  f: Format<string, A>,
  text: string,
  options?: ScanOptions,
): ScanResult<Scanned<A>> {
  const scanner = scannerOf("scan", f, spacesOf("scan", options));
  return scanWhole(scanner, checkText("scan", text), 1, "the end of the text") as never;
}

function* matches(scanner: Scanner, text: string): Generator<{ values: unknown[]; offset: number }> {
  const covered: Cursor["covered"] = new Map();
  for (let from = 0; from < text.length; ) {
    if (scanner.isLoose) from = afterBlanks(text, from);
    const offset = scanner.lead ? text.indexOf(scanner.lead, from) : from;
    if (offset < 0 || offset === text.length) return;
    const cursor = scanner.cursorAt(text, offset, covered);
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
  options?: ScanOptions,
): IterableIterator<{ values: Scanned<A>; offset: number }> {
  return matches(scannerOf("scanAll", f, spacesOf("scanAll", options)), checkText("scanAll", text)) as never;
}
