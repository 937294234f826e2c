// The pass that marks where a text could have two readings. It sets `mayGiveBack` on each number that could
// run into what follows it, and `mayReceiveDigits` on the fixed-width fields that would get those digits. For
// `d` directly before `%H`, the number in "12309" first takes all five digits, and must give "09" back.
import { hasFreeWidth } from "../../calendar/codes/packed.js";
import { digitAt, radixOf } from "../readers/digits.js";
import { mapChildRules, mapScopeRules, type NumberRule, type Rule } from "./rules.js";

/** Whether `text`, placed right after the number, could be parsed as more of the number. */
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
  // Whether digits that an earlier number gave back may reach the current rule.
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
        // This padding's width includes any padding nested at its start, so the nested padding does not need
        // `mayReceiveDigits`.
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

  /**
   * Marks a sequence. It may be only one of several alternatives, so it can set `isInRun` but not clear it.
   */
  function mark(rules: readonly Rule[]): Rule[] {
    const wasInRun = isInRun;
    const marked = rules.map(markRule);
    isInRun ||= wasInRun;
    return marked;
  }

  return mark(all);
}

/** Sets `isWholeItem` on a number that makes up a list's entire item. */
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
