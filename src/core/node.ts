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

/** Writes one argument. */
export interface Hole extends Described {
  readonly write: Write;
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
