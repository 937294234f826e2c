// Readers of literal text, and of the fields that give strings.
import { splitGraphemes } from "unicode-segmenter/grapheme";
import { anyOf, describe, FormatError } from "../values/error.js";
import type { Read } from "../values/shape.js";
import { type Cursor, cover, fail, isCovered, type Next, type Reader, succeed } from "./cursor.js";
import { type Field, unreadable } from "./parts.js";

export function literalReader(literal: string): Reader {
  const expected = describe(literal);
  // Fast path: most separators are one character.
  const code = literal.length === 1 ? literal.charCodeAt(0) : -1;
  return (cursor) => {
    const { text, at } = cursor;
    if (code < 0 ? !text.startsWith(literal, at) : text.charCodeAt(at) !== code)
      return fail(cursor, at, expected);
    cursor.at += literal.length;
    return true;
  };
}

/** Finds where a free text ends, from `from` on. Gives -1 after a failure. */
export type FindEnd = (cursor: Cursor, from: number) => number;

/** A text ends at the next literal. One that stays `inLine` ends at a line break at the latest. */
export function endFinder(next: Next, inLine: boolean): FindEnd {
  const literal = next.text;
  const expected = describe(literal);
  const find: FindEnd = (cursor, from) => {
    if (isCovered(cursor, find, from)) return -1;
    const { text } = cursor;
    let end = inLine ? from : literal ? text.indexOf(literal, from) : -1;
    if (end < 0) end = text.length;
    if (inLine) {
      const isEnd = (at: number): boolean =>
        text[at] === "\n" || text[at] === "\r" || (text[at] === literal[0] && text.startsWith(literal, at));
      while (end < text.length && !isEnd(end)) end++;
    }
    cover(cursor, find, from, end);
    if (!literal || (inLine ? text.startsWith(literal, end) : end < text.length)) return end;
    fail(cursor, end, expected);
    return -1;
  };
  return find;
}

export function textReader({ name, shape, slot }: Field, next: Next): Reader {
  if (next.field) unreadable(name, `no text stands between it and ${next.field} to show where it ends`);
  const findEnd = endFinder(next, shape.kind === "line");
  return (cursor) => {
    const end = findEnd(cursor, cursor.at);
    return end >= 0 && succeed(cursor, slot, cursor.text.slice(cursor.at, end), end);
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
export function wordReader({ slot }: Field, words: readonly string[], next: Next): Reader {
  const longestFirst = [...words].sort((a, b) => b.length - a.length);
  const expected = anyOf(words);
  return (cursor) => {
    const { text, at } = cursor;
    const standing = longestFirst.filter((word) => text.startsWith(word, at));
    const word = standing.find((one) => text.startsWith(next.text, at + one.length)) ?? standing[0];
    return word === undefined ? fail(cursor, at, expected) : succeed(cursor, slot, word, at + word.length);
  };
}

export function runReader(field: Field, test: (character: string) => boolean): Reader {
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
