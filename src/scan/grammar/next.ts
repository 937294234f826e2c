// What can stand at a place in a format: the FIRST and FOLLOW sets of a parser. That is all that a
// rule knows of the others.
import type { Literal } from "../readers/literals.js";

export interface Next {
  readonly literals: readonly Literal[];
  /** The name of a field that can stand there. */
  readonly field: string | undefined;
  /** The text, or the field that this is inside, can end there. */
  readonly mayEnd: boolean;
  /** A match of a search can end there, and then anything may follow. */
  readonly mayEndMatch: boolean;
  /** Blanks may stand before the end. */
  readonly isLoose: boolean;
  /** A string that takes almost any character can start there. */
  readonly mayBeText: boolean;
  readonly mayBeDigit: boolean;
  readonly mayBeFloat: boolean;
  /** A list's next item can start there, with no separator. */
  readonly mayBeItem: boolean;
  /** A point or a comma can stand there, or right after the field that ends there. */
  readonly mayBePointOrComma: boolean;
  /** The fills of the padding that can start there. */
  readonly fills: readonly string[];
  /** The fills that can stand first there, even after a literal that is made of them. */
  readonly leadingFills: readonly string[];
  /** The most digits and letters that fixed texts and fixed widths can take from there on. */
  readonly maxFixedLength: number;
  /** The fewest of those before a number of free width. Infinite where none follows in the same run. */
  readonly minBeforeNumber: number;
}

export const EMPTY_NEXT: Next = {
  literals: [],
  field: undefined,
  mayEnd: false,
  mayEndMatch: false,
  isLoose: false,
  mayBeText: false,
  mayBeDigit: false,
  mayBeFloat: false,
  mayBeItem: false,
  mayBePointOrComma: false,
  fills: [],
  leadingFills: [],
  maxFixedLength: 0,
  minBeforeNumber: Infinity,
};

/** Any one of these. */
export function unionOfNext(choices: readonly Next[]): Next {
  const some = (key: keyof Next): boolean => choices.some((next) => next[key]);
  const keyOf = ({ role, isOutside, text }: Literal): string => `${role} ${isOutside} ${text}`;
  const literals = new Map(choices.flatMap((next) => next.literals).map((one) => [keyOf(one), one]));
  return {
    literals: [...literals.values()],
    field: choices.find(({ field }) => field !== undefined)?.field,
    mayEnd: some("mayEnd"),
    mayEndMatch: some("mayEndMatch"),
    isLoose: some("isLoose"),
    mayBeText: some("mayBeText"),
    mayBeDigit: some("mayBeDigit"),
    mayBeFloat: some("mayBeFloat"),
    mayBeItem: some("mayBeItem"),
    mayBePointOrComma: some("mayBePointOrComma"),
    fills: [...new Set(choices.flatMap(({ fills }) => fills))],
    leadingFills: [...new Set(choices.flatMap(({ leadingFills }) => leadingFills))],
    maxFixedLength: choices.reduce((most, { maxFixedLength }) => Math.max(most, maxFixedLength), 0),
    minBeforeNumber: choices.reduce(
      (fewest, { minBeforeNumber }) => Math.min(fewest, minBeforeNumber),
      Infinity,
    ),
  };
}

/** What comes after any padding. */
export function withoutFills(next: Next): Next {
  return { ...next, literals: next.literals.filter(({ role }) => role !== "fill") };
}

/** The fills that can follow, from the outermost padding in. */
export function fillsAfter({ literals }: Next): string[] {
  return literals.flatMap(({ role, text }) => (role === "fill" ? text : [])).reverse();
}

export function isBlankText(text: string): boolean {
  return !/[^ \t]/.test(text);
}
