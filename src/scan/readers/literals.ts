// Literal text: as it is, or with any run of blanks for each run of its own.
import { DATE_SPACES } from "../../calendar/codes/reading.js";
import { describe } from "../../errors/error.js";
import { afterBlanks, isBlank } from "./blanks.js";
import { type Input, runOf } from "./input.js";

export interface Literal {
  readonly kind: "literal";
  readonly text: string;
  /** Any run of blanks stands for each run of its own. */
  readonly isLoose?: boolean;
  /** A no-break space stands for a space. */
  readonly isInDate?: boolean;
  /** The text can end right after it. */
  readonly mayBeLast?: boolean;
  /** Padding may follow a string, but does not end one. A separator leads to a list's next item. */
  readonly role?: "fill" | "separator";
  /** It follows the escaped field that this is in, so it counts only while that field's end is sought. */
  readonly isOutside?: boolean;
}

export interface Matcher {
  readonly literal: Literal;
  readonly expected: string;
  /** The offset after it, if it stands at `at`; else -1. */
  readonly endAt: (input: Input, at: number) => number;
  /** Whether it ends a string at `at`: it stands there, and its first character is right there. */
  readonly startsAt: (input: Input, at: number) => boolean;
  /** The characters that it can start with. */
  readonly initials: string;
}

type Matching = Pick<Matcher, "endAt" | "initials"> & Partial<Pick<Matcher, "startsAt">>;

function exactly(literal: string): Matching {
  // Fast path: most texts differ in their first character.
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

// Every value passes over the blanks before it, and literals share a run, as in "a " and then " b".
// So a run at either end of a literal needs only to be there. At an end of the text, it need not.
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
    // No more than its own, as a field of an exact width may follow.
    const most = at + trailing;
    while (at < most && isGap(text[at])) at++;
    return at;
  };
  const startsAt: Matcher["startsAt"] = (input, at) => {
    const { text } = input;
    if (words.length === 0) return isGap(text[at]);
    // A list's first item may be empty, with no blank to show it.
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
