// From a failure to its error: where, what was expected, and the hint where there is one.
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

// Controls, spaces other than the usual one, and what has no shape; but not what joins an emoji.
const invisible = /* @__PURE__ */ lazyPattern(
  "(?! |(?<=[\\p{ExtPict}\\p{EMod}\\ufe0f])[\\u200d\\ufe0f])[\\p{Cc}\\p{Z}\\p{DI}]",
  "gu",
);

function withInvisibleShown(text: string): string {
  return text.replace(invisible(), (character) => character.split("").map(unicodeEscape).join(""));
}

/** How far another way to read the text gets: `Infinity` if it matches, and -1 if there is no such way. */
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

/** To read a text again for a hint can take far more time and memory than its failure did. */
const MAX_REPARSE_LENGTH = 10_000;

function hintOf(scanner: Scanner, text: string, { reach, hint }: Failure): string | undefined {
  if (hint || text.length > MAX_REPARSE_LENGTH) return hint;
  const loosely = scanner.isLoose || !/[ \t]/.test(text) ? -1 : reachOf(scanner.loosened(), "whole", text);
  if (loosely < Infinity && reachOf(scanner, "greedy", text) === Infinity)
    return "a string ends where the next text first stands, and greedy in its place reads on";
  const failsAtBlanks = loosely >= afterBlanks(new Cursor(text, 0), Math.floor(reach)) + 1;
  return failsAtBlanks ? 'if blanks line this text up, set spaces to "loose"' : undefined;
}

/** What is said where no rule had anything to expect: a variant of no cases, say. */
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
  // By code points, so that no character is cut in half.
  const [found] = /^.?[^\r\n]{0,19}/su.exec(text.slice(at, at + 40)) as RegExpExecArray;
  const shown = found ? withInvisibleShown(describe(found)) : end;
  const hint = hintOf(scanner, text, failure);
  const message = `line ${line}, column ${column}: expected ${expected}, found ${shown}${hint ? `; ${hint}` : ""}`;
  return { offset: at, line, column, expected, found, message };
}
