// Greedy word wrapping. Break positions are found in the visible text, and then applied to the full text
// with its escape sequences.
import { splitGraphemes } from "unicode-segmenter/grapheme";
import { TextBuilder } from "./builder.js";
import { graphemeColumns, isPrintableAscii } from "./columns.js";
import { ANSI, withoutAnsi } from "./escapes.js";
import { changeLines } from "./lines.js";
import { endOf, matchFrom } from "./matches.js";
import { StyleBalancer } from "./styles.js";
import { nextTabStop } from "./tabs.js";
import { type EachWord, eachAsciiWord, eachUnicodeWord } from "./words.js";

/**
 * Called to end a line at offset `end` with `lineBreak`. The next line starts at `next`; text between
 * is dropped.
 */
type EndLine = (end: number, next: number, lineBreak: string) => void;

/**
 * Splits a long word wherever a line fills up, starting with `used` columns already taken. Returns the
 * width of the last line.
 */
function breakWord(word: string, width: number, used: number, breakAt: (offset: number) => void): number {
  let filled = used;
  // Fast path: each printable ASCII character takes one column.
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

/** Returns the column reached from `column` after the spaces and tabs between `start` and `end`. */
function columnAfterBlanks(line: string, start: number, end: number, column: number): number {
  let reached = column;
  for (let at = start; at < end; at++) reached = line[at] === "\t" ? nextTabStop(reached) : reached + 1;
  return reached;
}

/** Returns how many of the leading spaces and tabs of `line` fit in `width`. */
function indentationThatFits(line: string, width: number): number {
  let length = 0;
  for (let column = 0; line[length] === " " || line[length] === "\t"; length++) {
    column = columnAfterBlanks(line, length, length + 1, column);
    if (column > width) break;
  }
  return length;
}

/**
 * Wraps one input line, calling `breakAt` for each break. Returns the offset at which the last output
 * line ends.
 */
function fillLines(
  line: string,
  eachWord: EachWord,
  width: number,
  breakAt: (end: number, next: number) => void,
): number {
  let used = 0;
  // The offset where the previous word ended. While it is 0, the blanks before a word are the line's
  // indentation.
  let end = 0;
  eachWord(line, (start, wordEnd, wordWidth) => {
    used = columnAfterBlanks(line, end, start, used);
    const isLong = wordWidth > width;
    // An over-long first word is already at the start of its line, so it needs no break before it.
    const staysOnLine = used + wordWidth <= width || (end === 0 && isLong && used < width);
    if (!staysOnLine && used > 0) {
      // The first word can start with a space that carries a combining mark, so the indentation stops at
      // `start`.
      breakAt(end || Math.min(indentationThatFits(line, width), start), start);
      used = 0;
    }
    if (isLong)
      used = breakWord(line.slice(start, wordEnd), width, used, (at) => breakAt(start + at, start + at));
    else used += wordWidth;
    end = wordEnd;
    return width - used;
  });
  // Trailing blanks are kept if they fit.
  if (columnAfterBlanks(line, end, line.length, used) <= width) return line.length;
  return end || indentationThatFits(line, width);
}

function eachLine(visible: string, width: number, endLine: EndLine): void {
  // The first group, `rest`, captures a line from its first character that is not printable ASCII.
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
 * Returns a function that takes successive lines from `text`, given offsets into the visible text, and
 * closes each line's colours and links. No escape sequence is lost: one that comes before `next`, or
 * exactly at `end`, goes with the line.
 */
function lineTaker(text: string): (end: number, next: number) => string {
  const styles = new StyleBalancer();
  const amongBlanks = new TextBuilder();
  let upcoming = matchFrom(text, ANSI, 0);
  // The length of `text` consumed so far, and how much of that was escape sequences.
  let taken = 0;
  let escapesLength = 0;
  return (end, next) => {
    // A line is one slice of `text`, followed by any escape sequences from among the dropped blanks.
    let lineEnd = end + escapesLength;
    for (; upcoming; upcoming = matchFrom(text, ANSI, endOf(upcoming))) {
      const code = upcoming[0];
      const visibleOffset = upcoming.index - escapesLength;
      if (visibleOffset >= next && visibleOffset !== end) break;
      if (visibleOffset <= end) lineEnd += code.length;
      else amongBlanks.add(code);
      styles.track(code);
      escapesLength += code.length;
    }
    const line = text.slice(taken, lineEnd) + amongBlanks.take();
    taken = next + escapesLength;
    return styles.finishLine(line);
  };
}

function wrappedAscii(line: string, width: number): string {
  const result = new TextBuilder();
  let taken = 0;
  const last = fillLines(line, eachAsciiWord, width, (end, next) => {
    result.add(`${line.slice(taken, end)}\n`);
    taken = next;
  });
  return result.take() + line.slice(taken, last);
}

/** Wraps `text` to lines of at most `width` columns. `width` must be at least 1. */
export function wrapped(text: string, width: number): string {
  // Fast path: printable ASCII has no escape sequences, and needs no measuring.
  if (/^[ -~\n]*$/.test(text)) return changeLines(text, (line) => wrappedAscii(line, width));
  const takeLine = lineTaker(text);
  const result = new TextBuilder();
  eachLine(withoutAnsi(text), width, (end, next, lineBreak) => {
    // The last line takes any escape sequences at the end of the text.
    result.add(takeLine(end, lineBreak ? next : Infinity) + lineBreak);
  });
  return result.take();
}
