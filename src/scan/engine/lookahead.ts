// Looking ahead: whether what can come next stands at a place.
import { isBlankText, type Next, withoutFills } from "../grammar/next.js";
import { afterBlanks, isBlank } from "../readers/blanks.js";
import type { Input } from "../readers/input.js";
import type { Literal } from "../readers/literals.js";
import { type Matcher, matcherOf } from "../readers/literals.js";
import { upTo, upToText } from "../readers/texts.js";
import type { Cursor } from "./cursor.js";
import { entryOf } from "./memo.js";

/** Stands for the end of the text or of the line, whichever is being read. */
export const END = "the end";

const matchers = /* @__PURE__ */ new WeakMap<Literal, Matcher>();

/** Where the ends of a field are known, as by its quotes, what follows the field ends nothing inside it. */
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

  /** The first literal that stands there, of those that pass `test`. */
  literalAt(input: Input, at: number, test?: (literal: Literal) => boolean): Literal | undefined {
    for (const { endAt, literal } of this.matchers)
      if (endAt(input, at) >= 0 && (!test || test(literal))) return literal;
    return undefined;
  }

  /** Whether a literal or the end is seen to stand there. */
  isAt(input: Input, at: number): boolean {
    const { mayEnd, isLoose } = this.next;
    if (this.literalAt(input, at)) return true;
    return mayEnd && (isLoose ? afterBlanks(input, at) : at) === input.text.length;
  }

  /** As `isAt`, or a field or the text around a match may follow, which could be anything. */
  mayBeAt(input: Input, at: number): boolean {
    return this.next.field !== undefined || this.next.mayEndMatch || this.isAt(input, at);
  }

  /** Records that nothing which could come next stands there. */
  fail(cursor: Cursor, at: number): false {
    for (const { expected, literal } of this.matchers) if (literal.role !== "fill") cursor.fail(at, expected);
    if (!this.next.mayEnd) return false;
    return cursor.fail(
      this.next.isLoose ? afterBlanks(cursor, at) : at,
      cursor.depth > 0 ? "the end of the field" : END,
    );
  }

  /** The run of a step that only checks what follows. */
  check(): (cursor: Cursor) => boolean {
    const { mayEnd } = this.next;
    return (cursor) => {
      const { text, at } = cursor;
      return (mayEnd && at === text.length) || this.mayBeAt(cursor, at) || this.fail(cursor, at);
    };
  }
}

/** Finds where a string ends: at the next literal, and at the latest at one of some stops. */
export interface EndFinder {
  /** The first such place from `from` on, or the end of the text. */
  readonly candidate: (cursor: Cursor, from: number) => number;
  /** `end`, if what comes next stands there; else -1, after a failure. */
  readonly accept: (cursor: Cursor, from: number, end: number) => number;
  readonly find: (cursor: Cursor, from: number) => number;
}

const isMoreThanBlanks = ({ text }: Literal): boolean => !isBlankText(text);

/** `stops` is the inside of a character class. */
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
    // An empty text stands between two blanks, and those have been passed over. Before a literal of
    // only blanks, it could not be told from a column that is left out.
    const isBetweenBlanks = isLoose && isBlank(text[from - 1]) && isBlank(text[from - 2]);
    return isBetweenBlanks && ahead.literalAt(cursor, from, isMoreThanBlanks) ? from : -1;
  };
  const find: EndFinder["find"] = (cursor, from) => {
    // Fast path: where nothing is tried again, there is nothing to remember.
    const found = isOneText && !cursor.mayRetry ? cursor.text.indexOf(only.text, from) : -1;
    return found >= 0 ? found : accept(cursor, from, candidate(cursor, from));
  };
  return { candidate, accept, find };
}
