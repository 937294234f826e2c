// The combinators that pick or repeat other formats, and change none of their text. Each is plain
// data: write-structure.ts runs it, the tags look into it, and the scanner reads by it.
import type { Node } from "./tree.js";

export type Structure = List | Optional | Variant | IfElse | Tupled | Mapped | Lazy;

/** `joined`, `unwords` and `unlines`: any number of items, each an `inner`. */
export interface List {
  readonly kind: "list";
  readonly separator: string;
  /** The separator follows the last item too. */
  readonly isTerminated: boolean;
  readonly inner: Node;
}

/** `maybe`. */
export interface Optional {
  readonly kind: "optional";
  readonly fallback: string;
  readonly isFallbackGiven: boolean;
  readonly inner: Node;
}

export interface Variant {
  readonly kind: "variant";
  readonly tagKey: string;
  readonly cases: ReadonlyMap<string, Node>;
}

/** A side that was given as a plain string is a bare text. */
export interface IfElse {
  readonly kind: "ifElse";
  readonly test: (value: unknown) => unknown;
  readonly yes: Node;
  readonly no: Node;
}

/** `tupled`: an array of the arguments of `inner`. */
export interface Tupled {
  readonly kind: "tupled";
  readonly inner: Node;
}

/** `contramap`. Without an inverse, it can't be read back. */
export interface Mapped {
  readonly kind: "mapped";
  readonly map: (value: unknown) => unknown;
  readonly inverse: ((value: unknown) => unknown) | undefined;
  readonly inner: Node;
}

/** What it stands for may not exist yet, so it has no children. `open` must wait for first use. */
export interface Lazy {
  readonly kind: "lazy";
  readonly open: () => Node;
}
