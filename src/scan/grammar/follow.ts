// The pass that computes FIRST and FOLLOW sets (see next.ts). It visits the rules from last to first: each
// rule stores the set that follows it as `next`, and returns its own FIRST set, which becomes the `next` of
// the rule before it. In fmt`${s}: ${d}`, `d` is followed by the end, and `s` by ": ".
//
// Knowing what follows, the pass also decides how each padding finds its end, and throws if nothing separates
// a string from the next field.
import { isOfFreeWidth } from "../../calendar/codes/numbers.js";
import { columns } from "../../text/columns.js";
import type { Literal } from "../readers/literals.js";
import { nextInsideBare } from "./bare.js";
import { EMPTY_NEXT, isBlankText, type Next, unionOfNext } from "./next.js";
import {
  type DigitsRule,
  type EscapedRule,
  edgeRules,
  type ListRule,
  type NumberRule,
  type PadRule,
  type PieceRule,
  type Rule,
  type Scope,
  type ValueRule,
} from "./rules.js";
import { unreadable } from "./unreadable.js";

/** A rule, or rules, with `next` filled in, and their FIRST set. */
type WithFirst<T> = [followed: T, first: Next];

/**
 * How padding may be parsed: as a window (see `WindowRule`), inline (see `PadRule`), or as a window with an
 * inline fallback. Only the outermost padding gets both, or nested padding would double the grammar at each
 * level.
 */
type PaddingMode = "both" | "window" | "in line";

/** Returns the FOLLOW set at the end of a delimited field, or of the whole text. */
function endOf({ isLoose, mayBePointOrComma }: Next): Next {
  return { ...EMPTY_NEXT, mayEnd: true, isLoose, mayBePointOrComma };
}

function fieldNext(field: string, { isLoose }: Next, more?: Partial<Next>): Next {
  return { ...EMPTY_NEXT, field, isLoose, ...more };
}

/** Adds a fixed-width piece of `width` digits or letters to the run that starts at `next`. */
function fixedRun(width: number, next: Next): Pick<Next, "maxFixedLength" | "minBeforeNumber"> {
  return { maxFixedLength: width + next.maxFixedLength, minBeforeNumber: width + next.minBeforeNumber };
}

function longest(words: readonly string[]): number {
  return words.reduce((most, { length }) => Math.max(most, length), 0);
}

function followLiteral(literal: Literal, next: Next): WithFirst<Literal> {
  const { text } = literal;
  if (text === "") return [literal, next];
  const followed = { ...literal, mayBeLast: next.mayEnd };
  const { length } = /^[\da-z]*/i.exec(text)?.[0] ?? "";
  const first: Next = {
    ...EMPTY_NEXT,
    ...(length === text.length ? fixedRun(length, next) : { maxFixedLength: length }),
    literals: [followed],
    isLoose: next.isLoose,
    mayBeDigit: /^\d/.test(text),
    mayBePointOrComma: /^[.,]/.test(text),
    leadingFills: next.leadingFills.filter((fill) => text.replaceAll(fill, "") === ""),
  };
  return [followed, first];
}

function firstOfNumber({ field, shape }: NumberRule, next: Next): Next {
  const prefix = shape.kind === "integer" ? shape.prefix : shape.kind === "float" && shape.hex && "0x";
  return fieldNext(field.name, next, {
    mayBeDigit: true,
    mayBeFloat: shape.kind === "float",
    leadingFills: shape.kind !== "span" && shape.spaceSign ? [" "] : [],
    ...(prefix ? { maxFixedLength: 2 } : { minBeforeNumber: 0 }),
  });
}

function firstOfValue({ field, shape }: ValueRule, next: Next): Next {
  if (shape.kind === "character")
    return fieldNext(field.name, next, { mayBeText: true, ...fixedRun(1, next) });
  if (shape.kind === "run" || shape.kind === "custom")
    return fieldNext(field.name, next, { mayBeText: true });
  const mayBeDigit = shape.words.some((word) => /^\d/.test(word));
  return fieldNext(field.name, next, {
    mayBeDigit,
    maxFixedLength: longest(shape.words) + next.maxFixedLength,
  });
}

function firstOfDigits({ pieces }: DigitsRule, next: Next): Next {
  return pieces.reduceRight((after, piece) => {
    const isFree = piece.kind === "number" && isOfFreeWidth(piece);
    return fieldNext(piece.unit, next, {
      mayBeDigit: true,
      leadingFills: piece.kind === "number" && piece.padding === "_" ? [" "] : [],
      ...(isFree ? { minBeforeNumber: 0 } : fixedRun(piece.width, after)),
    });
  }, next);
}

