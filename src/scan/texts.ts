// Readers of the fields that give strings, and of a user's own.
import { splitGraphemes } from "unicode-segmenter/grapheme";
import type { Read } from "../core/shape.js";
import { anyOf, describe, FormatError } from "../errors/error.js";
import { cover, fail, isCovered, type Reader, succeed } from "./cursor.js";
import { beforeBlanks, endFinder, type FindEnd, isFollowed, type Next } from "./next.js";
import { type Field, unreadable } from "./parts.js";

export const LINE_ENDS = "\\r\\n";

/** For a text that shows no end of its own. */
export function freeTextFinder(name: string, next: Next, isLoose: boolean, stops?: string): FindEnd {
  if (next.field) unreadable(name, `no text stands between it and ${next.field} to show where it ends`);
  return endFinder(next, isLoose, stops);
}

export function textReader({ name, shape, slot }: Field, next: Next, isLoose: boolean): Reader {
  const findEnd = freeTextFinder(name, next, isLoose, shape.kind === "line" ? LINE_ENDS : "");
  return (cursor) => {
    const { text, at } = cursor;
    const found = findEnd(cursor, at);
    const end = isLoose ? beforeBlanks(text, at, found) : found;
    return end >= 0 && succeed(cursor, slot, text.slice(at, end), end);
  };
}

export function characterReader(field: Field): Reader {
  return (cursor) => {
    const { text, at } = cursor;
    if (isCovered(cursor, field, at)) return false;
    const [grapheme] = splitGraphemes(text.slice(at));
    if (!grapheme) return fail(cursor, at, "a character");
    cover(cursor, field, at, at + grapheme.length);
    return succeed(cursor, field.slot, grapheme, at + grapheme.length);
  };
}

/** The longest word that stands there; if several do, the longest that the next text follows. */
export function wordReader({ slot }: Field, words: readonly string[], next: Next, isLoose: boolean): Reader {
  const longestFirst = [...words].sort((a, b) => b.length - a.length);
  const expected = anyOf(words);
  return (cursor) => {
    const { text, at } = cursor;
    const standing = longestFirst.filter((word) => text.startsWith(word, at));
    const word = standing.find((one) => isFollowed(next, text, at + one.length, isLoose)) ?? standing[0];
    return word === undefined ? fail(cursor, at, expected) : succeed(cursor, slot, word, at + word.length);
  };
}

export function runReader(field: Field, test: (character: string) => boolean, isLoose: boolean): Reader {
  return (cursor) => {
    const { text, at } = cursor;
    if (isCovered(cursor, field, at)) return false;
    let end = at;
    while (end < text.length) {
      const character = String.fromCodePoint(text.codePointAt(end) as number);
      if (!test(character)) break;
      end += character.length;
    }
    cover(cursor, field, at, end);
    if (isLoose) end = beforeBlanks(text, at, end);
    return succeed(cursor, field.slot, text.slice(at, end), end);
  };
}

export function customReader({ name, slot }: Field, read: Read<unknown>): Reader {
  const expected = name === "makeFormat" ? "a value" : name;
  return (cursor) => {
    const { text, at } = cursor;
    const result = read(text, at);
    if (result === undefined) return fail(cursor, at, expected);
    const end = result?.[1];
    if (Number.isInteger(end) && end >= at && end <= text.length)
      return succeed(cursor, slot, result[0], end);
    const wanted = `undefined, or [value, end] with an end from ${at} to ${text.length}`;
    throw new FormatError("argument", `${name}: read must give ${wanted}, got ${describe(end ?? result)}`);
  };
}
