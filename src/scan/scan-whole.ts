import { Cursor } from "./engine/cursor.js";
import { matchesWhole } from "./engine/match.js";
import { errorOf } from "./explain.js";
import type { Scanner } from "./scanner.js";
import { readStraight } from "./straight-line.js";
import type { ScanResult } from "./types.js";

function scanByEngine(scanner: Scanner, text: string, line: number, end: string): ScanResult<unknown[]> {
  const program = scanner.program("whole");
  const cursor = new Cursor(text, program.logSize);
  return matchesWhole(program, cursor)
    ? { ok: true, values: program.values(cursor) }
    : { ok: false, error: errorOf(scanner, text, line, end, cursor.failure) };
}

/**
 * Parses a whole text, by the fast path if possible and otherwise by the engine. For error messages, `line`
 * is the number of the text's first line, and `end` is the name for its end.
 */
export function scanWhole(scanner: Scanner, text: string, line: number, end: string): ScanResult<unknown[]> {
  const values = scanner.straightLine && readStraight(scanner.straightLine, text);
  return values ? { ok: true, values } : scanByEngine(scanner, text, line, end);
}
