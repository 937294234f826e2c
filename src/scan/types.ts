import type { IfNotStrict } from "../arguments/strictness.js";

/**
 * Where a text stopped matching, and why.
 *
 * @example
 * const result = scan(fmt`n=${d}`, "n=x");
 * const error: ScanError | undefined = result.ok ? undefined : result.error;
 * error?.message; // => 'line 1, column 3: expected an integer, found "x"'
 */
export interface ScanError {
  /** From 0, in UTF-16 code units. For `scanLines`, within the line. */
  offset: number;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 code units. */
  column: number;
  /** What should have stood there, in words. */
  expected: string;
  /** The start of what did stand there; empty at the end of the text. */
  found: string;
  message: string;
}

/**
 * The values that were read, or why none were.
 *
 * @example
 * const result: ScanResult<[number]> = scan(safeInt, "7");
 * result; // => { ok: true, values: [7] }
 */
export type ScanResult<Values> = ({ ok: true; values: Values } & NoError) | { ok: false; error: ScanError };

// Without `strict`, `!result.ok` does not rule a success out, and `result.error` would not compile.
type NoError = IfNotStrict<{ error?: never }, unknown>;
