// What the run-time parsers give.
import type { PassThrough } from "../core/tree.js";
import { MAX_PLACEHOLDERS, overLimit } from "../errors/limits.js";

/** Stands in a path for the last argument, the record that names are read from. */
export const RECORD = -1;

/** The index of an argument, and keys into it. */
export type Path = readonly [index: number, ...keys: string[]];

/** A width or a precision that an argument gives. */
export interface Count {
  readonly path: Path;
  readonly check: (value: unknown) => number;
}

export interface Placeholder<Spec = unknown> {
  /** As it was written, and the offset where it stands. */
  readonly written: string;
  readonly at: number;
  /** `written`, cut short for errors. */
  readonly name: string;
  readonly spec: Spec;
  readonly path: Path;
  readonly counts: readonly Count[];
  readonly write: (value: unknown, counts?: number[]) => string;
  readonly passThrough: PassThrough;
  /** Where its shape does not tell. */
  readonly binds?: "primitive" | undefined;
}

export interface Parsed<Spec = unknown> {
  /** Texts at the even places, and placeholders between them. */
  readonly items: readonly (string | Placeholder<Spec>)[];
  readonly arity: number;
  /** The literal that this text was loaded in place of. */
  readonly like?: Parsed<Spec>;
}

export function placeholdersOf<Spec>({ items }: Parsed<Spec>): Placeholder<Spec>[] {
  return items.filter((item) => typeof item !== "string");
}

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
