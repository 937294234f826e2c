// The grammar: plain data that describes the texts a format matches. build.ts makes it from a format, each
// pass in this folder returns a changed copy (passes.ts lists them), and engine/ compiles and runs the
// result. For example, fmt`${s}: ${d}` becomes three rules: a `text`, the `literal` ": " and a `number`.
//
// Terms used throughout scan/:
//
//   blank      a space or a tab
//   fill       the character that padding repeats
//   field      a part of the text that yields a value
//   scope      rules with their own arguments: the whole format, a list item, a case or a `maybe`'s content
//   reading    one possible parse of a text; a text with two is ambiguous, and is refused
//   give back  to match fewer characters so that the next rule can match, as `\d+` does in a regex
//   search     `scanAll`, as opposed to matching a whole text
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
  /**
   * The delimiters that end an unquoted CSV field: the commas, semicolons and tabs in the format, or a comma
   * if the format has none of them.
   */
  readonly csvDelimiters: string;
}

/**
 * The rules of a format that has its own arguments: the whole format, a list item, a case or a `maybe`'s
 * content.
 */
export interface Scope {
  readonly rules: readonly Rule[];
  readonly layout: ArgumentLayout;
  /**
   * The scope is an item or case that contains a `greedy`. The `greedy` takes the longest text that lets this
   * scope match, and is not retried if something after the scope fails.
   */
  readonly boundsGreedy: boolean;
  readonly next: Next;
}

interface HasNext {
  /** The rule's FOLLOW set: what can come after it. follow.ts fills this in. */
  readonly next: Next;
}

/** Skips any number of spaces and tabs. */
export interface Blanks {
  readonly kind: "blanks";
}

/** An integer, a float or a span of time. */
export interface NumberRule extends HasNext {
  readonly kind: "number";
  readonly field: Field;
  readonly shape: ShapeOfKind<"integer" | "float" | "span">;
  readonly write: Write;
  /** The number could run into what follows it, so shorter readings are tried too. */
  readonly mayGiveBack?: boolean;
  /** The number is a list's entire item, so the text after a separator must be such a number too. */
  readonly isWholeItem?: boolean;
  /** In a search: a point after the number may be a full stop. */
  readonly isInProse?: boolean;
  /** The blank that the number writes instead of a plus sign is required. */
  readonly requiresFullWidth?: boolean;
}

/**
 * A string, which has no syntax to mark its end. `extent` says where it ends:
 * - `first`: at the first occurrence of the next literal.
 * - `line`: likewise, but without crossing a line break.
 * - `longest`: for `greedy`, at the last occurrence in the line that lets the rest match.
 */
export interface TextRule extends HasNext {
  readonly kind: "text";
  readonly field: Field;
  readonly extent: "first" | "line" | "longest";
  /** In a search, for a padded string: the fill before it, or `""` if it is padded only after. */
  readonly fillBefore?: string | undefined;
  /** Texts that the string must not contain, because an earlier `greedy` would have run up to them. */
  readonly forbiddenTexts?: readonly string[];
  /** The string is a `greedy`, and any padding after it has at least its full width. */
  readonly isBeforeFullPadding?: boolean;
}

/**
 * Any other simple value: one of a set of words, a character, a `takeWhile` or `takeTill` string, or a value
 * that a user's `read` function parses.
 */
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

/** One or more adjacent numbers in a date, such as `%H%M`. */
export interface DigitsRule extends HasNext {
  readonly kind: "digits";
  readonly pieces: readonly DigitsPiece[];
  readonly isAfterDigits: boolean;
  /** Whether a digit follows. `undefined` at the end of the date, where `next` decides. */
  readonly isBeforeDigits: boolean | undefined;
  /** An earlier number may give digits back to this rule, which must then match its full width. */
  readonly mayReceiveDigits?: boolean;
  /** The blanks that pad the first piece, as in `%e`, are required. */
  readonly requiresFullWidth?: boolean;
}

/** Any other piece of a date, such as a month's name or an offset. */
export interface PieceRule extends HasNext {
  readonly kind: "piece";
  readonly piece: ValuePiece | MarkPiece;
  readonly locale: string | undefined;
}

