// Fills lines greedily. The breaks are found in the visible text, and then made in the whole text.
import { splitGraphemes } from "unicode-segmenter/grapheme";
import { graphemeColumns, isPrintableAscii } from "./columns.js";
import { ANSI } from "./escapes.js";
import { changeLines } from "./lines.js";
import { styleBalancer } from "./styles.js";
import { nextTabStop } from "./tabs.js";
import { type EachWord, eachAsciiWord, eachUnicodeWord } from "./words.js";

/** Ends a line at `end`, with `lineBreak`. The next starts at `next`, and what is between them goes. */
type EndLine = (end: number, next: number, lineBreak: string) => void;

/** Breaks a word wherever the line is full, after `used` columns. Gives the columns of the last line. */
function breakWord(word: string, width: number, used: number, breakAt: (offset: number) => void): number {
  let filled = used;
  // Fast path: in printable ASCII a column is a character.
  if (isPrintableAscii(word)) {
    for (let offset = width - used; offset < word.length; offset += width) breakAt(offset);
    return (used + word.length) % width || width;
  }
  let offset = 0;
  for (const grapheme of splitGraphemes(word)) {
    const taken = graphemeColumns(grapheme);
    if (filled > 0 && taken > 0 && filled + taken > width) {
      breakAt(offset);
      filled = 0;
    }
    filled += taken;
    offset += grapheme.length;
  }
  return filled;
}

/** The column that is reached from `column` by the spaces and tabs between two offsets. */
function columnAfterBlanks(line: string, start: number, end: number, column: number): number {
  let reached = column;
  for (let at = start; at < end; at++) reached = line[at] === "\t" ? nextTabStop(reached) : reached + 1;
  return reached;
}

/** How many of the blanks that `line` starts with fit in `width`. */
function indentationThatFits(line: string, width: number): number {
  let length = 0;
  for (let column = 0; line[length] === " " || line[length] === "\t"; length++) {
    column = columnAfterBlanks(line, length, length + 1, column);
    if (column > width) break;
  }
  return length;
}

/** Ends all but the last of the lines that `line` fills, and gives the offset where that one ends. */
function fillLines(
  line: string,
  eachWord: EachWord,
  width: number,
  breakAt: (end: number, next: number) => void,
): number {
  let used = 0;
  // Where the last word ended. Before the first, the blanks are the indentation.
  let end = 0;
  eachWord(line, (start, wordEnd, wordWidth) => {
    used = columnAfterBlanks(line, end, start, used);
    const isLong = wordWidth > width;
    // A long first word starts its line already, and needs no other.
    const staysOnLine = used + wordWidth <= width || (end === 0 && isLong && used < width);
    if (!staysOnLine && used > 0) {
      // The first word may start with a space, if a mark sits on that.
      breakAt(end || Math.min(indentationThatFits(line, width), start), start);
      used = 0;
    }
    if (isLong)
      used = breakWord(line.slice(start, wordEnd), width, used, (at) => breakAt(start + at, start + at));
    else used += wordWidth;
    end = wordEnd;
    return width - used;
  });
  // The blanks after the last word stay if they fit.
  if (columnAfterBlanks(line, end, line.length, used) <= width) return line.length;
  return end || indentationThatFits(line, width);
}

function eachLine(visible: string, width: number, endLine: EndLine): void {
  // `rest` is all from a line's first character that is not printable ASCII.
  const lines = /[ -~]*([^\r\n]*)(\r\n?|\n|$)/y;
  for (let start = 0, isLast = false; !isLast; start = lines.lastIndex) {
    const [, rest, lineBreak] = lines.exec(visible) as RegExpExecArray;
    const line = visible.slice(start, lines.lastIndex - lineBreak.length);
    const eachWord = rest === "" ? eachAsciiWord : eachUnicodeWord;
    const end = fillLines(line, eachWord, width, (end, next) => endLine(start + end, start + next, "\n"));
    endLine(start + end, lines.lastIndex, lineBreak);
    isLast = lineBreak === "";
  }
}

/**
 * Makes the function that takes lines off the front of `text`, by offsets into its visible text, each
 * with its colours and links closed. `pieces` are its texts and its escape sequences, by turns. No
 * escape sequence is lost: one that stands before `next`, or just at `end`, goes with the line.
 */
function lineTaker(text: string, pieces: readonly string[]): (end: number, next: number) => string {
  const balanceStyles = styleBalancer();
  // The next escape sequence, and the length of the visible text before it.
  let at = 1;
  let offset = pieces[0].length;
  // How much of `text` is taken, and how much of that was escape sequences.
  let taken = 0;
  let escapesLength = 0;
  return (end, next) => {
    const codes: string[] = [];
    // The line is one slice of the text, and then the sequences among the blanks that are dropped.
    let lineEnd = end + escapesLength;
    let amongBlanks = "";
    for (; at < pieces.length && (offset < next || offset === end); at += 2) {
      const code = pieces[at];
      if (offset <= end) lineEnd += code.length;
      else amongBlanks += code;
      codes.push(code);
      escapesLength += code.length;
      offset += pieces[at + 1].length;
    }
    const line = text.slice(taken, lineEnd) + amongBlanks;
    taken = next + escapesLength;
    return balanceStyles(line, codes);
  };
}

function wrappedAscii(line: string, width: number): string {
  let result = "";
  let taken = 0;
  const last = fillLines(line, eachAsciiWord, width, (end, next) => {
    result += `${line.slice(taken, end)}\n`;
    taken = next;
  });
  return result + line.slice(taken, last);
}

/** `text` in lines of at most `width` columns, which is at least 1. */
export function wrapped(text: string, width: number): string {
  // Fast path: one look shows that there is no escape sequence, and nothing to measure.
  if (/^[ -~\n]*$/.test(text)) return changeLines(text, (line) => wrappedAscii(line, width));
  const pieces = text.split(ANSI);
  const takeLine = lineTaker(text, pieces);
  const visible = pieces.reduce((shown, piece, at) => (at % 2 === 0 ? shown + piece : shown));
  let result = "";
  eachLine(visible, width, (end, next, lineBreak) => {
    // The last line takes the escape sequences that end the text.
    result += takeLine(end, lineBreak ? next : Infinity) + lineBreak;
  });
  return result;
}
