// Makes each kind of node.
import type { FieldNode, Group, Key, Node, SequenceNode, Shape, TextNode } from "./model.js";
import type { Origin } from "./trust.js";

export function textNode(text: string, origin: Origin): TextNode {
  return { kind: "text", arity: 0, size: 1, text, origin };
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

/** Fast path: `sequenceOf` for the two members of a `%`. */
export function pairOf(left: Node, right: Node): SequenceNode {
  return {
    kind: "sequence",
    arity: left.arity + right.arity,
    size: left.size + right.size,
    members: [left, right],
  };
}

export function groupNode(name: string, inner: Node, fill: Group["fill"], shape?: Shape): Group {
  return { kind: "group", arity: inner.arity, size: inner.size + 1, name, shape, inner, fill };
}

export function fieldNode(inner: Node, keys: readonly Key[]): FieldNode {
  return { kind: "field", arity: 1, size: inner.size + 1, inner, keys };
}
