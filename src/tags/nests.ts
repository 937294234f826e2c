// How a tag looks into a format: through its structural combinators, and through nothing else.

import type { Group, Node, Structure, Writer } from "../core/model.js";
import { fieldNode } from "../core/nodes.js";
import { checkSize } from "../core/plan.js";
import { mapNodes, nodesIn } from "../core/structure.js";
import { TRUSTED } from "../core/trust.js";

export function structureOf(writer: Writer): Structure | undefined {
  return writer.structure;
}

export function isStructural(node: Node): boolean {
  switch (node.kind) {
    case "sequence":
      return node.markupOf === undefined;
    case "field":
      return true;
    case "writer":
      return structureOf(node) !== undefined;
    case "group":
      return node.gate !== undefined || node.isIndentation === true;
    default:
      return false;
  }
}

/** The nodes that stand directly inside any node. */
export function insideOf(node: Node): readonly Node[] {
  if (node.kind === "sequence") return node.members;
  if (node.kind === "group") return [node.inner, ...(node.holds ?? [])];
  if (node.kind !== "writer") return "inner" in node ? [node.inner] : [];
  const structure = structureOf(node);
  return structure ? nodesIn(structure) : node.holds;
}

/** An empty text that is no value. */
export function isEmptyLiteral(node: Node): boolean {
  return node.kind === "text" && node.text === "" && TRUSTED[node.origin].byParts;
}

/** An empty fallback writes nothing, and stays so. */
export function mapStructure(
  structure: Structure,
  changeNode: (node: Node) => Node,
  changeFallback: (text: string) => string,
): Structure {
  const changed = mapNodes(structure, changeNode);
  const hasFallback = changed.kind === "optional" && changed.fallback !== "";
  return hasFallback ? { ...changed, fallback: changeFallback(changed.fallback) } : changed;
}

export function withInner(node: Extract<Node, { inner: Node }>, inner: Node): Node {
  if (node.kind === "field") return fieldNode(inner, node.keys);
  return { ...node, inner, size: inner.size + 1 } satisfies Group;
}

/**
 * Gives each node a result, from the inside out. `make` may ask for those of the nodes that `look`
 * gave. A chain can be long, so a stack takes the place of recursion.
 */
export function foldNest<T>(
  root: Node,
  look: (node: Node) => readonly Node[],
  make: (node: Node, resultOf: (inside: Node) => T, inside: readonly Node[]) => T,
): T {
  checkSize(root);
  const results = new Map<Node, T>();
  const resultOf = (node: Node): T => results.get(node) as T;
  const pending: { node: Node; inside?: readonly Node[] }[] = [{ node: root }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node } = next;
    if (results.has(node)) continue;
    if (next.inside) results.set(node, make(node, resultOf, next.inside));
    else {
      const inside = look(node);
      pending.push({ node, inside });
      for (const one of inside) pending.push({ node: one });
    }
  }
  return resultOf(root);
}
