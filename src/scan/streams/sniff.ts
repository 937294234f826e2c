// What the first bytes of a file say about its encoding. No answer depends on how many more are known.
import { works } from "../../errors/checks.js";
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

// A byte of a UTF-16 character can look like a line end. After this many, they are taken to be real.
const MOST_LINE_ENDS = 3;

export interface Utf16Sign {
  readonly encoding: string;
  /** The offset of the byte that gave it away. */
  readonly at: number;
}

/** UTF-16 without a mark can pass for UTF-8, and every line would be wrong for no reason that shows. */
export function utf16Sign(head: Uint8Array): Utf16Sign | undefined {
  let lineEnds = 0;
  for (let at = 1; at < head.length && lineEnds < MOST_LINE_ENDS; at += 2) {
    for (const [encoding, high, low] of [
      ["utf-16le", at, at - 1],
      ["utf-16be", at - 1, at],
    ] as const) {
      const isLatin = head[high] === 0 && (at === 1 ? head[low] !== 0 : isLineEnd(head[low]));
      if (isLatin || (at === 3 && isHighByte(head[high]) && isHighByte(head[high - 2])))
        return { encoding, at };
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
  const line = head.subarray(0, end);
  const isPlain =
    line.every((byte) => byte >= 0x20 || byte === 0x09 || byte === 0x1b) &&
    works(() => new TextDecoder("utf-8", { fatal: true }).decode(line));
  return isPlain ? end + 1 : end + 2;
}
