// Readers of the fields that give strings, and of a user's own.
import { splitGraphemes } from "unicode-segmenter/grapheme";
import type { Read } from "../../core/shape.js";
import { describe, FormatError } from "../../errors/error.js";
import type { CharacterRun, Input, Reader } from "./input.js";
import type { Matcher } from "./literals.js";

export const LINE_ENDS = "\\r\\n";

/** The run of all up to a text. */
export function upToText(wanted: string): CharacterRun {
  return {
    skip({ text }, from, limit) {
      const found = text.slice(from, limit + wanted.length - 1).indexOf(wanted);
      return found < 0 ? Math.min(limit, text.length) : from + found;
    },
  };
}

/** The run of all up to one of some literals, or up to one of `stops`, the inside of a character class. */
export function upTo(matchers: readonly Matcher[], stops: string): CharacterRun {
  const stop = stops ? new RegExp(`[${stops}]`) : undefined;
  const initials = matchers.map((matcher) => matcher.initials).join("");
  const mayEnd = (character: string): boolean =>
    initials.includes(character) || stop?.test(character) === true;
  // Fast path: most characters are ASCII, and end nothing.
  const isPlain = Array.from({ length: 128 }, (_, code) => !mayEnd(String.fromCharCode(code)));
  const endsAt = (input: Input, at: number): boolean =>
    stop?.test(input.text[at]) || matchers.some(({ startsAt }) => startsAt(input, at));
  return {
    skip(input, from, limit) {
      const { text } = input;
      const end = Math.min(limit, text.length);
      for (let at = from; at < end; at++) {
        const code = text.charCodeAt(at);
        if (!(code < 128 && isPlain[code]) && endsAt(input, at)) return at;
      }
      return end;
    },
  };
}

/** No real grapheme is half as long. In a longer one, each boundary is judged by so much before it. */
const CONTEXT = 32;

const REST_OF_GRAPHEME: CharacterRun = {
  skip({ text }, from, limit) {
    for (let at = from; at < Math.min(limit, text.length); at++) {
      let end = at - CONTEXT;
      for (const grapheme of splitGraphemes(text.slice(end, at + 2))) {
        end += grapheme.length;
        if (end === at) return at;
      }
    }
    return Math.min(limit, text.length);
  },
};

export const readCharacter: Reader = (input) => {
  const { text, at } = input;
  const [start] = splitGraphemes(text.slice(at, at + CONTEXT + 2));
  if (!start) return input.fail(at, "a character");
  const end = start.length < CONTEXT ? at + start.length : input.skip(REST_OF_GRAPHEME, at + CONTEXT);
  return input.emit(text.slice(at, end), end);
};

/** The run of the code points that pass a user's test. */
export function whileTrue(test: (character: string) => boolean): CharacterRun {
  return {
    skip({ text }, from, limit) {
      let at = from;
      while (at < Math.min(limit, text.length)) {
        const character = String.fromCodePoint(text.codePointAt(at) as number);
        if (!test(character)) break;
        at += character.length;
      }
      return at;
    },
  };
}

export function customReader(name: string, read: Read<unknown>): Reader {
  const expected = name === "makeFormat" ? "a value" : name;
  return (input) => {
    const { text, at } = input;
    const result = read(text, at);
    if (result === undefined) return input.fail(at, expected);
    const end = result?.[1];
    if (Number.isInteger(end) && end >= at && end <= text.length) return input.emit(result[0], end);
    const wanted = `undefined, or [value, end] with an end from ${at} to ${text.length}`;
    throw new FormatError("argument", `${name}: read must give ${wanted}, got ${describe(end ?? result)}`);
  };
}
