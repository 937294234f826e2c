// What a part of a template may bind, whatever its arguments are.
import { children, isStructural } from "../core/children.js";
import type { Node } from "../core/model.js";
import { isWriter } from "../core/nodes.js";
import { TRUSTED } from "../core/trust.js";
import { lazy } from "../text/lazy.js";
import type { Nest } from "./nest.js";

export interface Facts {
  /** It always binds just one value, and writes no literal text. */
  readonly isOneValue: (node: Node) => boolean;
  readonly mayWriteText: (node: Node) => boolean;
}

export function isKeyword(node: Node): boolean {
  return node.kind === "value" && node.binds === "keyword";
}

function hasOwnText(node: Node): boolean {
  if (isKeyword(node)) return true;
  if (node.kind === "list") return node.separator !== "";
  if (node.kind !== "text" && node.kind !== "parsed") return false;
  const texts = node.kind === "text" ? [node.text] : node.items().texts;
  return TRUSTED[node.origin].byBindingTag && texts.some((text) => text !== "");
}

/** How many holes the plan of a node has, once it is bound. */
function holeCount(node: Node, countOf: (child: Node) => number): number {
  if (node.kind === "text") return TRUSTED[node.origin].byBindingTag ? 0 : 1;
  if (node.kind === "parsed" && TRUSTED[node.origin].byBindingTag) return node.items().holes.length;
  if (isWriter(node) || node.kind === "when" || !isStructural(node)) return 1;
  return children(node).reduce((sum, child) => sum + countOf(child), 0);
}

export function factsOf(nest: Nest): Facts {
  const holeCounts = lazy(() => nest.fold(holeCount));
  const isOneHole = (node: Node): boolean => holeCounts()(node) === 1;
  const variesInCount = (node: Node): boolean =>
    node.kind === "list" || node.kind === "when" || (isWriter(node) && !nest.inside(node).every(isOneHole));
  const varying = lazy(() => nest.holders(variesInCount));
  const writingText = lazy(() => nest.holders(hasOwnText));
  return {
    isOneValue: (node) => isOneHole(node) && !varying().has(node) && !writingText().has(node),
    mayWriteText: (node) => writingText().has(node),
  };
}
