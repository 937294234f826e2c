// Works on a text line by line. No function here makes an array of the lines, which for short lines
// would take many times the memory of the text.
import { TextBuilder } from "./builder.js";
import { showsNothing } from "./escapes.js";

/** Returns a function that gives the next line of `text` at each call, and `undefined` after the last. */
export function lineReader(text: string): () => string | undefined {
  let start = 0;
  return () => {
    if (start > text.length) return undefined;
    const lineFeed = text.indexOf("\n", start);
    const line = text.slice(start, lineFeed < 0 ? text.length : lineFeed);
    start += line.length + 1;
    return line;
  };
}

/**
 * Removes a final line break, which does not start an empty line. A line break that only escape
 * sequences follow is final too, and those sequences are kept.
 */
export function withoutFinalBreak(text: string): string {
  const lineFeed = text.lastIndexOf("\n");
  const last = text.slice(lineFeed + 1);
  return lineFeed >= 0 && showsNothing(last) ? text.slice(0, lineFeed) + last : text;
}

export function changeLines(text: string, change: (line: string, isFirst: boolean) => string): string {
  if (!text.includes("\n")) return change(text, true);
  const result = new TextBuilder();
  const nextLine = lineReader(text);
  for (let line = nextLine(), isFirst = true; line !== undefined; line = nextLine(), isFirst = false) {
    if (!isFirst) result.add("\n");
    result.add(change(line, isFirst));
  }
  return result.take();
}

export function isMultiline(text: string): boolean {
  return withoutFinalBreak(text).includes("\n");
}

/** Puts `first` before the first line and `rest` before the others. The result ends with a line break. */
export function prefixLines(text: string, first: string, rest: string): string {
  return `${changeLines(withoutFinalBreak(text), (line, isFirst) => (isFirst ? first : rest) + line)}\n`;
}