function firstOfPiece({ piece }: PieceRule, next: Next): Next {
  const own = fieldNext(
    piece.kind,
    next,
    piece.kind === "word" ? { maxFixedLength: longest(piece.words) + next.maxFixedLength } : {},
  );
  // A fraction is optional, so whatever follows it can also come first. The only `number` that gets here is
  // spelled as a fraction; the others are `digits` rules.
  return piece.kind === "fraction" || piece.kind === "number" ? unionOfNext([own, next]) : own;
}

function checkDelimited(name: string, next: Next): void {
  if (next.field) unreadable(name, `no text stands between it and ${next.field} to show where it ends`);
}

function followEscaped(rule: EscapedRule, next: Next): WithFirst<Rule> {
  const isLoose = rule.isLooseInside === true;
  const seenInside = nextInsideBare(rule, next);
  const [rules, inner] = follow(rule.rules, { ...(seenInside ?? endOf(next)), isLoose }, "both");
  const followed = { ...rule, rules, next, endsByItself: seenInside !== undefined };
  if (rule.escaping === "quoted")
    return [followed, followLiteral({ kind: "literal", text: '"', isLoose: next.isLoose }, EMPTY_NEXT)[1]];
  if (!seenInside) checkDelimited(rule.name, next);
  const { mayBeText, mayBeDigit, mayBeFloat, leadingFills, maxFixedLength, minBeforeNumber } = inner;
  const first = { mayBeText, mayBeDigit, mayBeFloat, leadingFills, maxFixedLength, minBeforeNumber };
  return [followed, fieldNext(rule.name, next, first)];
}

function followList(rule: ListRule, next: Next, padding: PaddingMode): WithFirst<Rule> {
  const { isTerminated, field } = rule;
  // The item's FIRST set is not computed yet, so assume a field that may start with a digit.
  const anItem = fieldNext(field.name, next, { mayBeDigit: true, mayBeItem: true });
  const isEmpty = rule.separator.text === "";
  const [separator, separated] = followLiteral(rule.separator, isTerminated && !isEmpty ? next : anItem);
  const [item, first] = followScope(
    rule.item,
    isTerminated ? separated : unionOfNext([next, separated]),
    padding,
  );
  // The FIRST set of an item that may be empty includes what follows the item, and so `mayBeItem`. Reset that
  // flag: it is about this list's items, not those of a list before it.
  return [
    { ...rule, item, separator, first, next },
    { ...unionOfNext([first, next]), mayBeItem: next.mayBeItem },
  ];
}

function followInlinePad(rule: PadRule, next: Next, padding: PaddingMode): WithFirst<PadRule> {
  const { after } = rule;
  // A wide fill may leave a column over, which is padded with a space.
  const texts = after === "" ? [] : columns(after) === 1 ? [after] : [after, " "];
  const fills = texts.map((text) => followLiteral({ kind: "literal", text, role: "fill" }, EMPTY_NEXT)[1]);
  const [rules, first] = follow(rule.rules, unionOfNext([...fills, next]), padding);
  return [{ ...rule, rules, first, next }, first];
}

/**
 * Handles padding that is not directly followed by a field. If the content ends in a string other than
 * `greedy`, the padding becomes a window, unless the mode is `"in line"`. Any other padding is parsed inline.
 */
function followFreePad(rule: PadRule, next: Next, padding: PaddingMode): WithFirst<Rule[]> {
  const last = edgeRules(rule.rules, -1, false).flatMap((one) => (one.kind === "text" ? one.extent : []));
  if (last.length === 0 || last.includes("longest") || padding === "in line") {
    const [pad, first] = followInlinePad(rule, next, padding);
    return [[pad], first];
  }
  const isString = rule.rules.every(({ kind }) => kind === "text" || kind === "blanks");
  const hasBoth = padding === "both" && !isString;
  const [rules, first] = follow(rule.rules, endOf(next), hasBoth ? "window" : padding);
  const inlineFallback = hasBoth ? [followInlinePad(rule, next, "in line")[0]] : [];
  const end = last.includes("first") ? "next text" : "next text in the line";
  const { width, align, before, after } = rule;
  return [[{ kind: "window", end, width, align, before, after, rules, inlineFallback, next }], first];
}

