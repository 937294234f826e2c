// Matches literal text, either exactly or, under `"loose"`, with runs of blanks of any length.
import { DATE_SPACES } from "../../calendar/codes/reading.js";
import { describe } from "../../errors/error.js";
import { afterBlanks, isBlank } from "./blanks.js";
import { type Input, runOf } from "./input.js";

export interface Literal {
  readonly kind: "literal";
  readonly text: string;
  /** Each run of blanks in the literal matches any run of blanks. */
  readonly isLoose?: boolean;
  /** The literal is part of a date, where spaces and no-break spaces match each other. */
  readonly isInDate?: boolean;
  /** The text can end right after the literal. */
  readonly mayBeLast?: boolean;
  /**
   * A `fill` is padding, which may follow a string but does not end it. A `separator` comes before a list's
   * next item.
   */
  readonly role?: "fill" | "separator";
  /** The literal follows the enclosing escaped field, so it matches only while that field's end is sought. */
  readonly isOutside?: boolean;
}

export interface Matcher {
  readonly literal: Literal;
  readonly expected: string;
  /** Returns the offset after the literal if it matches at `at`; else -1. */
  readonly endAt: (input: Input, at: number) => number;
  /** Whether the literal ends a string at `at`: it matches there without first skipping blanks. */
  readonly startsAt: (input: Input, at: number) => boolean;
  /** The characters that a match can start with. */
  readonly initials: string;
}

type Matching = Pick<Matcher, "endAt" | "initials"> & Partial<Pick<Matcher, "startsAt">>;

function exactly(literal: string): Matching {
  // Fast path: most mismatches show in the first character.
  const code = literal.charCodeAt(0);
  const endAt: Matcher["endAt"] = ({ text }, at) => {
    if (literal !== "" && (at >= text.length || text.charCodeAt(at) !== code)) return -1;
    return literal.length <= 1 || text.startsWith(literal, at) ? at + literal.length : -1;
  };
  return { endAt, initials: literal.slice(0, 1) };
}

export function isDateSpace(character: string | undefined): boolean {
  return character !== undefined && DATE_SPACES.includes(character);
}

function withDateSpaces(literal: string): Matching {
  const endAt: Matcher["endAt"] = ({ text }, at) => {
    for (let index = 0; index < literal.length; index++) {
      const [own, found] = [literal[index], text[at + index]];
      if (own !== found && !(isDateSpace(own) && isDateSpace(found))) return -1;
    }
    return at + literal.length;
  };
  return { endAt, initials: isDateSpace(literal[0]) ? DATE_SPACES : literal[0] };
}

const DATE_BLANKS = /* @__PURE__ */ runOf((code) => code === 9 || isDateSpace(String.fromCharCode(code)));

// Matches a literal under "loose". Values skip the blanks before them, and adjacent literals such as "a " and
// " b" share one run. So the blanks at either end of a literal only have to be present, even if another rule
// consumes them. At the start or end of the text, they may be missing.
function loosely({ text: literal, isInDate, mayBeLast, role }: Literal): Matching {
  const blanks = isInDate ? `\t${DATE_SPACES}` : " \t";
  const isGap = isInDate
    ? (character?: string): boolean => character === "\t" || isDateSpace(character)
    : isBlank;
  const afterGap = isInDate ? (input: Input, at: number): number => input.skip(DATE_BLANKS, at) : afterBlanks;
  const words = literal.split(new RegExp(`[${blanks}]+`)).filter((word) => word !== "");
  const needsBefore = isGap(literal[0]);
  let trailing = 0;
  while (isGap(literal[literal.length - 1 - trailing])) trailing++;

  const endAt: Matcher["endAt"] = (input, from) => {
    const { text } = input;
    let at = from;
    for (let index = 0; index < words.length; index++) {
      const start = afterGap(input, at);
      const isApart = index > 0 ? start > at : !needsBefore || start === 0 || isGap(text[start - 1]);
      if (!isApart || !text.startsWith(words[index], start)) return -1;
      at = start + words[index].length;
    }
    const hasBlank = isGap(text[at]) || (words.length === 0 && (at === 0 || isGap(text[at - 1])));
    const isAtTheEnd = at === text.length && (mayBeLast || words.length > 0);
    if (trailing > 0 && !hasBlank && !isAtTheEnd) return -1;
    // Consume no more blanks than the literal has, because a fixed-width field may follow.
    const most = at + trailing;
    while (at < most && isGap(text[at])) at++;
    return at;
  };
  const startsAt: Matcher["startsAt"] = (input, at) => {
    const { text } = input;
    if (words.length === 0) return isGap(text[at]);
    // A list's first item may be empty, so the text may start with the separator and no blank.
    if (at === 0 && role === "separator" && text.startsWith(words[0])) return endAt(input, at) >= 0;
    const isFirst = needsBefore ? isGap(text[at]) && !isGap(text[at + 1]) : text[at] === literal[0];
    return isFirst && endAt(input, at) >= 0;
  };
  return { endAt, startsAt, initials: (needsBefore ? blanks : "") + (words[0]?.[0] ?? "") };
}

export function matcherOf(literal: Literal): Matcher {
  const { text, isLoose, isInDate } = literal;
  const hasDateSpace = isInDate && text.split("").some(isDateSpace);
  const { endAt, initials, startsAt } = isLoose
    ? loosely(literal)
    : hasDateSpace
      ? withDateSpaces(text)
      : exactly(text);
  return {
    literal,
    expected: describe(text),
    endAt,
    startsAt: startsAt ?? ((input, at) => endAt(input, at) >= 0),
    initials,
  };
}
