// Makes each kind of node.
import type { FieldNode, Group, Key, Node, SequenceNode, Shape } from "./model.js";

export function litNode(text: string): Node {
  return sequenceOf([text]);
}

export function sequenceOf(members: (string | Node)[], isVouchedFor: boolean = true): SequenceNode {
  let arity = 0;
  let size = 0;
  for (let at = 0; at < members.length; at++) {
    const member = members[at];
    if (typeof member !== "string") {
      arity += member.arity;
      size += member.size;
    } else if (member !== "") size++;
  }
  // Even an empty one is a part, or doubling it would never come to the limit.
  return { kind: "sequence", arity, size: size || 1, members, isVouchedFor };
}

/** Fast path: `sequenceOf` for the two members of a `%`. */
export function pairOf(left: Node, right: string | Node): SequenceNode {
  const isText = typeof right === "string";
  const arity = left.arity + (isText ? 0 : right.arity);
  return {
    kind: "sequence",
    arity,
    size: left.size + (isText ? 1 : right.size),
    members: [left, right],
    isVouchedFor: false,
  };
}

export function groupNode(name: string, inner: Node, fill: Group["fill"], shape?: Shape): Group {
  return { kind: "group", arity: inner.arity, size: inner.size + 1, name, shape, inner, fill };
}

export function fieldNode(inner: Node, keys: readonly Key[]): FieldNode {
  return { kind: "field", arity: 1, size: inner.size + 1, inner, keys };
}
