import type { Buildable, Formattable } from "../values/buildable.js";
import type { IfNotStrict } from "../values/strictness.js";

/**
 * What is read back for the arguments `A`: each without the alternatives that are only written.
 *
 * @example
 * const values: Scanned<PrintfArgs<"%s %f">> = ["a", 1];
 * values; // type: [string, number]
 */
export type Scanned<A extends unknown[]> = { [Index in keyof A]: ReadValue<A[Index], []> };

// A value that has no other alternative is what a user's own `read` gives.
type ReadValue<T, Depth extends unknown[]> = unknown extends T
  ? T
  : [Buildable] extends [T]
    ? string
    : [Exclude<T, WrittenOnly<T>>] extends [never]
      ? T
      : ReadMember<T, WrittenOnly<T>, Depth>;

type WrittenOnly<T> =
  | IfNotStrict<void, never>
  | (Formattable extends T ? Formattable : never)
  | (number | bigint | Uint8Array extends T ? Uint8Array : never)
  | (ReadonlyMap<string, Buildable | undefined> extends T
      ? ReadonlyMap<string, unknown> | ((name: never) => unknown)
      : never);

// A type in which nothing changes keeps its name. The depth stops a type that contains itself.
type ReadMember<T, Dropped, Depth extends unknown[]> = T extends Dropped
  ? never
  : T extends Buildable | ((...args: never) => unknown)
    ? T
    : Depth["length"] extends 6
      ? T
      : { [Key in keyof T]: ReadValue<T[Key], [...Depth, unknown]> } extends infer Read
        ? T extends Read
          ? T
          : Read
        : never;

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
