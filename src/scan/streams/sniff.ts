// What the first bytes of a file say about its encoding. No answer depends on how many more are known.
import { runsWithoutThrowing } from "../../errors/checks.js";
import { FormatError } from "../../errors/error.js";

const MARKS: readonly [encoding: string, ...bytes: number[]][] = [
  ["utf-32", 0xff, 0xfe, 0, 0],
  ["utf-32", 0, 0, 0xfe, 0xff],
  ["utf-16le", 0xff, 0xfe],
  ["utf-16be", 0xfe, 0xff],
  ["utf-8", 0xef, 0xbb, 0xbf],
];

/** The encoding that a mark names, `""` for no mark, or `undefined` while more bytes could change that. */
export function markedEncoding(head: Uint8Array, isWhole: boolean): string | undefined {
  const fitting = MARKS.filter(([, ...mark]) =>
    mark.every((byte, at) => at >= head.length || head[at] === byte),
  );
  if (!isWhole && fitting.some((mark) => mark.length - 1 > head.length)) return undefined;
  const [marked = ""] = fitting.find((mark) => mark.length - 1 <= head.length) ?? [];
  if (marked !== "utf-32") return marked;
  throw new FormatError(
    "argument",
    "scanLines: the byte-order mark says UTF-32, an encoding that it can't read",
  );
}

const isLineEnd = (byte: number): boolean => byte === 0x0a || byte === 0x0d;

// The high bytes of Greek, Cyrillic, Hebrew and Arabic letters.
const isHighByte = (byte: number): boolean => byte >= 3 && byte <= 6;

const isHan = (unit: number): boolean => unit >= 0x4e00 && unit <= 0x9fff;

// A byte of a UTF-16 character can look like a line end. After this many, they are taken to be real.
const MOST_LINE_ENDS = 3;

export interface Utf16Sign {
  readonly encoding: string;
  /** The offset of the byte that gave it away. */
  readonly at: number;
}

/** Whether the bytes could be a line of text in UTF-8. */
function isPlain(line: Uint8Array): boolean {
  return (
    line.every((byte) => byte >= 0x20 || byte === 0x09 || byte === 0x1b) &&
    runsWithoutThrowing(() => new TextDecoder("utf-8", { fatal: true }).decode(line))
  );
}

/** The bytes of the line that ends at `end`, but for any NUL. */
function lineBefore(head: Uint8Array, end: number): Uint8Array {
  let start = end;
  while (start > 0 && !isLineEnd(head[start - 1])) start--;
  return head.subarray(start, end).filter((byte) => byte !== 0);
}

/**
 * Whether the last of some code units shows that they are UTF-16. A Latin character has a NUL, but
 * one NUL may be a stray in UTF-8, so it takes a second sign.
 */
function showsUtf16(units: readonly number[], head: Uint8Array, endsTheFile: boolean): boolean {
  const isLatin = (unit: number): boolean => unit > 0 && unit < 0x100;
  const [last, previous] = [units[units.length - 1], units[units.length - 2]];
  if (units.length === 2 && units.every((unit) => isHighByte(unit >> 8))) return true;
  if (isLatin(last) && isLatin(previous) && (units.length === 2 || isLineEnd(previous))) return true;
  if (!isLineEnd(last)) return endsTheFile && units.length === 1 && isLatin(last);
  if (isLatin(previous) || !isPlain(lineBefore(head, 2 * units.length - 2))) return true;
  // A few Chinese characters can pass for ASCII.
  return endsTheFile && units.slice(0, -1).every((unit) => isLatin(unit) || isHan(unit));
}

/**
 * UTF-16 without a mark can pass for UTF-8, and every line would be wrong for no reason that shows.
 * `isAll` says that the file has no more bytes.
 */
export function utf16Sign(head: Uint8Array, isAll: boolean): Utf16Sign | undefined {
  const [little, big]: number[][] = [[], []];
  let lineEnds = 0;
  for (let at = 1; at < head.length && lineEnds < MOST_LINE_ENDS; at += 2) {
    little.push(head[at - 1] | (head[at] << 8));
    big.push((head[at - 1] << 8) | head[at]);
    const endsTheFile = isAll && at === head.length - 1;
    // What only the end of the file shows comes after all its bytes, however they were cut.
    for (const isAtEnd of endsTheFile ? [false, true] : [false]) {
      const where = isAtEnd ? head.length : at;
      if (showsUtf16(little, head, isAtEnd)) return { encoding: "utf-16le", at: where };
      if (showsUtf16(big, head, isAtEnd)) return { encoding: "utf-16be", at: where };
    }
    if (isLineEnd(head[at]) || isLineEnd(head[at - 1])) lineEnds++;
  }
  return undefined;
}

/**
 * How many bytes must be known before the first line is given out. One that is not plain UTF-8 waits
 * for the byte after its end; any other must not, as a live stream may send no more for a while.
 */
export function bytesToWaitFor(head: Uint8Array): number {
  const end = head.findIndex(isLineEnd);
  if (end < 0) return Infinity;
  return isPlain(head.subarray(0, end)) ? end + 1 : end + 2;
}
