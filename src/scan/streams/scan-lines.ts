import type { IfNotStrict } from "../../arguments/strictness.js";
import type { WholeNumber } from "../../core/parameter-types.js";
import type { Scanned } from "../../core/scanned.js";
import type { Format } from "../../core/types.js";
import { checkChoice, checkObject, checkString, hasTag } from "../../errors/checks.js";
import { FormatError, refuse } from "../../errors/error.js";
import { MAX_LINE_LENGTH, overLimit } from "../../errors/limits.js";
import { TextBuilder } from "../../text/builder.js";
import { lazyPattern } from "../../text/once.js";
import { LINE_END, positionOf } from "../../text/position.js";
import { scanWhole } from "../scan-whole.js";
import { type Scanner, scannerOf } from "../scanner.js";
import type { ScanResult } from "../types.js";
import { checkEncoding } from "./decoder.js";
import { EACH_LINE, type LinesToRead, recordsFrom } from "./records.js";
import { type ChunkSource, chunkSourceOf, isStringOrBytes, textsOf, wholeTextsOf } from "./source.js";

type LineResult = ScanResult<unknown[]> & { line: number; text?: string };

interface Settings {
  readonly encoding: string | undefined;
  readonly skip: number;
  readonly lines: boolean;
  readonly recordStart: RegExp | undefined;
}

/** Yields the lines of a source in batches, one batch for each piece of decoded text. */
async function* linesOf({ chunks }: ChunkSource, { encoding, lines }: Settings): AsyncGenerator<string[]> {
  let line = 1;
  const unfinished = new TextBuilder();
  // A character to drop if the next piece starts with it: a byte-order mark at the start of the
  // input, or the LF of a CRLF that was split between two pieces.
  let leftover = "\ufeff";

  const onFault = (fault: string): never => {
    throw new FormatError("argument", `scanLines: line ${line} ${fault}`);
  };
  const checkLength = ({ length }: { length: number }): void => {
    if (length > MAX_LINE_LENGTH) overLimit(`scanLines: the length of line ${line}`, MAX_LINE_LENGTH);
  };

  if (lines) {
    for await (const item of wholeTextsOf(chunks, encoding, onFault)) {
      const text = item.slice(line === 1 && item[0] === leftover ? 1 : 0).replace(/\r?\n$|\r$/, "");
      checkLength(text);
      yield [text];
      line++;
    }
    return;
  }
  for await (const piece of textsOf(chunks, encoding, onFault)) {
    if (piece === "") continue;
    const texts = piece.slice(piece[0] === leftover ? 1 : 0).split(LINE_END);
    leftover = piece.endsWith("\r") ? "\n" : "";
    // A piece is far shorter than the limit, so only a line that continues from earlier pieces can exceed it.
    unfinished.add(texts[0]);
    checkLength(unfinished);
    if (texts.length === 1) continue;
    texts[0] = unfinished.take();
    unfinished.add(texts.pop() as string);
    line += texts.length;
    yield texts;
  }
  yield [unfinished.take()];
}

const startOfNumber = /* @__PURE__ */ lazyPattern("(?<![\\p{L}\\p{N}_])\\d");

/**
 * Guesses whether a first line that failed is a bad row, rather than a header or a title. A header has
 * no numbers, and a title has none of the format's literals.
 */
function looksLikeData(text: string, literals: readonly string[]): boolean {
  return startOfNumber().test(text) && (literals.length === 0 || literals.some((one) => text.includes(one)));
}

async function* results(
  scanner: Scanner,
  source: ChunkSource,
  settings: Settings,
): AsyncGenerator<LineResult> {
  const { skip, recordStart } = settings;
  const { add, finish } = recordStart ? recordsFrom(recordStart) : EACH_LINE;
  const end = `the end of the ${recordStart ? "record" : "line"}`;
  let isFirst = true;

  const resultOf = ({ text, line }: LinesToRead): LineResult => {
    const result = scanWhole(scanner, text, line, end);
    const wasFirst = isFirst;
    isFirst = false;
    if (result.ok) return { ok: true, values: result.values, line };
    if (wasFirst && !looksLikeData(text, scanner.program("whole").literals)) {
      const last = recordStart ? line + positionOf(text, text.length)[0] - 1 : line;
      result.error.message += `; if this is a header, set skip to ${last}`;
    }
    return { ...result, line, text };
  };

  let line = 0;
  for await (const texts of linesOf(source, settings)) {
    for (let at = 0; at < texts.length; at++) {
      const entry = ++line > skip && add(texts[at], line);
      if (entry) yield resultOf(entry);
    }
  }
  const last = finish();
  if (last) yield resultOf(last);
}

