// A pass for `spaces: "loose"`: a run of blanks matches any other, and blanks may stand before a value.
import { isBlankText } from "./next.js";
import { type Blanks, mapChildRules, type Rule } from "./rules.js";

const BLANKS: Blanks = { kind: "blanks" };

/** At the start of a field, as at that of the text, blanks need not be there. */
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
      // Blanks that were quoted or escaped are a part of a string, however loose the rest is.
      const [only, ...others] = rule.rules;
      const isString = only?.kind === "text" && only.extent !== "line" && others.length === 0;
      return [
        BLANKS,
        isString ? rule : { ...rule, rules: loosen(withoutFirstBlanks(rule.rules)), isLooseInside: true },
      ];
    }
    case "optional": {
      // Among blanks that are passed over, a blank fallback would always be found.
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
