import { showsNothing } from "./escapes.js";

/**
 * Splits a text into lines. A final line break does not start an empty line. If only escape sequences
 * follow it, they are appended to the last line.
 */
export function linesOf(text: string): string[] {
  const lines = text.split("\n");
  const last = lines[lines.length - 1];
  if (last === "") lines.pop();
  else if (lines.length > 1 && showsNothing(last)) lines.push(lines.splice(-2).join(""));
  return lines;
}

export function changeLines(text: string, change: (line: string) => string): string {
  return text.includes("\n") ? text.split("\n").map(change).join("\n") : change(text);
}

export function isMultiline(text: string): boolean {
  return linesOf(text).length > 1;
}

/** Puts `first` before the first line and `rest` before the others. The result ends with a line break. */
export function prefixLines(text: string, first: string, rest: string): string {
  const [head = "", ...tail] = linesOf(text);
  return `${first}${head}\n${tail.map((line) => `${rest}${line}\n`).join("")}`;
}