/**
 * Makes `return` and `throw` close the source even before the first `next`. A generator that is ended
 * so early runs none of its code, so it can't close the source itself.
 */
function closingUnreadSource<T>(
  generator: AsyncGenerator<T>,
  { closeUnread }: ChunkSource,
): AsyncGenerator<T> {
  const { next, return: end, throw: raise } = generator;
  let isUnread = true;
  const close = async (): Promise<void> => {
    if (!isUnread) return;
    isUnread = false;
    await closeUnread();
  };
  generator.next = () => {
    isUnread = false;
    return next.call(generator);
  };
  generator.return = (value) => end.call(generator, value).finally(close);
  generator.throw = (error) => raise.call(generator, error).finally(close);
  return generator;
}

/**
 * Parses a file's content or a stream line by line, in constant memory. Yields one result for each
 * non-blank line. A line that does not match yields a failure with its `text`, and reading continues.
 *
 * Options:
 * - `skip`: the number of lines to ignore at the start.
 * - `encoding`: how bytes are decoded. The default is UTF-8, and a byte-order mark overrides this option.
 * - `lines`: each item of the source is one whole line. This is the default for a `readline` interface.
 * - `recordStart`: parse multi-line records, each starting at a line that this pattern matches.
 * - `spaces`: the same as for `scan`.
 *
 * @example
 * for await (const result of scanLines(fmt`${s}=${d}`, "a=1\n\nb=x\n")) {
 *   console.log(result.ok ? result.values : result.error.message);
 * }
 * // prints:
 * // [ 'a', 1 ]
 * // line 3, column 3: expected an integer, found "x"
 */
export function scanLines<A extends unknown[], Skip extends number = number>(
  f: Format<string, A>,
  source:
    | string
    | Uint8Array
    | ArrayBuffer
    | Iterable<string | Uint8Array>
    | AsyncIterable<string | Uint8Array>
    | { getReader(): { read(): Promise<{ done: boolean; value?: string | Uint8Array | undefined }> } },
  options: {
    encoding?: string | undefined;
    skip?: WholeNumber<Skip> | undefined;
    lines?: boolean | undefined;
    recordStart?: RegExp | undefined;
    spaces?: "exact" | "loose" | undefined;
  } = {},
): AsyncIterableIterator<
  ScanResult<Scanned<A>> & { line: number } & (
      | ({ ok: true } & IfNotStrict<{ text?: never }, unknown>)
      | { ok: false; text: string }
    )
> {
  const name = "scanLines";
  const {
    encoding,
    skip = 0,
    lines,
    recordStart,
    spaces,
  } = checkObject(name, options, "an object as its options");
  if (!Number.isInteger(skip) || skip < 0) refuse(name, "a whole number from 0 as its skip", skip);
  const known =
    encoding === undefined
      ? undefined
      : checkEncoding(checkString(name, encoding, "a string as its encoding"));
  if (lines !== undefined) checkChoice(name, "lines", lines, [true, false]);
  if (recordStart !== undefined && !hasTag(recordStart, "RegExp"))
    refuse(name, "a RegExp as its recordStart", recordStart);
  const scanner = scannerOf(name, f, spaces);
  // Compile now, so that a format that can't be scanned throws here instead of at the first line.
  scanner.program("whole");
  const from = chunkSourceOf(source);
  const settings = {
    encoding: known,
    skip,
    recordStart,
    lines: !isStringOrBytes(source) && (lines ?? from.hasLines ?? false),
  };
  return closingUnreadSource(results(scanner, from, settings), from) as never;
}
