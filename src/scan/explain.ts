// Turns the engine's furthest failure into a `ScanError`: the position, what was expected, and a hint if one
// applies.
import { describe, FormatError } from "../errors/error.js";
import { unicodeEscape } from "../text/controls.js";
import { lazyPattern } from "../text/once.js";
import { positionOf } from "../text/position.js";
import { Cursor, type Failure } from "./engine/cursor.js";
import { END } from "./engine/lookahead.js";
import { matchesWhole } from "./engine/match.js";
import type { Purpose } from "./grammar/passes.js";
import { afterBlanks } from "./readers/blanks.js";
import type { Scanner } from "./scanner.js";
import type { ScanError } from "./types.js";

// Matches control characters, unusual spaces and invisible characters, except the joiners and variation
// selectors inside an emoji.
const invisible = /* @__PURE__ */ lazyPattern(
  "(?! |(?<=[\\p{ExtPict}\\p{EMod}\\ufe0f])[\\u200d\\ufe0f])[\\p{Cc}\\p{Z}\\p{DI}]",
  "gu",
);

function withInvisibleShown(text: string): string {
  return text.replace(invisible(), (character) => character.split("").map(unicodeEscape).join(""));
}

/**
 * Parses the text again with another program, and returns how far that gets: `Infinity` if it matches, or -1
 * if the program can't be built.
 */
function reachOf(scanner: Scanner, purpose: Purpose, text: string): number {
  try {
    const program = scanner.program(purpose);
    const cursor = new Cursor(text, program.logSize);
    return matchesWhole(program, cursor) ? Infinity : (cursor.failure?.reach ?? -1);
  } catch (error) {
    if (error instanceof FormatError && error.code === "unreadable") return -1;
    throw error;
  }
}

/** Longer texts are not parsed again for a hint, which can cost far more than the failed parse did. */
const MAX_REPARSE_LENGTH = 10_000;

function hintOf(scanner: Scanner, text: string, { reach, hint }: Failure): string | undefined {
  if (hint || text.length > MAX_REPARSE_LENGTH) return hint;
  const loosely = scanner.isLoose || !/[ \t]/.test(text) ? -1 : reachOf(scanner.loosened(), "whole", text);
  if (loosely < Infinity && reachOf(scanner, "greedy", text) === Infinity)
    return "a string ends where the next text first stands, and greedy in its place reads on";
  const failsAtBlanks = loosely >= afterBlanks(new Cursor(text, 0), Math.floor(reach)) + 1;
  return failsAtBlanks ? 'if blanks line this text up, set spaces to "loose"' : undefined;
}

/** Used when no rule recorded a failure, as for a variant with no cases. */
const NO_FAILURE: Failure = {
  at: 0,
  reach: 0,
  expected: ["a text that the format can write"],
  hint: undefined,
};

export function errorOf(
  scanner: Scanner,
  text: string,
  firstLine: number,
  end: string,
  failure: Failure = NO_FAILURE,
): ScanError {
  const { at } = failure;
  const [ownLine, column] = positionOf(text, at);
  const line = firstLine + ownLine - 1;
  const choices = [
    ...failure.expected.filter((one) => one !== END),
    ...(failure.expected.includes(END) ? [end] : []),
  ];
  const expected = withInvisibleShown(choices.join(" or "));
  // Count code points, so that no surrogate pair is split.
  const [found] = /^.?[^\r\n]{0,19}/su.exec(text.slice(at, at + 40)) as RegExpExecArray;
  const shown = found ? withInvisibleShown(describe(found)) : end;
  const hint = hintOf(scanner, text, failure);
  const message = `line ${line}, column ${column}: expected ${expected}, found ${shown}${hint ? `; ${hint}` : ""}`;
  return { offset: at, line, column, expected, found, message };
}
