// The loop shared by the run-time parsers of format strings. It enforces the size limits and adds a
// position to each syntax error.

import { checkString } from "../errors/checks.js";
import { FormatError } from "../errors/error.js";
import { MAX_FORMAT_LENGTH, MAX_PLACEHOLDERS, overLimit } from "../errors/limits.js";
import { positionOf } from "../text/position.js";

/** Throws a syntax error that gives the position of the current placeholder. */
export type Fail = (problem: string) => never;

/**
 * Parses the placeholder or escape at offset `at`. Returns the placeholder, or the escape's literal text,
 * and the offset after it.
 */
export type ReadPlaceholder<T> = (at: number, fail: Fail) => [item: T | string, end: number];

export const PERCENT_HINT = "write %% for a percent sign";

export function unfinished(name: string): string {
  return `unfinished placeholder ${name} (${PERCENT_HINT})`;
}

/** Describes an offset for an error message: "column 5", or "line 2, column 5" after the first line. */
export function describePosition(text: string, at: number): string {
  const [line, column] = positionOf(text, at);
  return `${line > 1 ? `line ${line}, ` : ""}column ${column}`;
}

/**
 * Splits a format string into alternating literal text and placeholders. `mark` is a regular expression
 * with the `g` flag that matches the start of a placeholder or escape.
 */
export function splitFormat<T>(text: string, mark: RegExp, read: ReadPlaceholder<T>): (T | string)[] {
  checkString("a format string", text);
  if (text.length > MAX_FORMAT_LENGTH)
    overLimit("the length of a format string", MAX_FORMAT_LENGTH, text.length);
  const items: (T | string)[] = [];
  // Collect the pieces and join them once. With `+=`, the engine would keep a rope node for each escape for
  // as long as the text is cached.
  const pendingText: string[] = [];
  const textEndingIn = (last: string): string =>
    pendingText.length === 0 ? last : [...pendingText.splice(0), last].join("");
  for (let end = 0; ; ) {
    mark.lastIndex = end;
    const at = mark.exec(text)?.index ?? text.length;
    // Each placeholder gets its own `fail`, because a writer may call it later, during rendering.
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
