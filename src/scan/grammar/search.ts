// The pass for `scanAll`. It adds boundaries so that no match is cut out of a longer token: for example, a
// number must not start at the "2" of "12". It also tells numbers, strings and padding what surrounds them.
// engine/boundaries.ts implements the checks.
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

/** Returns the date fields, at any depth, with no numeric piece in them or in their date group. */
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

/**
 * Stops a long name, such as `%A`, from also accepting short names. With no number beside them, "sat", "sun"
 * and "mar" are more often ordinary words.
 */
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
  /** Inside padding: its leading fill, or `""` if it has none. Outside padding: `undefined`. */
  readonly fillBefore?: string | undefined;
  /** The rules parse a field whose end is already known, rather than the surrounding text. */
  readonly isInField?: boolean;
}

function searchRule(rule: Rule, context: SearchContext): Rule | Rule[] {
  const inside = (one: Rule, more?: Partial<SearchContext>): Rule =>
    mapChildRules(one, (inner) => searchRules(inner, { ...context, ...more }));
  switch (rule.kind) {
    case "number": {
      // If the format has its own point or comma next, "1.2" is several numbers, so a match may start at any
      // of them.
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
