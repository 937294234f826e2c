// Constructors for the common kinds of node.
import type {
  ChainNode,
  CompositeNode,
  FieldNode,
  Fill,
  Group,
  GroupBase,
  Key,
  Node,
  SequenceNode,
  Shape,
  TextNode,
  Write,
  Writer,
} from "./tree.js";
import type { Origin } from "./trust.js";

export function textNode(text: string, origin: Origin, raw: string = text): TextNode {
  return { kind: "text", arity: 0, size: 1, text, raw, origin };
}

export function litNode(text: string): Node {
  return sequenceOf([textNode(text, "template")]);
}

export function sequenceOf(members: readonly Node[]): SequenceNode {
  let arity = 0;
  let size = 0;
  for (let at = 0; at < members.length; at++) {
    arity += members[at].arity;
    size += members[at].size;
  }
  // An empty sequence has size 1, or repeatedly doubling it would never reach the limit on size.
  return { kind: "sequence", arity, size: size || 1, members };
}

export function chainNode(left: Node, right: Node): ChainNode {
  return { kind: "chain", arity: left.arity + right.arity, size: left.size + right.size, left, right };
}

/** Returns the size of a node with these children. */
export function sizeAround(nodes: readonly Node[]): number {
  return nodes.reduce((sum, { size }) => sum + size, 1);
}

export function compositeNode(
  name: string,
  items: readonly Node[],
  write: Write,
  shape?: Shape,
): CompositeNode {
  return { kind: "composite", arity: 1, size: sizeAround(items), name, write, items, shape };
}

/** Returns the members that every group has. The group takes the same arguments as `inner`. */
export function groupNode<Kind extends Group["kind"]>(
  kind: Kind,
  name: string,
  inner: Node,
  fill: Fill,
): GroupBase & { kind: Kind } {
  return { kind, arity: inner.arity, size: inner.size + 1, name, inner, fill };
}

export function isWriter(node: Node): node is Writer {
  return (node as Partial<Writer>).write !== undefined;
}

export function fieldNode(inner: Node, keys: readonly Key[]): FieldNode {
  return { kind: "field", arity: 1, size: inner.size + 1, inner, keys };
}
