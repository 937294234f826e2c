import type { Scanned } from "../core/scanned.js";
import type { Format } from "../core/types.js";
import { checkObject, checkString } from "../errors/checks.js";
import { MAX_LINE_LENGTH, overLimit } from "../errors/limits.js";
import { Cursor } from "./engine/cursor.js";
import { matches } from "./engine/match.js";
import { scanWhole } from "./scan-whole.js";
import { scannerOf } from "./scanner.js";
import type { ScanResult } from "./types.js";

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

// A type alias rather than an interface, so that a user's declaration files can inline it.
type ScanOptions = {
  /**
   * `"loose"` lets any run of spaces and tabs match any other, for aligned columns. The default is `"exact"`.
   */
  spaces?: "exact" | "loose" | undefined;
};

function spacesOf(name: string, options: ScanOptions | undefined): unknown {
  // Ignore a number: it is the index that `Array.prototype.map` passes to a bound `scan`.
  return options === undefined || typeof options === "number"
    ? undefined
    : checkObject(name, options, "an object as its options").spaces;
}

/**
 * Parses a text with a format, and returns the arguments that would produce it. The whole text must match; a
 * mismatch returns `{ ok: false, error }` rather than throwing. With `spaces: "loose"`, any run of spaces and
 * tabs matches any other.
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

/**
 * Finds every match of a format in a text, lazily and from left to right. Yields each match's values and
 * offset. Matches don't overlap and are never empty.
 *
 * @example
 * [...scanAll(fmt`#${d}`, "see #12, not #x")]; // => [{ values: [12], offset: 4 }]
 */
export function scanAll<A extends unknown[]>(
  f: Format<string, A>,
  text: string,
  options?: ScanOptions,
): IterableIterator<{ values: Scanned<A>; offset: number }> {
  const program = scannerOf("scanAll", f, spacesOf("scanAll", options)).program("search");
  return matches(program, new Cursor(checkText("scanAll", text), program.logSize)) as never;
}
