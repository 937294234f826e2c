// A pass used only for error hints. It turns each string into a `greedy`, so that explain.ts can check
// whether the text would then match.
import { mapChildRules, type Rule } from "./rules.js";

/** Makes each string greedy, except one that ends the format, which may span several lines. */
export function withGreedyStrings(rules: readonly Rule[], isLast: boolean = true): Rule[] {
  return rules.map((rule, at) => {
    const endsTheText = isLast && at === rules.length - 1;
    if (rule.kind === "text") return endsTheText ? rule : { ...rule, extent: "longest" };
    return mapChildRules(rule, (inner) => withGreedyStrings(inner, endsTheText));
  });
}
