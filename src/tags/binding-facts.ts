// Facts about the nodes of a binding tag's template that hold for any arguments.
import { children, isStructural, roleOf } from "../core/children.js";
import { isWriter } from "../core/nodes.js";
import type { Node } from "../core/tree.js";
import { type Origin, TRUSTED } from "../core/trust.js";
import { once } from "../text/once.js";
import type { NodeGraph } from "./node-graph.js";

export interface BindingFacts {
  /** Whether the node always binds exactly one value, and writes no literal text. */
  readonly isOneValue: (node: Node) => boolean;
  readonly mayWriteText: (node: Node) => boolean;
  /** Whether the whole template has the same literal texts at each call. */
  readonly hasFixedTexts: () => boolean;
}

export function isKeyword(node: Node): boolean {
  return node.kind === "value" && node.binds === "keyword";
}

function isTrustedText({ origin }: { origin: Origin }, texts: readonly string[]): boolean {
  return TRUSTED[origin].byBindingTag && texts.some((text) => text !== "");
}

/** Whether a node has literal text of its own, not counting its children's. */
function hasOwnText(node: Node): boolean {
  if (node.kind === "text") return isTrustedText(node, [node.text]);
  if (node.kind === "parsed") return isTrustedText(node, node.items().texts);
  return node.kind === "list" ? node.separator !== "" : isKeyword(node);
}

/** Returns the number of holes in a node's plan, after the node has been rebuilt for binding. */
function holeCount(node: Node, countOf: (child: Node) => number): number {
  if (node.kind === "text") return TRUSTED[node.origin].byBindingTag ? 0 : 1;
  if (node.kind === "parsed" && TRUSTED[node.origin].byBindingTag) return node.items().holes.length;
  if (isWriter(node) || node.kind === "when" || !isStructural(node)) return 1;
  return children(node).reduce((sum, child) => sum + countOf(child), 0);
}

export function bindingFactsOf(graph: NodeGraph): BindingFacts {
  const holeCounts = once(() => graph.fold(holeCount));
  const isOneHole = (node: Node): boolean => holeCounts()(node) === 1;
  const variesInCount = (node: Node): boolean =>
    roleOf(node) === "repeats" || (isWriter(node) && !graph.inside(node).every(isOneHole));
  const varying = once(() => graph.nodesContaining(variesInCount));
  const writingText = once(() => graph.nodesContaining(hasOwnText));
  const isOneValue = (node: Node): boolean =>
    isOneHole(node) && !varying().has(node) && !writingText().has(node);
  const changesTexts = (node: Node): boolean =>
    isKeyword(node) || roleOf(node) === "repeats" || (roleOf(node) === "chooses" && !isOneValue(node));
  return {
    isOneValue,
    mayWriteText: (node) => writingText().has(node),
    hasFixedTexts: () => !graph.nodes.some(changesTexts),
  };
}
