// What a format is made of: a tree that composing adds to and never changes.
import type { Shape } from "./shape.js";

export type Write = (value: unknown) => string;
export type Finish = (result: unknown) => unknown;

interface Described {
  /** For messages. */
  readonly name: string;
  /** Absent where the part can't be read back. */
  readonly shape?: Shape | undefined;
}

/** Flags for the values that a hole writes just as a template literal does. */
export const STRINGS = 1;
export const SAFE_INTEGERS = 2;

/** Writes one argument. */
export interface Hole extends Described {
  readonly write: Write;
  /** Which values the runner may write without calling `write`. */
  readonly bare: number;
}

/** Hands what `inner` gives to `finish`. */
export interface Wrap extends Described {
  readonly inner: Node;
  readonly finish: Finish;
}

/** Takes several arguments and runs itself. `first` is the index of its first one. */
export interface Block extends Described {
  readonly arity: number;
  readonly writeAll: (args: readonly unknown[], first: number) => string;
  readonly curry: (done: (text: string) => unknown, first: number) => unknown;
}

/** An array is its members, one after another. */
export type Node = string | Hole | Wrap | Block | Node[];
