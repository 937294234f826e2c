// What every run-time parser of a format string needs: its limits, and an error with a place.

import { checkString } from "../errors/checks.js";
import { FormatError } from "../errors/error.js";
import { MAX_FORMAT_LENGTH, MAX_PLACEHOLDERS, overLimit } from "../errors/limits.js";
import { positionOf } from "../text/position.js";

/** Throws a syntax error for the placeholder that is being read. */
export type Fail = (problem: string) => never;

/** Reads what starts at `at`. Gives a placeholder or the text that an escape stands for, and the end. */
export type ReadPlaceholder<T> = (at: number, fail: Fail) => [item: T | string, end: number];

export const PERCENT_HINT = "write %% for a percent sign";

export function unfinished(name: string): string {
  return `unfinished placeholder ${name} (${PERCENT_HINT})`;
}

/** Where an offset stands, for an error. */
export function describePosition(text: string, at: number): string {
  const [line, column] = positionOf(text, at);
  return `${line > 1 ? `line ${line}, ` : ""}column ${column}`;
}

/** Splits a format string into texts and placeholders. `mark` is a global pattern for their starts. */
export function splitFormat<T>(text: string, mark: RegExp, read: ReadPlaceholder<T>): (T | string)[] {
  checkString("a format string", text);
  if (text.length > MAX_FORMAT_LENGTH)
    overLimit("the length of a format string", MAX_FORMAT_LENGTH, text.length);
  const items: (T | string)[] = [];
  // Joined at the end: `+=` would keep a node for each escape, for as long as the text is cached.
  const pendingText: string[] = [];
  const textEndingIn = (last: string): string =>
    pendingText.length === 0 ? last : [...pendingText.splice(0), last].join("");
  for (let end = 0; ; ) {
    mark.lastIndex = end;
    const at = mark.exec(text)?.index ?? text.length;
    // One for each placeholder, as it may be called later, when a value comes.
    const fail: Fail = (problem) => {
      throw new FormatError("syntax", `${problem} at ${describePosition(text, at)}`);
    };
    const before = text.slice(end, at);
    if (at === text.length) {
      items.push(textEndingIn(before));
      return items;
    }
    const [item, after] = read(at, fail);
    end = after;
    if (typeof item === "string") pendingText.push(before, item);
    else if (items.push(textEndingIn(before), item) > 2 * MAX_PLACEHOLDERS)
      overLimit("the number of placeholders", MAX_PLACEHOLDERS);
  }
}
