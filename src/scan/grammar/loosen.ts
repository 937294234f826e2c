// The pass for `spaces: "loose"`. It marks each literal so that a run of blanks matches any other run, and
// inserts a rule that skips blanks before each value.
import { isBlankText } from "./next.js";
import { type Blanks, mapChildRules, type Rule } from "./rules.js";

const BLANKS: Blanks = { kind: "blanks" };

/** Makes leading blanks optional at the start of a field, as they are at the start of the text. */
function withoutFirstBlanks([first, ...rest]: readonly Rule[]): Rule[] {
  if (first?.kind !== "literal") return first ? [first, ...rest] : [];
  const text = first.text.replace(/^[ \t]+/, "");
  return text ? [{ ...first, text }, ...rest] : [BLANKS, ...rest];
}

function loosenRule(rule: Rule, before: Rule | undefined): Rule | Rule[] {
  switch (rule.kind) {
    case "literal":
      return { ...rule, isLoose: true };
    case "number":
    case "text":
    case "value":
    case "date":
      return [BLANKS, mapChildRules(rule, loosen)];
    case "digits":
    case "piece":
      return before?.kind === "literal" ? [BLANKS, rule] : rule;
    case "escaped": {
      // Quoted or escaped blanks belong to the string, even under "loose".
      const [only, ...others] = rule.rules;
      const isString = only?.kind === "text" && only.extent !== "line" && others.length === 0;
      return [
        BLANKS,
        isString ? rule : { ...rule, rules: loosen(withoutFirstBlanks(rule.rules)), isLooseInside: true },
      ];
    }
    case "optional": {
      // Drop a blank fallback: it would match any of the blanks that are being skipped.
      const fallback = rule.fallback.filter((one) => one.kind !== "literal" || !isBlankText(one.text));
      return mapChildRules({ ...rule, fallback }, loosen);
    }
    case "list":
      return mapChildRules({ ...rule, separator: { ...rule.separator, isLoose: true } }, loosen);
    case "blanks":
    case "boundary":
    case "choice":
    case "pad":
    case "window":
      return mapChildRules(rule, loosen);
  }
}

export function loosen(rules: readonly Rule[]): Rule[] {
  return rules.flatMap((rule, at) => loosenRule(rule, rules[at - 1]));
}
