// What can stand after a part. That is all the looking ahead there is.
import { type Cursor, cover, fail, isCovered, type Reader } from "./cursor.js";

/** A literal text of the format. */
export interface Literal {
  readonly text: string;
  readonly expected: string;
  /** The offset after it, if it stands at `at`; else -1. */
  readonly endAt: (text: string, at: number) => number;
  /** The source of a regular expression that finds it. */
  readonly pattern: () => string;
  readonly isBeforeNumber: boolean;
  /** Padding, which may follow a text, but does not end one. */
  readonly isFill?: boolean;
}

export interface Next {
  readonly literals: readonly Literal[];
  /** The name of a field that can come next. What that looks like is not known. */
  readonly field: string | undefined;
  /** Whether the format, or the box, can end there. */
  readonly mayEnd: boolean;
  /** Whether it can only be a number. */
  readonly isNumber: boolean;
}

/** A part, ready to read; and what it, or else what follows it, can start with. */
export interface Step {
  readonly read: Reader;
  readonly first: Next;
}

export const THE_END: Next = { literals: [], field: undefined, mayEnd: true, isNumber: false };

export function literalNext(literal: Literal): Next {
  return { literals: [literal], field: undefined, mayEnd: false, isNumber: false };
}

export function fieldNext(field: string, isNumber: boolean = false): Next {
  return { literals: [], field, mayEnd: false, isNumber };
}

export function anyNext(choices: readonly Next[]): Next {
  const literals = new Map(
    choices.flatMap((next) => next.literals).map((literal) => [literal.text, literal]),
  );
  return {
    literals: [...literals.values()],
    field: choices.find(({ field }) => field !== undefined)?.field,
    mayEnd: choices.some(({ mayEnd }) => mayEnd),
    isNumber: false,
  };
}

/** What comes after any padding. */
export function pastFill(next: Next): Next {
  return { ...next, literals: next.literals.filter(({ isFill }) => !isFill) };
}

export function literalAt({ literals }: Next, text: string, at: number): Literal | undefined {
  for (const literal of literals) if (literal.endAt(text, at) >= 0) return literal;
  return undefined;
}

/** Whether a literal that is more than blanks stands there. */
export function showsAt({ literals }: Next, text: string, at: number): boolean {
  return literals.some(
    (literal) => literal.endAt(text, at) >= 0 && afterBlanks(literal.text, 0) < literal.text.length,
  );
}

export function isBlank(character: string): boolean {
  return character === " " || character === "\t";
}

export function afterBlanks(text: string, from: number): number {
  let at = from;
  while (isBlank(text[at])) at++;
  return at;
}

export function beforeBlanks(text: string, from: number, to: number): number {
  let at = to;
  while (at > from && isBlank(text[at - 1])) at--;
  return at;
}

/** Whether what comes next is seen to stand at `at`. */
export function isFollowed(next: Next, text: string, at: number, isLoose: boolean): boolean {
  if (literalAt(next, text, at)) return true;
  return next.mayEnd && (isLoose ? afterBlanks(text, at) : at) === text.length;
}

/** Whether anything at all may follow: a field, or the text around a match. */
export function isOpen(next: Next, { searchStart }: Cursor): boolean {
  return next.field !== undefined || (next.mayEnd && searchStart >= 0);
}

/** Records that nothing which could come next stands at `at`. */
export function failNext(cursor: Cursor, next: Next, at: number): false {
  for (const { expected } of next.literals) fail(cursor, at, expected);
  return next.mayEnd && fail(cursor, at, END);
}

/** Whether a case or an item may stop at the cursor. If not, it records what is missed there. */
export function mayStop(cursor: Cursor, next: Next, isLoose: boolean): boolean {
  return (
    isOpen(next, cursor) ||
    isFollowed(next, cursor.text, cursor.at, isLoose) ||
    failNext(cursor, next, cursor.at)
  );
}

/** Stands for the end of the text or of the line, whichever is being read. */
export const END = "the end";

/** Finds where a free text ends, from `from` on. Gives -1 after a failure. */
export type FindEnd = (cursor: Cursor, from: number) => number;

function searcher(
  literals: readonly Literal[],
  stops: string,
  isLoose: boolean,
): (text: string, from: number) => number {
  if (literals.length === 0 && !stops) return () => -1;
  // Fast path: one text to look for.
  if (literals.length === 1 && !stops && !isLoose)
    return (text, from) => text.indexOf(literals[0].text, from);
  const pattern = new RegExp(
    [...literals.map((literal) => literal.pattern()), ...(stops ? [`[${stops}]`] : [])].join("|"),
    "g",
  );
  return (text, from) => {
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? -1;
  };
}

/** A text ends at the next literal, and at the latest at one of `stops`, the inside of a character class. */
export function endFinder(next: Next, isLoose: boolean, stops: string = ""): FindEnd {
  const search = searcher(pastFill(next).literals, stops, isLoose);
  const find: FindEnd = (cursor, from) => {
    const { text } = cursor;
    if (!isCovered(cursor, find, from)) {
      const found = search(text, from);
      const end = found < 0 ? text.length : found;
      cover(cursor, find, from, end);
      if (next.mayEnd || (found >= 0 && !stops) || literalAt(next, text, end)) return end;
      failNext(cursor, next, end);
    }
    // An empty text stands between two blanks, and those have been passed over. Before a literal of
    // only blanks, it could not be told from a column that is left out.
    const isEmpty =
      isLoose && isBlank(text[from - 1]) && isBlank(text[from - 2]) && showsAt(next, text, from);
    return isEmpty ? from : -1;
  };
  return find;
}

export function afterAnyBlanks({ read, first }: Step): Step {
  const skipping: Reader = (cursor) => {
    cursor.at = afterBlanks(cursor.text, cursor.at);
    return read(cursor);
  };
  return { read: skipping, first };
}
