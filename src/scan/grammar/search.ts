// A pass for `scanAll`: where a match may start and end, so that none is cut out of something longer.
import { type Boundary, changeInside, type DateRule, type Rule, someRule } from "./rules.js";

const boundary = (of: Boundary["of"]): Boundary => ({ kind: "boundary", of });

function dateStart(first: Rule | undefined): Boundary[] {
  if (first?.kind === "literal") return /^\d/.test(first.text) ? [boundary("digits")] : [];
  if (first?.kind === "digits") {
    const [piece] = first.pieces;
    return [boundary(piece.kind === "number" && !piece.range ? "signed digits" : "digits")];
  }
  const isName =
    first?.kind === "piece" && first.piece.kind === "word" && first.piece.unit !== "half of the day";
  return isName ? [boundary("name")] : [];
}

function dateEnd(last: Rule | undefined): Boundary[] {
  const isAtRisk = last?.kind === "digits" && last.next.isOpen && !last.next.mayBeDigit;
  return isAtRisk ? [boundary("last digits")] : [];
}

function boundDate(rule: DateRule): Rule {
  const { rules } = rule;
  return { ...rule, rules: [...dateStart(rules[0]), ...rules, ...dateEnd(rules.at(-1))] };
}

const isLineBreak = (rule: Rule): boolean => rule.kind === "literal" && /[\r\n]/.test(rule.text);

interface Around {
  /** The fill before the padding around the rules, or `""`; if there is padding. */
  readonly fillBefore?: string | undefined;
  /** They read a field whose end is known, and not the open text. */
  readonly isInField?: boolean;
}

function searchRule(rule: Rule, around: Around): Rule | Rule[] {
  const inside = (one: Rule, more?: Around): Rule =>
    changeInside(one, (inner) => forSearch(inner, { ...around, ...more }));
  switch (rule.kind) {
    case "number": {
      // The format's own point or comma says that the digits around it are several numbers.
      const boundaries = rule.next.mayBeMark ? [] : [boundary("number")];
      if (rule.shape.kind === "float") boundaries.push(boundary("infinity"));
      return [...boundaries, { ...rule, isInProse: !around.isInField }];
    }
    case "text":
      return { ...rule, fillBefore: around.fillBefore };
    case "date":
      return boundDate(rule);
    case "pad":
      return inside(rule, { fillBefore: around.fillBefore || rule.before });
    case "window":
      return inside(
        { ...rule, startsInLine: !someRule(rule.rules, isLineBreak) },
        { fillBefore: around.fillBefore || rule.before, isInField: true },
      );
    case "escaped":
      return inside(rule, { isInField: true });
    default:
      return inside(rule);
  }
}

export function forSearch(rules: readonly Rule[], around: Around = {}): Rule[] {
  return rules.flatMap((rule) => searchRule(rule, around));
}
