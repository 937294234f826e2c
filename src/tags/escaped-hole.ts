// What a hole of an escaping tag becomes. A part of it is looked into if it holds markup, and else is
// escaped as a whole. For a part that holds a `lazy`, that is known only at first use, so such a part is
// rebuilt to go either way.
import { changedNode } from "../combinators/inner.js";
import { isStructural, mapChildren } from "../core/children.js";
import { writerOf } from "../core/item.js";
import type { Node } from "../core/tree.js";
import { once } from "../text/once.js";
import { type Escape, type Escaper, isEmptyText, isNamedField, NAME } from "./escaper.js";
import { isLazy, type NodeGraph } from "./node-graph.js";

/** A format of one argument that is made at first use. It is no level of a value, so it is not counted. */
function deferred(make: () => Node): Node {
  const open = once(make);
  const write = once(() => writerOf(open()));
  return { kind: "lazy", arity: 1, size: 1, name: "lazy", open, write: (value) => write()(value) };
}

/** For the parts of `hole` in which no markup is seen yet. */
function deferredEscape(escaper: Escaper, hole: Node, graph: NodeGraph, withLazy: ReadonlySet<Node>): Escape {
  const { write, isMarkup, graphOf, asOneValue, aroundMarkup } = escaper;
  const opened = once(() => {
    const all = graphOf(hole).open(NAME);
    const holders = all.nodesContaining(isMarkup);
    return { holders, escape: aroundMarkup(all, holders, asOneValue) };
  });
  const holdsMarkup = (node: Node): boolean => opened().holders.has(node);

  /** A part escapes its own values only if the part around it is looked into. Else that escapes all its text. */
  function rebuilt(node: Node, insideOf: Escape, isOuterLookedInto: () => boolean): Node {
    if (isNamedField(node)) return mapChildren(node, (inner) => rebuilt(inner, insideOf, isOuterLookedInto));
    if (node.arity === 1 && withLazy.has(node))
      return deferred(() => (isOuterLookedInto() ? opened().escape(node) : node));
    // A format of several arguments can't be made later, as each is written when it is given.
    const escapeWhole = (text: string): string =>
      isOuterLookedInto() && !holdsMarkup(node) ? write(text) : text;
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
