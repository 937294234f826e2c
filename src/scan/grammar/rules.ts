// A grammar: what a format reads, as plain data. build.ts makes one of a format, each pass in this
// folder gives a changed copy, and engine/ runs it.
import type { DigitsPiece } from "../../calendar/codes/packed.js";
import type { MarkPiece, ValuePiece } from "../../calendar/time-shape.js";
import type { Shape, Write } from "../../core/tree.js";
import type { EscapingName } from "../readers/escapes.js";
import type { Literal } from "../readers/literals.js";
import type { ArgumentLayout, DateField, Field } from "./layout.js";
import type { Next } from "./next.js";

export type ShapeOfKind<Kind> = Extract<Shape, { kind: Kind }>;

export interface Grammar {
  readonly root: Scope;
  /** Where a CSV field without quotes ends: at the commas, semicolons and tabs that the format has. */
  readonly csvDelimiters: string;
}

/** The rules of a format that has arguments of its own: the whole, a list's item, a case. */
export interface Scope {
  readonly rules: readonly Rule[];
  readonly layout: ArgumentLayout;
  /** It is an item or a case with a `greedy` in it, which looks no further than its end. */
  readonly boundsGreedy: boolean;
  readonly next: Next;
}

interface HasNext {
  /** What can stand after it. follow.ts fills this in. */
  readonly next: Next;
}

/** Any spaces and tabs. */
export interface Blanks {
  readonly kind: "blanks";
}

/** An integer, a float or a span of time. */
export interface NumberRule extends HasNext {
  readonly kind: "number";
  readonly field: Field;
  readonly shape: ShapeOfKind<"integer" | "float" | "span">;
  readonly write: Write;
  /** It could read on into what follows, so shorter readings are tried too. */
  readonly mayGiveBack?: boolean;
  /** It is the whole item of a list, so what follows a separator is written as it is. */
  readonly isWholeItem?: boolean;
  /** In a search: a point after it may be a full stop. */
  readonly isInProse?: boolean;
  /** The blank that it writes in place of a plus must be there. */
  readonly requiresFullWidth?: boolean;
}

/** A string that shows no end of its own: the next literal text ends it. */
export interface TextRule extends HasNext {
  readonly kind: "text";
  readonly field: Field;
  readonly extent: "first" | "line" | "longest";
  /** In a search: it is padded, and this fill, or `""`, stands before it. */
  readonly fillBefore?: string | undefined;
  /** It holds none of these, as a `greedy` before it would have read on to there. */
  readonly forbiddenTexts?: readonly string[];
  /** It is a `greedy`, and any padding after it is as wide as it is written, or wider. */
  readonly isBeforeFullPadding?: boolean;
}

/** Any other value that one reader reads. */
export interface ValueRule extends HasNext {
  readonly kind: "value";
  readonly field: Field;
  readonly shape: ShapeOfKind<"words" | "plural" | "run" | "custom"> | { readonly kind: "character" };
}

export interface DateRule {
  readonly kind: "date";
  readonly field: DateField;
  readonly rules: readonly Rule[];
}

/** In a date: numbers with nothing between them. */
export interface DigitsRule extends HasNext {
  readonly kind: "digits";
  readonly pieces: readonly DigitsPiece[];
  readonly isAfterDigits: boolean;
  /** `undefined` at the end of the date, where `next` tells. */
  readonly isBeforeDigits: boolean | undefined;
  /** A number before it may give digits back, and then it must get all of its own. */
  readonly mayReceiveDigits?: boolean;
  /** The blanks that pad its first piece, as in `%e`, must be there. */
  readonly requiresFullWidth?: boolean;
}

/** In a date: any other piece. */
export interface PieceRule extends HasNext {
  readonly kind: "piece";
  readonly piece: ValuePiece | MarkPiece;
  readonly locale: string | undefined;
}

/** The first of its cases that lets the rest match. A tuple or a mapping has just one. */
export interface ChoiceRule {
  readonly kind: "choice";
  readonly field: Field;
  readonly cases: readonly Scope[];
}

export interface OptionalRule extends HasNext {
  readonly kind: "optional";
  readonly field: Field;
  readonly inner: Scope;
  /** Its literal, unless it has no text. */
  readonly fallback: readonly Rule[];
}

export interface ListRule extends HasNext {
  readonly kind: "list";
  readonly field: Field;
  readonly item: Scope;
  readonly separator: Literal;
  /** The separator follows the last item too. */
  readonly isTerminated: boolean;
  /** What an item can start with. */
  readonly first: Next;
}

