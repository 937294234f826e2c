// Literal text: as it is, or with any run of blanks for each run of its own.
import { describe } from "../errors/error.js";
import { fail, type Reader } from "./cursor.js";
import {
  afterBlanks,
  beforeBlanks,
  isBlank,
  type Literal,
  literalNext,
  type Next,
  type Step,
} from "./next.js";

// A search looks for no more of a literal than this, as a regular expression can't be of any size.
const MOST_SEARCHED = 10_000;

const asPattern = (text: string): string =>
  text.slice(0, MOST_SEARCHED).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

type Matching = Pick<Literal, "endAt" | "pattern">;

function exactly(literal: string): Matching {
  // Fast path: most separators are one character.
  const code = literal.charCodeAt(0);
  const endAt: Literal["endAt"] =
    literal.length === 1
      ? (text, at) => (at < text.length && text.charCodeAt(at) === code ? at + 1 : -1)
      : (text, at) => (text.startsWith(literal, at) ? at + literal.length : -1);
  return { endAt, pattern: () => asPattern(literal) };
}

// Every part passes over the blanks before it, and literals share a run, as in "a " and then " b".
// So a run at either end of a literal needs only to be there. At an end of the text, it need not.
function loosely(literal: string, mayEnd: boolean): Matching {
  const words = literal.split(/[ \t]+/).filter((word) => word !== "");
  const needsBefore = isBlank(literal[0]);
  const trailing = literal.length - beforeBlanks(literal, 0, literal.length);
  const endAt: Literal["endAt"] = (text, from) => {
    let at = from;
    for (let index = 0; index < words.length; index++) {
      const start = afterBlanks(text, at);
      const isApart = index > 0 ? start > at : !needsBefore || start === 0 || isBlank(text[start - 1]);
      if (!isApart || !text.startsWith(words[index], start)) return -1;
      at = start + words[index].length;
    }
    const hasBlank = isBlank(text[at]) || (words.length === 0 && (at === 0 || isBlank(text[at - 1])));
    if (trailing > 0 && !hasBlank && !(mayEnd && at === text.length)) return -1;
    // No more than its own, as a field of an exact width may follow.
    const most = at + trailing;
    while (at < most && isBlank(text[at])) at++;
    return at;
  };
  const pattern = (): string => {
    const after = trailing > 0 && words.length > 0 ? (mayEnd ? "(?![^ \\t])" : "[ \\t]") : "";
    return (needsBefore ? "[ \\t]" : "") + asPattern(words.join(" ")).replaceAll(" ", "[ \\t]+") + after;
  };
  return { endAt, pattern };
}

export function literalOf(text: string, next: Next, isLoose: boolean): Literal {
  const matching = isLoose ? loosely(text, next.mayEnd) : exactly(text);
  return { text, expected: describe(text), ...matching, isBeforeNumber: next.isNumber };
}

/** An empty text reads nothing. */
export function literalStep(text: string, next: Next, isLoose: boolean): Step {
  if (text === "") return { read: () => true, first: next };
  const literal = literalOf(text, next, isLoose);
  const { endAt, expected } = literal;
  const read: Reader = (cursor) => {
    const end = endAt(cursor.text, cursor.at);
    if (end < 0) return fail(cursor, isLoose ? afterBlanks(cursor.text, cursor.at) : cursor.at, expected);
    cursor.at = end;
    return true;
  };
  return { read, first: literalNext(literal) };
}
