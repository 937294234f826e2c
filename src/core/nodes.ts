// Makes each kind of node.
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
  // Even an empty one is a part, or doubling it would never come to the limit.
  return { kind: "sequence", arity, size: size || 1, members };
}

export function chainNode(left: Node, right: Node): ChainNode {
  return { kind: "chain", arity: left.arity + right.arity, size: left.size + right.size, left, right };
}

/** The size of a node that holds these. */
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

/** What every group has. It takes the arguments of `inner`. */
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
