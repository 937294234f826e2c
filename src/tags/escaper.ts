// The steps that rebuild a format so that its values are escaped and its markup is not.
import { changedNode } from "../combinators/inner.js";
import { children, isStructural, mapChildren, onlySuppliesValues } from "../core/children.js";
import { writerOf } from "../core/item.js";
import { textNode } from "../core/nodes.js";
import type { Node, Shape, Write } from "../core/tree.js";
import { isEmptyLiteral } from "../core/trust.js";
import { FormatError, prefixError } from "../errors/error.js";
import { NodeGraph } from "./node-graph.js";

export const NAME = "escapingTag";

export type Escape = (node: Node) => Node;

export function isEmptyText(node: Node): boolean {
  if (node.kind === "text") return node.text === "";
  return node.kind === "sequence" && node.members.every(isEmptyLiteral);
}

/**
 * Returns the shape of `inner` once escaped. If `through` is a readable escape of a plain string, such as
 * `urlEncoded(s)`, `scan` can undo the same escape around any format.
 */
function shapeOfEscape(through: Node, inner: Node): Shape {
  const shape = through.kind === "transform" ? through.shape : undefined;
  const isEscape = shape?.kind === "escaped" || shape?.kind === "quoted";
  const isOfString = isEscape && shape.inner.kind === "value" && shape.inner.shape?.kind === "text";
  return isOfString ? { ...shape, inner } : { kind: "unreadable", inner };
}

function refuseMarkupIn(node: Node): never {
  const maker = "name" in node ? node.name : "another tag";
  throw new FormatError(
    "argument",
    `${NAME}: a format made by ${maker} holds markup, and could break it: move it inside the markup's holes, use joined, maybe, variant or ifElse for a list or a choice, or vouch for the whole with trusted`,
  );
}

/** The operations of one escaping tag. */
export interface Escaper {
  /** Escapes a text. */
  readonly write: Write;
  readonly isMarkup: (node: Node) => boolean;
  /** Returns the nodes of a hole's format, without the nodes inside markup. */
  readonly graphOf: (hole: Node) => NodeGraph;
  /** Escapes the whole text of a node. */
  readonly asOneValue: Escape;
  /**
   * Rebuilds the nodes in `withMarkup`, leaving their markup alone. `escapeRest` handles their other
   * children.
   */
  readonly aroundMarkup: (graph: NodeGraph, withMarkup: ReadonlySet<Node>, escapeRest: Escape) => Escape;
}

export function escaperOf(through: Node, tag: symbol): Escaper {
  const write = writerOf(through);
  const isMarkup = (node: Node): boolean => node.kind === "markup" && node.tag === tag;

  function escapeText(text: string): string {
    try {
      return write(text);
    } catch (error) {
      throw prefixError("", error);
    }
  }

  function asOneValue(node: Node): Node {
    if (node.kind === "text") return textNode(escapeText(node.text), "hole");
    if (onlySuppliesValues(node)) return mapChildren(node, asOneValue);
    return changedNode(NAME, node, write, (inner) => shapeOfEscape(through, inner));
  }

  function aroundMarkup(graph: NodeGraph, withMarkup: ReadonlySet<Node>, escapeRest: Escape): Escape {
    const rebuilt = graph.fold<Node>((node, resultOf) => {
      if (!withMarkup.has(node) || isMarkup(node)) return node;
      if (!isStructural(node)) return refuseMarkupIn(node);
      const escaped: Escape = (child) =>
        withMarkup.has(child) || isEmptyText(child) ? resultOf(child) : escapeRest(child);
      return mapChildren(node, escaped, escapeText);
    });
    return (node) => (withMarkup.has(node) ? rebuilt(node) : escapeRest(node));
  }

  const graphOf = (hole: Node): NodeGraph =>
    new NodeGraph(hole, (node) => (isMarkup(node) ? [] : children(node)));
  return { write, isMarkup, graphOf, asOneValue, aroundMarkup };
}
