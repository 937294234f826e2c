// Finds the words of a line: the stretches that wrapping keeps together if it can.
import { splitGraphemes } from "unicode-segmenter/grapheme";
import { graphemeColumns, isPrintableAscii, isWide } from "./columns.js";
import { lazyPattern } from "./lazy.js";

/** Takes a word: where it starts and ends in its line, and its columns. Only spaces are between words. */
export type TakeWord = (start: number, end: number, width: number) => void;

// The no-break spaces and the word joiners hold on to both of their neighbours.
const GLUE = "\\u00a0\\u2007\\u202f\\u2060\\ufeff";
const holdsPrevious = /* @__PURE__ */ lazyPattern(`^[\\p{Pe}\\p{Pf}、。，．！？：；,.!?:;${GLUE}]`);
const holdsNext = /* @__PURE__ */ lazyPattern(`^[\\p{Ps}\\p{Pi}${GLUE}]`);

/** `line` has no escape sequence and no line break. */
export function eachWord(line: string, take: TakeWord): void {
  // Fast path: in printable ASCII only a space ends a word, and a column is a character.
  if (isPrintableAscii(line)) eachAsciiWord(line, take);
  else eachUnicodeWord(line, take);
}

function eachAsciiWord(line: string, take: TakeWord): void {
  for (let start = 0; start < line.length; ) {
    const space = line.indexOf(" ", start);
    const end = space < 0 ? line.length : space;
    if (end > start) take(start, end, end - start);
    start = end + 1;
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
