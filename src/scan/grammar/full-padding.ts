// The pass that keeps `greedy` out of the padding after it. The scanner accepts padding that is narrower than
// the format writes, so `greedy` could consume part of it: for example the blanks after a left-aligned
// string, which would leave that string empty. This pass makes a stricter copy of the grammar, in which all
// padding after a `greedy` must have its full width. The engine tries that copy first.
import {
  allRules,
  type DigitsRule,
  isGreedy,
  mapChildRules,
  mapScopeRules,
  type NumberRule,
  type PadRule,
  type Rule,
  type Scope,
  type WindowRule,
} from "./rules.js";

const isPadding = (rule: Rule): rule is PadRule | WindowRule => rule.kind === "pad" || rule.kind === "window";

const isPaddedGreedy = (rule: Rule): boolean => isPadding(rule) && allRules(rule.rules).some(isGreedy);

/**
 * Whether the rule may write a blank before its digits, as `% d` and `%e` do. Returns false under `"loose"`,
 * where that blank is skipped.
 */
function padsItself(rule: Rule): rule is NumberRule | DigitsRule {
  if (rule.kind === "number")
    return !rule.next.isLoose && rule.shape.kind !== "span" && rule.shape.spaceSign === true;
  if (rule.kind !== "digits") return false;
  const [first] = rule.pieces;
  return !rule.next.isLoose && first.kind === "number" && first.padding === "_";
}

function forbidInStrings(texts: readonly string[], rules: readonly Rule[]): Rule[] {
  return rules.map((rule) => {
    if (rule.kind === "text") return { ...rule, forbiddenTexts: texts };
    return rule.kind === "escaped" ? rule : mapChildRules(rule, (inner) => forbidInStrings(texts, inner));
  });
}

/** Returns the stricter copy of the grammar, or `undefined` if no padding follows a `greedy`. */
export function withFullPadding(root: Scope): Scope | undefined {
  // The literals at which the most recent `greedy` can end.
  let ends: string[] | undefined;
  let isChanged = false;
  // Padding around a `greedy` is exempt, and may still have any width. If the format has such padding, no
  // `greedy` can assume that the padding after it is full.
  const isBeforeFullPadding = !allRules(root.rules).some(isPaddedGreedy);

  function markRule(rule: Rule): Rule {
    if (isGreedy(rule)) {
      ends = rule.next.literals.map(({ text }) => text);
      return { ...rule, isBeforeFullPadding };
    }
    if (!ends || isPaddedGreedy(rule) || !(isPadding(rule) || padsItself(rule)))
      return mapChildRules(rule, markRules);
    isChanged = true;
    const texts = ends;
    const full = mapChildRules({ ...rule, requiresFullWidth: true }, (inner) =>
      forbidInStrings(texts, inner),
    );
    return rule.kind === "window"
      ? { ...(full as typeof rule), inlineFallback: markRules(rule.inlineFallback) }
      : full;
  }
  const markRules = (rules: readonly Rule[]): Rule[] => rules.map(markRule);

  const full = mapScopeRules(root, markRules);
  return isChanged ? full : undefined;
}
