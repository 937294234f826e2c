// A pass for `scanAll`: where a match may start and end, so that none is cut out of something longer.
import type { ArgumentLayout, Field } from "./layout.js";
import {
  allRules,
  type Boundary,
  type DateRule,
  mapChildRules,
  mapScopeRules,
  type Rule,
  type Scope,
} from "./rules.js";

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
  const mayEndInDigits = last?.kind === "digits" && last.next.mayEndMatch && !last.next.mayBeDigit;
  return mayEndInDigits ? [boundary("last digits")] : [];
}

/** The date fields, at any depth, that have no number: neither of their own, nor in a field that they add up with. */
function datesWithoutNumber({ fields, dateGroups }: ArgumentLayout): Field[] {
  const hasNumber = (field: Field): boolean =>
    field.kind === "date" && field.pieces.some(({ kind }) => kind === "number" || kind === "fraction");
  const inGroupWithNumber = new Set(
    dateGroups.filter((group) => group.some((index) => hasNumber(fields[index]))).flat(),
  );
  return fields.flatMap((field, index) => {
    if ("inner" in field) return field.inner.flatMap(datesWithoutNumber);
    return field.kind === "date" && !hasNumber(field) && !inGroupWithNumber.has(index) ? field : [];
  });
}

/** With no number beside them, "sat", "sun" and "mar" are more often words than short names. */
function withoutShortNames(rule: Rule): Rule {
  if (rule.kind !== "piece" || rule.piece.kind !== "word") return rule;
  const { piece } = rule;
  return piece.longNames?.includes(piece.words) ? { ...rule, piece: { ...piece, shortNames: [] } } : rule;
}

function boundDate(rule: DateRule, { withoutNumber }: SearchContext): Rule {
  const rules = withoutNumber.has(rule.field) ? rule.rules.map(withoutShortNames) : rule.rules;
  return { ...rule, rules: [...dateStart(rules[0]), ...rules, ...dateEnd(rules.at(-1))] };
}

const isLineBreak = (rule: Rule): boolean => rule.kind === "literal" && /[\r\n]/.test(rule.text);

interface SearchContext {
  readonly withoutNumber: ReadonlySet<Field>;
  /** The fill before the padding around the rules, or `""`; if there is padding. */
  readonly fillBefore?: string | undefined;
  /** They read a field whose end is known, and not the open text. */
  readonly isInField?: boolean;
}

function searchRule(rule: Rule, context: SearchContext): Rule | Rule[] {
  const inside = (one: Rule, more?: Partial<SearchContext>): Rule =>
    mapChildRules(one, (inner) => searchRules(inner, { ...context, ...more }));
  switch (rule.kind) {
    case "number": {
      // The format's own point or comma says that the digits around it are several numbers.
      const boundaries = rule.next.mayBePointOrComma ? [] : [boundary("number")];
      if (rule.shape.kind === "float") boundaries.push(boundary("infinity"));
      return [...boundaries, { ...rule, isInProse: !context.isInField }];
    }
    case "text":
      return { ...rule, fillBefore: context.fillBefore };
    case "date":
      return boundDate(rule, context);
    case "pad":
      return inside(rule, { fillBefore: context.fillBefore || rule.before });
    case "window":
      return inside(
        { ...rule, startsInLine: !allRules(rule.rules).some(isLineBreak) },
        { fillBefore: context.fillBefore || rule.before, isInField: true },
      );
    case "escaped":
      return inside(rule, rule.endsByItself ? {} : { isInField: true });
    case "literal":
    case "blanks":
    case "boundary":
    case "value":
    case "digits":
    case "piece":
    case "choice":
    case "optional":
    case "list":
      return inside(rule);
  }
}

function searchRules(rules: readonly Rule[], context: SearchContext): Rule[] {
  return rules.flatMap((rule) => searchRule(rule, context));
}

export function forSearch(root: Scope): Scope {
  const withoutNumber = new Set(datesWithoutNumber(root.layout));
  return mapScopeRules(root, (rules) => searchRules(rules, { withoutNumber }));
}
