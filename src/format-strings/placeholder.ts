// The result of parsing a printf, braces or template string at run time.
import type { PassThrough } from "../core/tree.js";
import { MAX_PLACEHOLDERS, overLimit } from "../errors/limits.js";

/** The start of a named placeholder's path. Names are read from a record, which is the last argument. */
export const RECORD = -1;

/** Where a value is found: an argument index or `RECORD`, followed by property keys. */
export type Path = readonly [index: number, ...keys: string[]];

/** A width or precision that comes from an argument, as in `%*d` or `{:{width}}`. */
export interface Count {
  readonly path: Path;
  readonly check: (value: unknown) => number;
}

export interface Placeholder<Spec = unknown> {
  /** The placeholder's source text. */
  readonly written: string;
  /** The placeholder's offset in the format string. */
  readonly at: number;
  /** `written`, truncated for use in error messages. */
  readonly name: string;
  readonly spec: Spec;
  readonly path: Path;
  readonly counts: readonly Count[];
  readonly write: (value: unknown, counts?: number[]) => string;
  readonly passThrough: PassThrough;
  /**
   * How a binding tag binds the value: `"primitive"` for a plain placeholder such as `%s` or `{}`. If
   * unset, the placeholder's shape determines that.
   */
  readonly binds?: "primitive" | undefined;
}

export interface Parsed<Spec = unknown> {
  /** Literal text at the even indexes, and placeholders at the odd ones. */
  readonly items: readonly (string | Placeholder<Spec>)[];
  readonly arity: number;
  /** The literal given as the `like` option, which this text replaces. */
  readonly like?: Parsed<Spec>;
}

export function placeholdersOf<Spec>({ items }: Parsed<Spec>): Placeholder<Spec>[] {
  return items.filter((item) => typeof item !== "string");
}

/**
 * Returns `items` together with their arity: one argument for each index up to the highest, plus one record
 * for all names.
 */
export function withArity<Spec>(items: Parsed<Spec>["items"]): Parsed<Spec> {
  let numbered = 0;
  let records = 0;
  const count = ({ path }: { path: Path }): void => {
    if (path[0] === RECORD) records = 1;
    else numbered = Math.max(numbered, path[0] + 1);
  };
  for (const item of items) {
    if (typeof item === "string") continue;
    count(item);
    item.counts.forEach(count);
  }
  return { items, arity: numbered + records };
}

export function argumentNumber(name: string, digits: string): number {
  const number = Number(digits);
  return number > MAX_PLACEHOLDERS ? overLimit(`${name}: argument number`, MAX_PLACEHOLDERS, number) : number;
}