/**
 * Handles padding under `"loose"`. A blank fill is dropped, because blanks are skipped anyway. Any other fill
 * may have blanks before it.
 */
function followLoosePad(rule: PadRule, next: Next, padding: PaddingMode): WithFirst<Rule[]> {
  const isBlank = isBlankText(rule.before + rule.after) && rule.before + rule.after !== "";
  if (isBlank) {
    const [pad, first] = followInlinePad({ ...rule, before: "", after: "" }, next, padding);
    return [[pad], first];
  }
  const [rules, first] = followFreePad(rule, next, padding);
  return [[{ kind: "blanks" }, ...rules], first];
}

function followPad(rule: PadRule, next: Next, padding: PaddingMode): WithFirst<Rule[]> {
  const { name, width, align, before, after } = rule;
  const followFree = next.isLoose ? followLoosePad : followFreePad;
  // Padding directly before a field can only end by its width. A padded integer before a literal that starts
  // with a digit tries its width first, and falls back to parsing inline.
  const endsInInteger = edgeRules(rule.rules, -1, false).some(
    (last) => last.kind === "number" && last.shape.kind === "integer",
  );
  const hasBoth = !next.field && next.mayBeDigit && endsInInteger && padding === "both";
  const isByWidth = next.field !== undefined || hasBoth;
  const [rules, { mayBeText, mayBeDigit, fills, leadingFills }] = isByWidth
    ? followFreePad(rule, endOf(next), hasBoth ? "window" : padding)
    : followFree(rule, next, padding);
  const first = fieldNext(name, next, {
    mayBeText,
    mayBeDigit,
    fills: [...new Set([before || after, ...fills])].filter((fill) => fill !== ""),
    leadingFills: before ? [before] : leadingFills,
    ...fixedRun(width, next),
  });
  if (!isByWidth) return [rules, first];
  const inlineFallback = hasBoth ? followFree(rule, next, "in line")[0] : [];
  return [
    [{ kind: "window", end: "width", width, align, before, after, rules, inlineFallback, next }],
    first,
  ];
}

function followRule(rule: Rule, next: Next, padding: PaddingMode): WithFirst<Rule | Rule[]> {
  switch (rule.kind) {
    case "literal":
      return followLiteral(rule, next);
    case "number":
      return [{ ...rule, next }, firstOfNumber(rule, next)];
    case "text":
      checkDelimited(rule.field.name, next);
      return [{ ...rule, next }, fieldNext(rule.field.name, next, { mayBeText: true })];
    case "value":
      return [{ ...rule, next }, firstOfValue(rule, next)];
    case "digits":
      return [{ ...rule, next }, firstOfDigits(rule, next)];
    case "piece":
      return [{ ...rule, next }, firstOfPiece(rule, next)];
    case "date": {
      const [rules, first] = follow(rule.rules, next, padding);
      return [
        { ...rule, rules },
        first.field && rules.length > 0 ? { ...first, field: rule.field.name } : first,
      ];
    }
    case "choice": {
      const cases = rule.cases.map((scope) => followScope(scope, next, padding));
      return [
        { ...rule, cases: cases.map(([scope]) => scope) },
        unionOfNext(cases.map(([, first]) => first)),
      ];
    }
    case "optional": {
      const [inner, first] = followScope(rule.inner, next, padding);
      const [fallback, otherFirst] = follow(rule.fallback, next, padding);
      return [{ ...rule, inner, fallback, next }, unionOfNext([first, otherFirst])];
    }
    case "list":
      return followList(rule, next, padding);
    case "pad":
      return followPad(rule, next, padding);
    case "escaped":
      return followEscaped(rule, next);
    case "blanks":
    case "boundary":
    case "window":
      return [rule, next];
  }
}

function follow(rules: readonly Rule[], last: Next, padding: PaddingMode): WithFirst<Rule[]> {
  let next = last;
  const followed: (Rule | Rule[])[] = [];
  for (let at = rules.length - 1; at >= 0; at--)
    [followed[rules.length - 1 - at], next] = followRule(rules[at], next, padding);
  return [followed.reverse().flat(), next];
}

export function followScope(scope: Scope, next: Next, padding: PaddingMode = "both"): WithFirst<Scope> {
  const [rules, first] = follow(scope.rules, next, padding);
  return [{ ...scope, rules, next }, first];
}
