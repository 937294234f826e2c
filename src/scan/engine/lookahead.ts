// Lookahead: tests whether a rule's FOLLOW set matches at an offset, without consuming text.
import { isBlankText, type Next, withoutFills } from "../grammar/next.js";
import { afterBlanks, isBlank } from "../readers/blanks.js";
import type { Input } from "../readers/input.js";
import type { Literal } from "../readers/literals.js";
import { type Matcher, matcherOf } from "../readers/literals.js";
import { upTo, upToText } from "../readers/texts.js";
import type { Cursor } from "./cursor.js";
import { entryOf } from "./memo.js";

/** A placeholder in failures, which explain.ts replaces with the end of the text or of the line. */
export const END = "the end";

const matchers = /* @__PURE__ */ new WeakMap<Literal, Matcher>();

/**
 * Returns a matcher for a literal that follows the enclosing escaped field. It matches only while that
 * field's end is being sought, not when the end is already known, as it is from quotes.
 */
function outsideMatcher(literal: Literal): Matcher {
  const matcher = matcherOf(literal);
  const isEndSought = (input: Input): boolean => (input as Cursor).onEnd !== undefined;
  return {
    ...matcher,
    endAt: (input, at) => (isEndSought(input) ? matcher.endAt(input, at) : -1),
    startsAt: (input, at) => isEndSought(input) && matcher.startsAt(input, at),
  };
}

export function matcherFor(literal: Literal): Matcher {
  return entryOf(matchers, literal, () => (literal.isOutside ? outsideMatcher(literal) : matcherOf(literal)));
}

export class Lookahead {
  declare readonly next: Next;
  declare readonly matchers: readonly Matcher[];

  constructor(next: Next) {
    this.next = next;
    this.matchers = next.literals.map(matcherFor);
  }

  /** Returns the first literal that matches at `at` and passes `test`. */
  literalAt(input: Input, at: number, test?: (literal: Literal) => boolean): Literal | undefined {
    for (const { endAt, literal } of this.matchers)
      if (endAt(input, at) >= 0 && (!test || test(literal))) return literal;
    return undefined;
  }

  /** Whether one of the literals, or an allowed end of the text, is at `at`. */
  isAt(input: Input, at: number): boolean {
    const { mayEnd, isLoose } = this.next;
    if (this.literalAt(input, at)) return true;
    return mayEnd && (isLoose ? afterBlanks(input, at) : at) === input.text.length;
  }

  /**
   * Like `isAt`, but also true if a field or the end of a search match may follow, since those can't be ruled
   * out by looking ahead.
   */
  mayBeAt(input: Input, at: number): boolean {
    return this.next.field !== undefined || this.next.mayEndMatch || this.isAt(input, at);
  }

  /** Records a failure at `at` that lists the literals, or the end, that were expected. */
  fail(cursor: Cursor, at: number): false {
    for (const { expected, literal } of this.matchers) if (literal.role !== "fill") cursor.fail(at, expected);
    if (!this.next.mayEnd) return false;
    return cursor.fail(
      this.next.isLoose ? afterBlanks(cursor, at) : at,
      cursor.depth > 0 ? "the end of the field" : END,
    );
  }

  /** Returns a step's `run` function that asserts `mayBeAt` and consumes nothing. */
  check(): (cursor: Cursor) => boolean {
    const { mayEnd } = this.next;
    return (cursor) => {
      const { text, at } = cursor;
      return (mayEnd && at === text.length) || this.mayBeAt(cursor, at) || this.fail(cursor, at);
    };
  }
}

/** Finds where a string ends: at the next literal or stop character, whichever comes first. */
export interface EndFinder {
  /** Returns the offset of the first literal or stop character from `from` on, or the text's length. */
  readonly candidate: (cursor: Cursor, from: number) => number;
  /**
   * Returns `end` if the string may end there. Otherwise records a failure and returns -1, or, under
   * `"loose"`, returns `from` if the string can be empty.
   */
  readonly accept: (cursor: Cursor, from: number, end: number) => number;
  readonly find: (cursor: Cursor, from: number) => number;
}

const isMoreThanBlanks = ({ text }: Literal): boolean => !isBlankText(text);

/** Makes an `EndFinder`. `stops` is the body of a regex character class, such as `\r\n`. */
export function endFinder(follower: Next, stops: string = ""): EndFinder {
  const ahead = new Lookahead(withoutFills(follower));
  const { literals, mayEnd, isLoose } = ahead.next;
  const [only] = literals;
  const isOneText = literals.length === 1 && !stops && !only.isLoose && !only.isInDate && !only.isOutside;
  const run = isOneText ? upToText(only.text) : upTo(ahead.matchers, stops);

  const candidate: EndFinder["candidate"] = (cursor, from) =>
    literals.length === 0 && !stops ? cursor.text.length : cursor.skip(run, from);
  const accept: EndFinder["accept"] = (cursor, from, end) => {
    const { text } = cursor;
    if (mayEnd || (!stops && end < text.length) || ahead.literalAt(cursor, end)) return end;
    ahead.fail(cursor, end);
    // An empty string lies between two blanks, which have already been skipped. This is not allowed before an
    // all-blank literal, where it would look the same as a missing column.
    const isBetweenBlanks = isLoose && isBlank(text[from - 1]) && isBlank(text[from - 2]);
    return isBetweenBlanks && ahead.literalAt(cursor, from, isMoreThanBlanks) ? from : -1;
  };
  const find: EndFinder["find"] = (cursor, from) => {
    // Fast path: if the text can't be parsed again, there is no need to memoize the search.
    const found = isOneText && !cursor.mayRetry ? cursor.text.indexOf(only.text, from) : -1;
    return found >= 0 ? found : accept(cursor, from, candidate(cursor, from));
  };
  return { candidate, accept, find };
}
