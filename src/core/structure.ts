// Structures: the combinators of one argument that choose, repeat or adapt other formats without changing
// their text. Each is plain data, which write-structure.ts runs and which the tags and the scanner inspect.
import type { Node } from "./tree.js";

export type Structure = List | Optional | Variant | IfElse | Tupled | Mapped | Lazy;

/** `joined`, `unwords` and `unlines`: any number of items, each written by `inner`. */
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

/** `variant`: the property `tagKey` of the argument selects a case. */
export interface Variant {
  readonly kind: "variant";
  readonly tagKey: string;
  readonly cases: ReadonlyMap<string, Node>;
}

/** `ifElse`. A side that was passed as a plain string is a `text` node. */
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

/** `contramap`. `scan` needs `inverse` to read the value back. */
export interface Mapped {
  readonly kind: "mapped";
  readonly map: (value: unknown) => unknown;
  readonly inverse: ((value: unknown) => unknown) | undefined;
  readonly inner: Node;
}

/**
 * `lazy`. The target format may not exist yet, so the node has no children. Call `open` only at first use.
 */
interface Lazy {
  readonly kind: "lazy";
  readonly open: () => Node;
}
