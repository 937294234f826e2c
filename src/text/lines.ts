import { showsNothing } from "./escapes.js";

/**
 * The lines of a text. A final line break ends the last line; it does not start another. Nor do
 * escape sequences after it, which join the line before.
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

/** Puts `first` before the first line and `rest` before the others. Ends with a line break. */
export function prefixLines(text: string, first: string, rest: string): string {
  const [head = "", ...tail] = linesOf(text);
  return `${first}${head}\n${tail.map((line) => `${rest}${line}\n`).join("")}`;
}