/** Padding around rules, whose values are those of the scope around it. */
export interface PadRule extends HasNext {
  readonly kind: "pad";
  readonly name: string;
  readonly width: number;
  readonly align: ShapeOfKind<"pad">["align"];
  /** The fill on each side, or `""`. */
  readonly before: string;
  readonly after: string;
  readonly rules: readonly Rule[];
  /** What its content can start with. */
  readonly first: Next;
  /** As for `DigitsRule`. */
  readonly mayReceiveDigits?: boolean;
  /** It must be as wide as it is written. */
  readonly requiresFullWidth?: boolean;
}

/** Padding whose end is found first: it is `width` columns on, or where the next text stands. */
export interface WindowRule extends HasNext {
  readonly kind: "window";
  readonly end: "width" | "next text" | "next text in the line";
  readonly width: number;
  readonly align: PadRule["align"];
  readonly before: string;
  readonly after: string;
  readonly rules: readonly Rule[];
  /** Another way to read it, for a content that is too wide, or has the next text or the fill itself. */
  readonly inlineFallback: readonly Rule[];
  /** In a search: where it starts a match, it ends with its line. */
  readonly startsInLine?: boolean;
  /** As for `PadRule`. */
  readonly requiresFullWidth?: boolean;
}

export interface EscapedRule extends HasNext {
  readonly kind: "escaped";
  readonly name: string;
  readonly escaping: EscapingName;
  readonly rules: readonly Rule[];
  /** Whether the text inside is read loosely. */
  readonly isLooseInside?: boolean;
  /** Without quotes, it ends where its content does, and not where the next literal first stands. */
  readonly endsByItself?: boolean;
}

/** In a search: it keeps a match from starting or ending inside a number or a word. */
export interface Boundary {
  readonly kind: "boundary";
  readonly of: "number" | "infinity" | "digits" | "signed digits" | "name" | "last digits";
}

export type Rule =
  | Literal
  | Blanks
  | NumberRule
  | TextRule
  | ValueRule
  | DateRule
  | DigitsRule
  | PieceRule
  | ChoiceRule
  | OptionalRule
  | ListRule
  | PadRule
  | WindowRule
  | EscapedRule
  | Boundary;

export function isGreedy(rule: Rule): rule is TextRule & { extent: "longest" } {
  return rule.kind === "text" && rule.extent === "longest";
}

type Change = (rules: readonly Rule[]) => readonly Rule[];

export function mapScopeRules(scope: Scope, change: Change): Scope {
  return { ...scope, rules: change(scope.rules) };
}

/** A copy of a rule, with `change` done to each sequence of rules right inside it. */
export function mapChildRules(rule: Rule, change: Change): Rule {
  switch (rule.kind) {
    case "date":
    case "pad":
    case "escaped":
      return { ...rule, rules: change(rule.rules) };
    case "window":
      return { ...rule, rules: change(rule.rules), inlineFallback: change(rule.inlineFallback) };
    case "choice":
      return { ...rule, cases: rule.cases.map((scope) => mapScopeRules(scope, change)) };
    case "optional":
      return { ...rule, inner: mapScopeRules(rule.inner, change), fallback: change(rule.fallback) };
    case "list":
      return { ...rule, item: mapScopeRules(rule.item, change) };
    case "literal":
    case "blanks":
    case "boundary":
    case "number":
    case "text":
    case "value":
    case "digits":
    case "piece":
      return rule;
  }
}

/** Each sequence of rules right inside a rule. */
export function childSequences(rule: Rule): (readonly Rule[])[] {
  const sequences: (readonly Rule[])[] = [];
  mapChildRules(rule, (inner) => {
    sequences.push(inner);
    return inner;
  });
  return sequences;
}

/** The rules at any depth, and the separators of lists, in the order of the text. */
export function allRules(rules: readonly Rule[]): Rule[] {
  return rules.flatMap((rule) => [
    rule,
    ...childSequences(rule).flatMap(allRules),
    ...(rule.kind === "list" ? [rule.separator] : []),
  ]);
}

/** The rules that can stand at one end of some rules. An escaped text is looked into only if asked. */
export function edgeRules(rules: readonly Rule[], end: 0 | -1, intoEscaped: boolean): Rule[] {
  const rule = rules.at(end);
  const inside = (inner: readonly Rule[]): Rule[] => edgeRules(inner, end, intoEscaped);
  if (!rule) return [];
  switch (rule.kind) {
    case "pad":
      return inside(rule.rules);
    case "escaped":
      return intoEscaped && rule.escaping !== "quoted" ? inside(rule.rules) : [rule];
    case "choice":
      return rule.cases.flatMap((scope) => inside(scope.rules));
    case "optional":
      return inside(rule.inner.rules);
    case "list":
      return end === -1 && rule.isTerminated ? [rule.separator] : inside(rule.item.rules);
    case "literal":
    case "blanks":
    case "boundary":
    case "number":
    case "text":
    case "value":
    case "date":
    case "digits":
    case "piece":
    case "window":
      return [rule];
  }
}
