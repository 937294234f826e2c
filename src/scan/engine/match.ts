// Runs a compiled program, either against a whole text or as a search.
import { afterBlanks } from "../readers/blanks.js";
import type { Program } from "./compile.js";
import type { Cursor } from "./cursor.js";
import { walk } from "./machine.js";
import { AMBIGUOUS_AT, get } from "./registers.js";

/** Whether the whole text matches unambiguously. If it does not, `cursor.failure` says why. */
export function matchesWhole({ start }: Program, cursor: Cursor): boolean {
  if (!walk(cursor, start)) return false;
  const at = get(cursor, AMBIGUOUS_AT);
  if (at < 0) return true;
  const hint = "it can be read in two ways, so put other text between its values, or give them a width";
  cursor.failure = { at, reach: cursor.text.length, expected: ["a text with one reading"], hint };
  return false;
}

/**
 * A search discards its memo after this many characters, to free the entries for text it has passed. A very
 * long text uses a longer span, so that this happens at most 16 times.
 */
const MEMO_SPAN = 1 << 20;

export function* matches(program: Program, cursor: Cursor): Generator<{ values: unknown[]; offset: number }> {
  const { text } = cursor;
  const { start, prefix, isLoose, logSize } = program;
  cursor.searched = text;
  for (let from = 0, renewed = 0; from < text.length; ) {
    const offset = prefix ? text.indexOf(prefix, from) : isLoose ? afterBlanks(cursor, from) : from;
    if (offset < 0 || offset === text.length) return;
    if (offset > renewed + Math.max(MEMO_SPAN, text.length / 16)) {
      renewed = offset;
      cursor.memo = undefined;
      cursor.memos = undefined;
    }
    cursor.at = offset;
    cursor.searchStart = offset;
    cursor.top = 0;
    cursor.registers = undefined;
    if (!walk(cursor, start)) {
      from = offset + ((text.codePointAt(offset) as number) > 0xffff ? 2 : 1);
      continue;
    }
    from = cursor.at;
    // Skip an ambiguous match entirely, rather than searching inside it.
    if (get(cursor, AMBIGUOUS_AT) >= 0) continue;
    const values = program.values(cursor);
    cursor.log = new Array(logSize);
    cursor.lastEnd = from;
    yield { values, offset };
  }
}
