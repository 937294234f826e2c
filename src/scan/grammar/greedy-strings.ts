// A pass for error messages: each string reads as `greedy` does, to see whether that would help.
import { mapChildRules, type Rule } from "./rules.js";

/** A string at the very end stays as it is, as it may take several lines. */
export function withGreedyStrings(rules: readonly Rule[], isLast: boolean = true): Rule[] {
  return rules.map((rule, at) => {
    const endsTheText = isLast && at === rules.length - 1;
    if (rule.kind === "text") return endsTheText ? rule : { ...rule, extent: "longest" };
    return mapChildRules(rule, (inner) => withGreedyStrings(inner, endsTheText));
  });
}
