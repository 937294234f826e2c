import type { IfNotStrict } from "../arguments/strictness.js";

/**
 * Describes where and why a text failed to match.
 *
 * @example
 * const result = scan(fmt`n=${d}`, "n=x");
 * const error: ScanError | undefined = result.ok ? undefined : result.error;
 * error?.message; // => 'line 1, column 3: expected an integer, found "x"'
 */
export interface ScanError {
  /**
   * The failure's 0-based offset, in UTF-16 code units. For `scanLines`, it counts from the start of the line
   * or record.
   */
  offset: number;
  /** The 1-based line number. */
  line: number;
  /** The 1-based column, in UTF-16 code units. */
  column: number;
  /** A description of what was expected, such as `an integer`. */
  expected: string;
  /** The start of the text that was found instead; empty at the end of the text. */
  found: string;
  message: string;
}

/**
 * The result of a scan: the parsed `values` if `ok` is true, and otherwise an `error`.
 *
 * @example
 * const result: ScanResult<[number]> = scan(safeInt, "7");
 * result; // => { ok: true, values: [7] }
 */
export type ScanResult<Values> = ({ ok: true; values: Values } & NoError) | { ok: false; error: ScanError };

// Without `strict`, `!result.ok` does not narrow the union, so `result.error` compiles only if the success
// type declares it too.
type NoError = IfNotStrict<{ error?: never }, unknown>;
