export const LINE_END: RegExp = /\r\n?|\n/;

/** Converts an offset in `text` to a line and a column, both counted from 1. */
export function positionOf(text: string, offset: number): [line: number, column: number] {
  const lines = text.slice(0, offset).split(LINE_END);
  return [lines.length, lines[lines.length - 1].length + 1];
}
