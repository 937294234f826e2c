// The passes, in their order.
import type { Node } from "../../core/tree.js";
import { grammarOf } from "./build.js";
import { followScope } from "./follow.js";
import { withFullPadding } from "./full-padding.js";
import { withGreedyStrings } from "./greedy-strings.js";
import { loosen } from "./loosen.js";
import { type Next, NOTHING } from "./next.js";
import { changeScope, type Grammar, type Scope } from "./rules.js";
import { forSearch } from "./search.js";
import { markTwoReadings } from "./two-readings.js";

/** What a format is read for: a whole text, a search, or to see whether `greedy` would help. */
export type Purpose = "whole" | "search" | "greedy";

export interface ReadyGrammar extends Grammar {
  /** What a match can start with. */
  readonly first: Next;
  /** If there is one, it is tried before `root`. */
  readonly fullyPadded: Scope | undefined;
}

export function readyGrammar(node: Node, isLoose: boolean, purpose: Purpose): ReadyGrammar {
  let { root, csvMarks } = grammarOf(node);
  if (purpose === "greedy") root = changeScope(root, withGreedyStrings);
  if (isLoose) root = changeScope(root, loosen);
  const [followed, first] = followScope(root, {
    ...NOTHING,
    mayEnd: true,
    isOpen: purpose === "search",
    isLoose,
  });
  root = changeScope(followed, markTwoReadings);
  if (purpose === "search") root = forSearch(root);
  return { root, csvMarks, first, fullyPadded: withFullPadding(root) };
}
