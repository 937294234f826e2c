// Splits a line into words: the runs of text that wrapping keeps together when it can.
import { splitGraphemes } from "unicode-segmenter/grapheme";
import { canBreakBetween, isIdeographic } from "./breaks.js";
import { graphemeColumns } from "./columns.js";

/**
 * Called for each word, with its offsets in the line and its width in columns. Only spaces and tabs
 * lie between words. Returns the number of columns still free after the word.
 */
type TakeWord = (start: number, end: number, width: number) => number;

/** Calls `take` for each word of `line`, which must contain no escape sequences or line breaks. */
export type EachWord = (line: string, take: TakeWord) => void;

/**
 * An `EachWord` for printable ASCII. Width equals length, so all the words that fit in the free columns are
 * passed to `take` in one call.
 */
export function eachAsciiWord(line: string, take: TakeWord): void {
  const endsWord = (at: number): boolean => line[at - 1] !== " " && (at === line.length || line[at] === " ");
  let free = 0;
  for (let end = 0; ; ) {
    let start = end;
    while (line[start] === " ") start++;
    if (start === line.length) return;
    end = Math.min(end + free, line.length);
    while (end > start && !endsWord(end)) end--;
    if (end <= start) {
      const space = line.indexOf(" ", start);
      end = space < 0 ? line.length : space;
    }
    free = take(start, end, end - start);
  }
}

export function eachUnicodeWord(line: string, take: TakeWord): void {
  let start = 0;
  let end = 0;
  let width = 0;
  let previous = "";
  let previousIsIdeographic = false;
  const finishWord = (): void => {
    if (end > start) take(start, end, width);
    start = end;
    width = 0;
  };
  for (const grapheme of splitGraphemes(line)) {
    if (grapheme === " " || grapheme === "\t") {
      finishWord();
      start = ++end;
      continue;
    }
    const graphemeWidth = graphemeColumns(grapheme);
    const ideographic = graphemeWidth > 1 && isIdeographic(grapheme);
    if (canBreakBetween(previous, grapheme, ideographic || previousIsIdeographic)) finishWord();
    end += grapheme.length;
    width += graphemeWidth;
    previous = grapheme;
    previousIsIdeographic = ideographic;
  }
  finishWord();
}
