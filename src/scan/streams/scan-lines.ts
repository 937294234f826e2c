import type { Scanned } from "../../core/scanned.js";
import type { Format } from "../../core/types.js";
import { checkChoice, checkObject, checkString } from "../../errors/checks.js";
import { FormatError, refuse } from "../../errors/error.js";
import { MAX_LINE_LENGTH, overLimit } from "../../errors/limits.js";
import { LINE_END } from "../../text/position.js";
import { scanWhole } from "../scan.js";
import { type Scanner, scannerOf } from "../scanner.js";
import type { ScanResult } from "../types.js";
import { checkEncoding } from "./decoder.js";
import { isWhole, type Source, sourceOf, textsOf, wholeTextsOf } from "./source.js";

type LineResult = ScanResult<unknown[]> & { line: number };

interface Settings {
  readonly encoding: string | undefined;
  readonly skip: number;
  readonly lines: boolean;
}

async function* results(
  scanner: Scanner,
  { chunks }: Source,
  { encoding, skip, lines }: Settings,
): AsyncGenerator<LineResult> {
  let line = 1;
  let unfinished = "";
  // What the next piece may start with, and is then no part of a line: a byte-order mark at the
  // start, or the rest of a CRLF.
  let leftover = "\ufeff";

  const onFault = (fault: string): never => {
    throw new FormatError("argument", `scanLines: line ${line} ${fault}`);
  };
  const extend = (more: string): void => {
    unfinished += more;
    if (unfinished.length > MAX_LINE_LENGTH)
      overLimit(`scanLines: the length of line ${line}`, MAX_LINE_LENGTH);
  };
  const finishLine = (): LineResult | undefined => {
    const text = unfinished;
    const number = line++;
    unfinished = "";
    if (number <= skip || text.trim() === "") return undefined;
    const result = scanWhole(scanner, text, number, "the end of the line");
    return result.ok ? { ok: true, values: result.values, line: number } : { ...result, line: number };
  };

  if (lines) {
    for await (const text of wholeTextsOf(chunks, encoding, onFault)) {
      extend(text.slice(line === 1 && text[0] === leftover ? 1 : 0).replace(/\r?\n$|\r$/, ""));
      const result = finishLine();
      if (result) yield result;
    }
    return;
  }
  for await (const piece of textsOf(chunks, encoding, onFault)) {
    if (piece === "") continue;
    const texts = piece.slice(piece[0] === leftover ? 1 : 0).split(LINE_END);
    leftover = piece.endsWith("\r") ? "\n" : "";
    for (let at = 0; at < texts.length; at++) {
      extend(texts[at]);
      const result = at < texts.length - 1 && finishLine();
      if (result) yield result;
    }
  }
  const last = finishLine();
  if (last) yield last;
}

/** A generator that is ended before its first step runs none of its code, so it can't close its source. */
function closing<T>(generator: AsyncGenerator<T>, { closeUnread }: Source): AsyncGenerator<T> {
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
 * Reads a file or a stream line by line, in flat memory. Each line that is not blank gives one
 * result; a bad line does not end the file. `skip` passes over the first lines. Bytes are UTF-8,
 * unless a byte-order mark or `encoding` says otherwise. `lines` says that each item of the source
 * is a whole line, as those of a `readline` interface are.
 *
 * @example
 * for await (const result of scanLines(fmt`${s}=${d}`, "a=1\n\nb=x\n")) {
 *   console.log(result.ok ? result.values : result.error.message);
 * }
 * // prints:
 * // [ 'a', 1 ]
 * // line 3, column 3: expected an integer, found "x"
 */
export function scanLines<A extends unknown[]>(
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
    skip?: number | undefined;
    lines?: boolean | undefined;
    spaces?: "exact" | "loose" | undefined;
  } = {},
): AsyncIterableIterator<ScanResult<Scanned<A>> & { line: number }> {
  const name = "scanLines";
  const { encoding, skip = 0, lines, spaces } = checkObject(name, options, "an object as its options");
  if (!Number.isInteger(skip) || skip < 0) refuse(name, "a whole number from 0 as its skip", skip);
  const known =
    encoding === undefined
      ? undefined
      : checkEncoding(checkString(name, encoding, "a string as its encoding"));
  if (lines !== undefined) checkChoice(name, "lines", lines, [true, false]);
  const scanner = scannerOf(name, f, spaces);
  const from = sourceOf(source);
  const settings = { encoding: known, skip, lines: !isWhole(source) && (lines ?? from.hasLines ?? false) };
  return closing(results(scanner, from, settings), from) as never;
}