/** An ordered choice: the first case that lets the rest match. A tuple or mapping has one case. */
export interface ChoiceRule {
  readonly kind: "choice";
  readonly field: Field;
  readonly cases: readonly Scope[];
}

export interface OptionalRule extends HasNext {
  readonly kind: "optional";
  readonly field: Field;
  readonly inner: Scope;
  /** The literal that is written for a missing value, or no rules if that text is empty. */
  readonly fallback: readonly Rule[];
}

export interface ListRule extends HasNext {
  readonly kind: "list";
  readonly field: Field;
  readonly item: Scope;
  readonly separator: Literal;
  /** The separator follows the last item too. */
  readonly isTerminated: boolean;
  /** The FIRST set of an item. */
  readonly first: Next;
}

/**
 * Padding that is parsed inline, from left to right: fill, content, fill. Padding is not a scope: the
 * content's fields belong to the enclosing one.
 */
export interface PadRule extends HasNext {
  readonly kind: "pad";
  readonly name: string;
  readonly width: number;
  readonly align: ShapeOfKind<"pad">["align"];
  /** The fill on each side, or `""`. */
  readonly before: string;
  readonly after: string;
  readonly rules: readonly Rule[];
  /** The FIRST set of the content. */
  readonly first: Next;
  /** An earlier number may give digits back to this rule, which must then match its full width. */
  readonly mayReceiveDigits?: boolean;
  /** The padding must be at least as wide as the format writes it. */
  readonly requiresFullWidth?: boolean;
}

/**
 * Padding that is parsed as a window: the engine first finds its end, either `width` columns ahead or at the
 * next literal, and then parses the content within those limits. This is how `padRight(4, s)` directly before
 * `d` splits "ab  12".
 */
export interface WindowRule extends HasNext {
  readonly kind: "window";
  readonly end: "width" | "next text" | "next text in the line";
  readonly width: number;
  readonly align: PadRule["align"];
  readonly before: string;
  readonly after: string;
  readonly rules: readonly Rule[];
  /**
   * Rules to try if the window fails: the content may be too wide, or contain the next literal or the fill.
   */
  readonly inlineFallback: readonly Rule[];
  /** In a search: if the window starts a match, it must not cross a line break. */
  readonly startsInLine?: boolean;
  /** The padding must be at least as wide as the format writes it. */
  readonly requiresFullWidth?: boolean;
}

/** A field written by `csvField`, `urlEncoded` or `quoted`. `rules` parse its unescaped content. */
export interface EscapedRule extends HasNext {
  readonly kind: "escaped";
  readonly name: string;
  readonly escaping: EscapingName;
  readonly rules: readonly Rule[];
  /** Whether the content is parsed with `spaces: "loose"`. */
  readonly isLooseInside?: boolean;
  /** When unquoted, the field ends where its content ends, not at the next literal. See bare.ts. */
  readonly endsByItself?: boolean;
}

/** In a search: an assertion, like `\b`, that stops a match starting or ending inside a number or word. */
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

/** Returns a copy of the rule, with `change` applied to each of its direct child sequences. */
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

/** Returns the sequences of rules directly inside a rule. */
export function childSequences(rule: Rule): (readonly Rule[])[] {
  const sequences: (readonly Rule[])[] = [];
  mapChildRules(rule, (inner) => {
    sequences.push(inner);
    return inner;
  });
  return sequences;
}

/** Returns the rules at every depth, including list separators, in the order of the text. */
export function allRules(rules: readonly Rule[]): Rule[] {
  return rules.flatMap((rule) => [
    rule,
    ...childSequences(rule).flatMap(allRules),
    ...(rule.kind === "list" ? [rule.separator] : []),
  ]);
}

/**
 * Returns the innermost rules that can come first (`end` is 0) or last (`end` is -1) in a sequence. A date, a
 * window or an always-quoted field is returned whole. So is any other escaped field, unless `intoEscaped` is
 * set.
 */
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
