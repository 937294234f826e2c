// How a tag goes through a format.
import type { Node } from "../core/model.js";
import { checkSize } from "../core/plan.js";
import { TRUSTED } from "../core/trust.js";

/** An empty text that is no value. */
export function isEmptyLiteral(node: Node): boolean {
  return node.kind === "text" && node.text === "" && TRUSTED[node.origin].byParts;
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
