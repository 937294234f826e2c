// Each structural combinator, described once as data. write-structure.ts runs it, the tags look into
// it, and it is the shape that the scanner reads. `Node` is the inside of a format.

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

/** Its shape, and what only writing needs. `list` and `tuple` have such a shape too, but a layout of their own. */
export type Structure<Node> =
  | (OptionalShape<Node> & { readonly isFallbackGiven: boolean })
  | (MappedShape<Node> & { readonly map: (value: unknown) => unknown })
  | VariantShape<Node>
  | ListShape<Node>
  | TupleShape<Node>;

/** The formats that it is made of. */
export function nodesIn<Node>(structure: Structure<Node>): Node[] {
  return structure.kind === "variant" ? [...structure.cases.values()] : [structure.inner];
}

/** The same, with `change` made to each of those. */
export function mapNodes<Node>(structure: Structure<Node>, change: (node: Node) => Node): Structure<Node> {
  if (structure.kind !== "variant") return { ...structure, inner: change(structure.inner) };
  return { ...structure, cases: new Map(Array.from(structure.cases, ([tag, node]) => [tag, change(node)])) };
}
