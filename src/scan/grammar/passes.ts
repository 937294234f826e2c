// The passes, in their order.
import type { Node } from "../../core/tree.js";
import { grammarOf } from "./build.js";
import { followScope } from "./follow.js";
import { withFullPadding } from "./full-padding.js";
import { withGreedyStrings } from "./greedy-strings.js";
import { loosen } from "./loosen.js";
import { EMPTY_NEXT, type Next } from "./next.js";
import { type Grammar, mapScopeRules, type Scope } from "./rules.js";
import { forSearch } from "./search.js";
import { markAmbiguities } from "./two-readings.js";

/** What a format is read for: a whole text, a search, or to see whether `greedy` would help. */
export type Purpose = "whole" | "search" | "greedy";

export interface ReadyGrammar extends Grammar {
  /** What a match can start with. */
  readonly first: Next;
  /** If there is one, it is tried before `root`. */
  readonly fullyPadded: Scope | undefined;
}

export function readyGrammar(node: Node, isLoose: boolean, purpose: Purpose): ReadyGrammar {
  let { root, csvDelimiters } = grammarOf(node);
  if (purpose === "greedy") root = mapScopeRules(root, withGreedyStrings);
  if (isLoose) root = mapScopeRules(root, loosen);
  const [followed, first] = followScope(root, {
    ...EMPTY_NEXT,
    mayEnd: true,
    mayEndMatch: purpose === "search",
    isLoose,
  });
  root = mapScopeRules(followed, markAmbiguities);
  if (purpose === "search") root = forSearch(root);
  return { root, csvDelimiters, first, fullyPadded: withFullPadding(root) };
}
