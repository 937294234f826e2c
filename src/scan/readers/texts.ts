// Readers and runs for string fields, and the wrapper for a user's `read` function.
import { splitGraphemes } from "unicode-segmenter/grapheme";
import type { Read } from "../../core/shape.js";
import { describe, FormatError } from "../../errors/error.js";
import type { CharacterRun, Input, Reader } from "./input.js";
import type { Matcher } from "./literals.js";

export const LINE_ENDS = "\\r\\n";

/** Returns the run of all characters up to the first occurrence of `wanted`. */
export function upToText(wanted: string): CharacterRun {
  return {
    skip({ text }, from, limit) {
      const found = text.slice(from, limit + wanted.length - 1).indexOf(wanted);
      return found < 0 ? Math.min(limit, text.length) : from + found;
    },
  };
}

/**
 * Returns the run of all characters up to one of the literals, or one of `stops`, which is the body of a
 * regex character class.
 */
export function upTo(matchers: readonly Matcher[], stops: string): CharacterRun {
  const stop = stops ? new RegExp(`[${stops}]`) : undefined;
  const initials = matchers.map((matcher) => matcher.initials).join("");
  const mayEnd = (character: string): boolean =>
    initials.includes(character) || stop?.test(character) === true;
  // Fast path: a lookup table of the ASCII characters that can't end the run.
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

/**
 * How many code units of context are used to find a grapheme's end. Real graphemes are under half as long. In
 * a longer one, each possible boundary is tested with only this much text before it.
 */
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

/** Returns the run of the code points that pass a user's test. */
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
