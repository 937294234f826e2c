// Rebuilds one hole of an escaping tag. A node that contains markup is rebuilt around its escaped children.
// Any other node is escaped as one value.
//
// Whether a `lazy` contains markup is unknown until first use, so a node that contains a `lazy` is rebuilt
// in a way that makes the decision then.
import { changedNode } from "../combinators/inner.js";
import { isStructural, mapChildren, onlySuppliesValues } from "../core/children.js";
import { writerOf } from "../core/item.js";
import type { Node } from "../core/tree.js";
import { once } from "../text/once.js";
import { type Escape, type Escaper, isEmptyText, NAME } from "./escaper.js";
import { isLazy, type NodeGraph } from "./node-graph.js";

/**
 * Returns a node of one argument that `make` builds at first use. Unlike a user's `lazy`, it does not count
 * toward the limit on depth.
 */
function deferred(make: () => Node): Node {
  const open = once(make);
  const write = once(() => writerOf(open()));
  return { kind: "lazy", arity: 1, size: 1, name: "lazy", open, write: (value) => write()(value) };
}

/**
 * Returns the `Escape` for the nodes of `hole` that contain no markup, unless a `lazy` inside them turns out
 * to have some.
 */
function deferredEscape(escaper: Escaper, hole: Node, graph: NodeGraph, withLazy: ReadonlySet<Node>): Escape {
  const { write, isMarkup, graphOf, asOneValue, aroundMarkup } = escaper;
  const opened = once(() => {
    const all = graphOf(hole).open(NAME);
    const withMarkup = all.nodesContaining(isMarkup);
    return { withMarkup, escape: aroundMarkup(all, withMarkup, asOneValue) };
  });
  const holdsMarkup = (node: Node): boolean => opened().withMarkup.has(node);

  /**
   * `node` escapes its own values only if its parent turns out to contain markup, which is known only at run
   * time. Otherwise an ancestor escapes the whole text, and escaping here would do it twice.
   */
  function rebuilt(node: Node, insideOf: Escape, parentHoldsMarkup: () => boolean): Node {
    if (onlySuppliesValues(node))
      return mapChildren(node, (inner) => rebuilt(inner, insideOf, parentHoldsMarkup));
    if (node.arity === 1 && withLazy.has(node))
      return deferred(() => (parentHoldsMarkup() ? opened().escape(node) : node));
    // A node of several arguments can't be deferred, because currying writes each argument as it is passed.
    const escapeWhole = (text: string): string =>
      parentHoldsMarkup() && !holdsMarkup(node) ? write(text) : text;
    return changedNode(NAME, insideOf(node), escapeWhole);
  }

  const insideOf = graph.fold<Node>((node, resultOf) => {
    if (node.arity === 1 || !withLazy.has(node) || !isStructural(node)) return node;
    return mapChildren(node, (child) =>
      isEmptyText(child) ? child : rebuilt(child, resultOf, () => holdsMarkup(node)),
    );
  });
  return (node) => (withLazy.has(node) ? rebuilt(node, insideOf, () => true) : asOneValue(node));
}

export function escapedHole(escaper: Escaper, hole: Node): Node {
  const { isMarkup, graphOf, asOneValue, aroundMarkup } = escaper;
  const graph = graphOf(hole);
  const withLazy = graph.nodesContaining(isLazy);
  const escapeRest = withLazy.size > 0 ? deferredEscape(escaper, hole, graph, withLazy) : asOneValue;
  return aroundMarkup(graph, graph.nodesContaining(isMarkup), escapeRest)(hole);
}
