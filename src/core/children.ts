// The children of each kind of node, and what the node does with them. Code that treats many kinds of node
// alike, as the tags and the tables do, traverses a format through this file.
import { once } from "../text/once.js";
import { chainNode, fieldNode, sequenceOf, sizeAround } from "./nodes.js";
import type { Structure } from "./structure.js";
import type {
  ChainNode,
  FieldNode,
  IndentNode,
  Node,
  PartialNode,
  SequenceNode,
  StructureNode,
  WhenNode,
} from "./tree.js";
import { AS_TEXT, structureWriter } from "./write-structure.js";

export function children(node: Node | Structure): readonly Node[] {
  switch (node.kind) {
    case "text":
    case "value":
    case "plural":
    case "multiValue":
    case "foreign":
    case "lazy":
      return [];
    case "chain":
      return [node.left, node.right];
    case "sequence":
      return node.members;
    case "variant":
      return [...node.cases.values()];
    case "ifElse":
      return [node.yes, node.no];
    case "composite":
      return node.items;
    case "parsed":
      return node.conversions ?? [];
    case "parts":
      return node.through ? [node.inner, node.through] : [node.inner];
    case "field":
    case "partial":
    case "markup":
    case "list":
    case "optional":
    case "tupled":
    case "mapped":
    case "when":
    case "transform":
    case "indent":
    case "into":
    case "call":
      return [node.inner];
  }
}

/**
 * A node that arranges the texts of its children without looking at them, and so can be rebuilt around
 * other children. The tags look inside these nodes, and treat any other node as one value.
 */
export type Structural =
  ChainNode | SequenceNode | FieldNode | PartialNode | WhenNode | IndentNode | StructureNode;

/**
 * What a structural node does with its children. The tags, CSV cells and `zeroPad` handle a node by its role
 * instead of its kind.
 */
type Role =
  /** Writes each child once, in order. */
  | "joins"
  /** Writes one of its children, or a fallback text. */
  | "chooses"
  /** Writes its child a number of times that depends on the argument, possibly never. */
  | "repeats"
  /** Writes its child once, and only changes which arguments the child gets. */
  | "adapts";

const ROLES: Record<Structural["kind"], Role> & Record<Exclude<Node, Structural>["kind"], undefined> = {
  chain: "joins",
  sequence: "joins",
  indent: "joins",
  optional: "chooses",
  variant: "chooses",
  ifElse: "chooses",
  list: "repeats",
  when: "repeats",
  field: "adapts",
  partial: "adapts",
  tupled: "adapts",
  mapped: "adapts",
  lazy: "adapts",
  text: undefined,
  value: undefined,
  markup: undefined,
  parsed: undefined,
  composite: undefined,
  plural: undefined,
  transform: undefined,
  into: undefined,
  parts: undefined,
  call: undefined,
  multiValue: undefined,
  foreign: undefined,
};

/** Returns `undefined` for a node that is not structural. */
export function roleOf(node: Node): Role | undefined {
  return ROLES[node.kind];
}

export function isStructural(node: Node): node is Structural {
  return roleOf(node) !== undefined;
}

/**
 * Whether a node is a named `field` or a `partial`, which only says where the values of its child come from.
 * A tag wraps that child instead of the node, so that `parts` still reports each value and its key.
 */
export function onlySuppliesValues(node: Node): node is FieldNode | PartialNode {
  return node.kind === "partial" || (node.kind === "field" && node.keys.length > 0);
}

export function structuralChildren(node: Node): readonly Node[] {
  return isStructural(node) ? children(node) : [];
}

/**
 * Returns a copy of `node` with each child replaced by `change(child)`. `changeFallback` does the same for
 * the fallback text of a `maybe`, unless that text is empty.
 */
export function mapChildren(
  node: Structural,
  change: (child: Node) => Node,
  changeFallback: (text: string) => string = String,
): Node {
  switch (node.kind) {
    case "chain":
      return chainNode(change(node.left), change(node.right));
    case "sequence":
      return sequenceOf(node.members.map((member) => change(member)));
    case "field":
      return fieldNode(change(node.inner), node.keys);
    case "partial":
    case "when":
    case "indent": {
      const inner = change(node.inner);
      return { ...node, inner, size: inner.size + 1 };
    }
    case "list":
    case "tupled":
    case "mapped":
      return structureNode(node.name, { ...node, inner: change(node.inner) });
    case "optional": {
      const fallback = node.fallback && changeFallback(node.fallback);
      return structureNode(node.name, { ...node, inner: change(node.inner), fallback });
    }
    case "variant": {
      const cases = new Map(Array.from(node.cases, ([tag, child]) => [tag, change(child)]));
      return structureNode(node.name, { ...node, cases });
    }
    case "ifElse":
      return structureNode(node.name, { ...node, yes: change(node.yes), no: change(node.no) });
    case "lazy":
      return structureNode(node.name, { kind: "lazy", open: once(() => change(node.open())) });
  }
}

export function structureNode(name: string, structure: Structure): StructureNode {
  const write = structureWriter(name, structure, AS_TEXT);
  return { ...structure, arity: 1, size: sizeAround(children(structure)), name, write };
}
