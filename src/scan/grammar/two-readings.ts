// A pass that marks where a text could have two readings: a number that could read on into what follows
// it, and the fixed widths that it would then give digits back to.
import { hasFreeWidth } from "../../calendar/codes/packed.js";
import { digitAt, radixOf } from "../readers/digits.js";
import { mapChildRules, mapScopeRules, type NumberRule, type Rule } from "./rules.js";

/** Whether a text that starts so could be a further part of the number. */
function continuesNumber({ shape }: NumberRule, text: string): boolean {
  if (shape.kind === "span") return /^(?:[\t ]+$|[\t ]*\d|s)/.test(text);
  const { separator } = shape;
  if (digitAt(text, 0) < radixOf(shape) || (separator && text[0] === separator[0])) return true;
  return shape.kind === "float" && /^[.ei]/i.test(text);
}

function mayGiveBack(rule: NumberRule): boolean {
  const { field, maxFixedLength, minBeforeNumber, mayBeItem, literals } = rule.next;
  if (field !== undefined && (maxFixedLength > 0 || minBeforeNumber === 0 || mayBeItem)) return true;
  return literals.some(({ text, role }) => role !== "fill" && continuesNumber(rule, text));
}

export function markAmbiguities(all: readonly Rule[]): readonly Rule[] {
  // Whether the run of digits that a number gave up may still go on here.
  let isInRun = false;

  function markRule(rule: Rule): Rule {
    switch (rule.kind) {
      case "literal":
        isInRun &&= /^[\da-z]*$/i.test(rule.text);
        return rule;
      case "number": {
        const givesBack = mayGiveBack(rule);
        isInRun ||= givesBack;
        return { ...rule, mayGiveBack: givesBack };
      }
      case "digits": {
        const mayReceiveDigits = isInRun;
        isInRun ||= hasFreeWidth(rule.pieces);
        return { ...rule, mayReceiveDigits };
      }
      case "pad": {
        // Its own width covers that of any padding at its start.
        const mayReceiveDigits = isInRun;
        isInRun = false;
        const marked = mapChildRules({ ...rule, mayReceiveDigits }, mark);
        isInRun ||= mayReceiveDigits;
        return marked;
      }
      case "list":
        return mapChildRules({ ...rule, item: mapScopeRules(rule.item, markWholeItem) }, mark);
      case "blanks":
      case "boundary":
      case "text":
      case "value":
      case "date":
      case "piece":
      case "choice":
      case "optional":
      case "window":
      case "escaped":
        return mapChildRules(rule, mark);
    }
  }

  /** Inner rules may be one of several ways, so they can start a run but not end one. */
  function mark(rules: readonly Rule[]): Rule[] {
    const wasInRun = isInRun;
    const marked = rules.map(markRule);
    isInRun ||= wasInRun;
    return marked;
  }

  return mark(all);
}

function markWholeItem(rules: readonly Rule[]): readonly Rule[] {
  if (rules.filter(({ kind }) => kind !== "blanks").length > 1) return rules;
  return rules.map((rule) => {
    if (rule.kind === "number") return { ...rule, isWholeItem: true };
    const isWrapper =
      rule.kind === "optional" ||
      (rule.kind === "escaped" && rule.endsByItself) ||
      (rule.kind === "choice" && rule.cases.length === 1);
    return isWrapper ? mapChildRules(rule, markWholeItem) : rule;
  });
}
