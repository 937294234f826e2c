// The shapes of what is made of other formats. `Node` is the inside of a format.

/** `maybe`. */
export interface OptionalShape<Node> {
  readonly kind: "optional";
  readonly fallback: string;
  readonly inner: Node;
}

export interface VariantShape<Node> {
  readonly kind: "variant";
  readonly tagKey: string;
  readonly cases: ReadonlyMap<string, Node>;
}

/** Any number of items, each an `inner`. */
export interface ListShape<Node> {
  readonly kind: "list";
  readonly open: string;
  readonly separator: string;
  /** The separator follows the last item too. */
  readonly isTerminated?: boolean;
  readonly close: string;
  readonly inner: Node;
}

/** An array of the arguments of `inner`. */
export interface TupleShape<Node> {
  readonly kind: "tuple";
  readonly inner: Node;
}

/** `contramap`. Without an inverse, it can't be read back. */
export interface MappedShape<Node> {
  readonly kind: "mapped";
  readonly inverse: ((value: unknown) => unknown) | undefined;
  readonly inner: Node;
}

export type StructureShape<Node> =
  OptionalShape<Node> | VariantShape<Node> | ListShape<Node> | TupleShape<Node> | MappedShape<Node>;
