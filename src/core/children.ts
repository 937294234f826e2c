// What stands inside each kind of node. The tags and the tables look into a format through here;
// only the two layouts, in plan.ts and flat.ts, follow the members themselves.
import { once } from "../text/once.js";
import { chainNode, fieldNode, sequenceOf, sizeAround } from "./nodes.js";
import type { Structure } from "./structure.js";
import type {
  ChainNode,
  FieldNode,
  IndentNode,
  Node,
  SequenceNode,
  StructureNode,
  WhenNode,
} from "./tree.js";
import { AS_TEXT, structureWriter } from "./write-structure.js";

export function children(node: Node | Structure): readonly Node[] {
  switch (node.kind) {
    case "text":
    case "value":
    case "parsed":
    case "plural":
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
    case "parts":
      return node.through ? [node.inner, node.through] : [node.inner];
    case "field":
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

/** It arranges its children and changes none of their text, so it can be rebuilt around others. */
export type Structural = ChainNode | SequenceNode | FieldNode | WhenNode | IndentNode | StructureNode;

/** The tags look into these, and into nothing else. */
export function isStructural(node: Node): node is Structural {
  switch (node.kind) {
    case "chain":
    case "sequence":
    case "field":
    case "when":
    case "indent":
    case "list":
    case "optional":
    case "variant":
    case "ifElse":
    case "tupled":
    case "mapped":
    case "lazy":
      return true;
    case "text":
    case "value":
    case "markup":
    case "parsed":
    case "composite":
    case "plural":
    case "transform":
    case "into":
    case "parts":
    case "call":
    case "foreign":
      return false;
  }
}

export function structuralChildren(node: Node): readonly Node[] {
  return isStructural(node) ? children(node) : [];
}

/** `node`, with `change` made to each child. `changeFallback` gets the fallback of a `maybe`, unless it is empty. */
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
