// Finds the words of a line: the stretches that wrapping keeps together if it can.
import { splitGraphemes } from "unicode-segmenter/grapheme";
import { graphemeColumns, isWide } from "./columns.js";
import { lazyPattern } from "./lazy.js";

/**
 * Takes a word: where it starts and ends in its line, and its columns. Only spaces are between words.
 * It gives the columns that are still free after that word.
 */
export type TakeWord = (start: number, end: number, width: number) => number;

/** `line` has no escape sequence and no line break. */
export type EachWord = (line: string, take: TakeWord) => void;

// The no-break spaces and the word joiners hold on to both of their neighbours.
const GLUE = "\\u00a0\\u2007\\u202f\\u2060\\ufeff";
const holdsPrevious = /* @__PURE__ */ lazyPattern(`^[\\p{Pe}\\p{Pf}、。，．！？：；,.!?:;${GLUE}]`);
const holdsNext = /* @__PURE__ */ lazyPattern(`^[\\p{Ps}\\p{Pi}${GLUE}]`);

/** In printable ASCII a column is a character, so all the words that fit can be taken as one. */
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
  let wasWide = false;
  const finishWord = (): void => {
    if (end > start) take(start, end, width);
    start = end;
    width = 0;
  };
  for (const grapheme of splitGraphemes(line)) {
    if (grapheme === " ") {
      finishWord();
      start = ++end;
      continue;
    }
    const taken = graphemeColumns(grapheme);
    const wide = taken > 1 && isWide(grapheme);
    if ((wide || wasWide) && !holdsNext().test(previous) && !holdsPrevious().test(grapheme)) finishWord();
    end += grapheme.length;
    width += taken;
    previous = grapheme;
    wasWide = wide;
  }
  finishWord();
}
