// From lines to what is read as one: each line that is not blank, or a record of several.
import { MAX_LINE_LENGTH, overLimit } from "../../errors/limits.js";
import { TextBuffer } from "./text-buffer.js";

export interface LinesToRead {
  readonly text: string;
  /** The number of its first line. */
  readonly line: number;
}

export interface LineGrouper {
  /** Takes a line, and gives the entry that is complete with that, if any. */
  readonly add: (text: string, line: number) => LinesToRead | undefined;
  /** Gives what is left at the end. */
  readonly finish: () => LinesToRead | undefined;
}

const isBlankLine = (text: string): boolean => text.trim() === "";

export const EACH_LINE: LineGrouper = {
  add: (text, line) => (isBlankLine(text) ? undefined : { text, line }),
  finish: () => undefined,
};

export function recordsFrom(recordStart: RegExp): LineGrouper {
  // A copy, whose `lastIndex` is ours.
  const start = new RegExp(recordStart);
  let first: number | undefined;
  const record = new TextBuffer();
  // Blank lines count only once another line follows them.
  let keptLength = 0;

  const finish = (): LinesToRead | undefined => {
    const text = record.take().slice(0, keptLength);
    const entry = first === undefined || isBlankLine(text) ? undefined : { text, line: first };
    first = undefined;
    return entry;
  };
  const add: LineGrouper["add"] = (text, line) => {
    start.lastIndex = 0;
    if (start.test(text) || (first === undefined && !isBlankLine(text))) {
      const done = finish();
      first = line;
      record.add(text);
      keptLength = record.length;
      return done;
    }
    if (first === undefined) return undefined;
    if (record.length <= MAX_LINE_LENGTH) record.add(`\n${text}`);
    if (isBlankLine(text)) return undefined;
    keptLength = record.length;
    if (keptLength > MAX_LINE_LENGTH)
      overLimit(`scanLines: the length of the record at line ${first}`, MAX_LINE_LENGTH);
    return undefined;
  };
  return { add, finish };
}
