// FIRST and FOLLOW sets. `Next` describes what can appear at one position of a format. As a rule's `next`, it
// is the FOLLOW set: what can come after the rule. As `first`, it is the FIRST set: what the rule can start
// with. A rule knows nothing else about its neighbours.
import type { Literal } from "../readers/literals.js";

export interface Next {
  readonly literals: readonly Literal[];
  /** The name of a field that can start here, if there is one. */
  readonly field: string | undefined;
  /** The text, or the enclosing delimited field, can end here. */
  readonly mayEnd: boolean;
  /** A `scanAll` match can end here, so any text may follow. */
  readonly mayEndMatch: boolean;
  /** `spaces` is `"loose"`, so blanks may come before the end. */
  readonly isLoose: boolean;
  /** A string that accepts almost any character can start here. */
  readonly mayBeText: boolean;
  readonly mayBeDigit: boolean;
  readonly mayBeFloat: boolean;
  /** A list's next item can start here, with no separator before it. */
  readonly mayBeItem: boolean;
  /** A point or comma can appear here, or right after the field that ends here. */
  readonly mayBePointOrComma: boolean;
  /** The fills of any padding that can start here. */
  readonly fills: readonly string[];
  /** The fills that can come first here, looking past a literal that consists of that fill. */
  readonly leadingFills: readonly string[];
  /**
   * The most digits and letters that literals and fixed-width fields can consume from here on. Before `%H%M`
   * this is 4, so a number in front of it may have to give back four digits.
   */
  readonly maxFixedLength: number;
  /**
   * The fewest digits and letters between here and a variable-width number: 0 if such a number can start
   * here, and `Infinity` if none follows in the same run of digits and letters.
   */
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

/** Returns the union of the sets, for a position where any one of them may apply. */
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

/** Returns the set without its fill literals, leaving what comes after any padding. */
export function withoutFills(next: Next): Next {
  return { ...next, literals: next.literals.filter(({ role }) => role !== "fill") };
}

/** Returns the fills that can follow, from the outermost padding to the innermost. */
export function fillsAfter({ literals }: Next): string[] {
  return literals.flatMap(({ role, text }) => (role === "fill" ? text : [])).reverse();
}

export function isBlankText(text: string): boolean {
  return !/[^ \t]/.test(text);
}
