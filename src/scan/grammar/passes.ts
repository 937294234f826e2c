// Builds a format's grammar and runs the passes over it, in this order:
//
//   1. greedy-strings.ts  for an error hint only: makes every string greedy
//   2. loosen.ts          for "loose" only: lets blanks vary
//   3. follow.ts          tells each rule what can follow it
//   4. two-readings.ts    marks numbers that could run into what follows them
//   5. search.ts          for `scanAll` only: adds boundaries
//   6. full-padding.ts    makes a stricter copy to try first, if padding follows a `greedy`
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

/** What a grammar is for: matching a whole text, searching, or testing the `greedy` error hint. */
export type Purpose = "whole" | "search" | "greedy";

export interface ReadyGrammar extends Grammar {
  /** The FIRST set of the whole format: what a match can start with. */
  readonly first: Next;
  /** A stricter copy of `root` that is tried first, if there is one. See full-padding.ts. */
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
