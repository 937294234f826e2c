// Groups lines into the entries that `scanLines` parses: single non-blank lines, or multi-line records.
import { MAX_LINE_LENGTH, overLimit } from "../../errors/limits.js";
import { TextBuilder } from "../../text/builder.js";

export interface LinesToRead {
  readonly text: string;
  /** The line number of the entry's first line. */
  readonly line: number;
}

export interface LineGrouper {
  /** Adds a line, and returns an entry if one is now complete. */
  readonly add: (text: string, line: number) => LinesToRead | undefined;
  /** Returns the last entry, if any, at the end of the input. */
  readonly finish: () => LinesToRead | undefined;
}

const isBlankLine = (text: string): boolean => text.trim() === "";

export const EACH_LINE: LineGrouper = {
  add: (text, line) => (isBlankLine(text) ? undefined : { text, line }),
  finish: () => undefined,
};

export function recordsFrom(recordStart: RegExp): LineGrouper {
  // Copy the pattern, so that the caller's `lastIndex` is not changed.
  const start = new RegExp(recordStart);
  let first: number | undefined;
  const record = new TextBuilder();
  // The record's length without its trailing blank lines, which are dropped.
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
