// A pass for `greedy`. Padding may be narrower than it is written, so `greedy` could read on into it:
// into the blanks after a string, say, which would leave that string empty. So the text is first tried
// with all padding after a `greedy` at its full width.
import { allRules, changeInside, changeScope, type Rule, type Scope, type TextRule } from "./rules.js";

const isGreedy = (rule: Rule): rule is TextRule => rule.kind === "text" && rule.extent === "longest";

function keptFrom(texts: readonly string[], rules: readonly Rule[]): Rule[] {
  return rules.map((rule) => {
    if (rule.kind === "text") return { ...rule, neverHolds: texts };
    return rule.kind === "escaped" ? rule : changeInside(rule, (inner) => keptFrom(texts, inner));
  });
}

/** Gives `undefined` where no padding follows a `greedy`. */
export function withFullPadding(root: Scope): Scope | undefined {
  // The texts at which the last `greedy` can end.
  let ends: string[] | undefined;
  let isChanged = false;

  function fillRule(rule: Rule): Rule {
    if (isGreedy(rule)) ends = rule.next.literals.map(({ text }) => text);
    const isPadding = rule.kind === "pad" || rule.kind === "window";
    if (!ends || !isPadding || allRules(rule.rules).some(isGreedy)) return changeInside(rule, fill);
    isChanged = true;
    const texts = ends;
    const full = changeInside({ ...rule, isFull: true }, (inner) => keptFrom(texts, inner));
    return rule.kind === "window" ? { ...(full as typeof rule), otherwise: fill(rule.otherwise) } : full;
  }
  const fill = (rules: readonly Rule[]): Rule[] => rules.map(fillRule);

  const full = changeScope(root, fill);
  return isChanged ? full : undefined;
}
