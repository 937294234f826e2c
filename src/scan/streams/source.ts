// Turns any source that `scanLines` accepts into pieces of text of bounded size.
import { hasTag } from "../../errors/checks.js";
import { refuse } from "../../errors/error.js";
import { type Decoder, decoderFor } from "./decoder.js";

// A slice of a string keeps the whole string alive, so small pieces bound the memory that a result holds.
const MAX_PIECE_LENGTH = 1 << 16;

/**
 * The members of a web stream's reader that are used here. Not every browser can iterate the stream itself.
 */
interface WebReader {
  read(): Promise<{ done: boolean; value?: unknown }>;
  cancel?(): unknown;
  releaseLock?(): unknown;
}

type Chunks = Iterable<unknown> | AsyncIterable<unknown>;

export interface ChunkSource {
  readonly chunks: Chunks;
  /** Whether each chunk is known to be a whole line. */
  readonly hasLines?: boolean;
  /** Closes a source that was never read. Once iteration has begun, `for await` closes the source. */
  readonly closeUnread: () => unknown;
}

function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return hasTag(value, "ArrayBuffer") ? new Uint8Array(value as ArrayBuffer) : undefined;
}

async function release(reader: WebReader): Promise<void> {
  try {
    await reader.cancel?.();
  } finally {
    reader.releaseLock?.();
  }
}

async function* drain(stream: { getReader(): WebReader }): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await release(reader);
  }
}

/** The members of a `readline` interface that are used here. `FileHandle.readLines` returns one too. */
interface Readline extends AsyncIterable<unknown> {
  readonly input?: { destroy?(): unknown };
  readonly output?: unknown;
  close?(): unknown;
}

function readlineSource(readline: Readline): ChunkSource {
  // Take the iterator now: the interface drops any line that arrives before it has one.
  const lines = readline[Symbol.asyncIterator]();
  // Ending that iterator closes neither the interface nor its input stream.
  const close = async (): Promise<IteratorResult<unknown>> => {
    await lines.return?.();
    // An interface with an output is interactive, and the program may go on to ask a `question`.
    if (!readline.output) {
      readline.close?.();
      readline.input?.destroy?.();
    }
    return { done: true, value: undefined };
  };
  const chunks = { [Symbol.asyncIterator]: () => ({ next: () => lines.next(), return: close }) };
  return { chunks, hasLines: true, closeUnread: close };
}

export function isStringOrBytes(source: unknown): boolean {
  return typeof source === "string" || bytesOf(source) !== undefined;
}

export function chunkSourceOf(given: unknown): ChunkSource {
  if (isStringOrBytes(given)) return { chunks: [given], closeUnread: () => {} };
  const source = Object(given);
  if (Symbol.asyncIterator in source && typeof source.setPrompt === "function") return readlineSource(source);
  if (Symbol.asyncIterator in source || Symbol.iterator in source) {
    // Destroy a Node stream directly: its iterator's `return` closes it only after iteration has begun.
    const closeUnread = (): unknown =>
      typeof source.destroy === "function"
        ? source.destroy()
        : (source[Symbol.asyncIterator] ?? source[Symbol.iterator]).call(source).return?.();
    return { chunks: source, closeUnread };
  }
  if (typeof source.getReader === "function")
    return { chunks: drain(source), closeUnread: () => release(source.getReader()) };
  return refuse("scanLines", "a string, bytes, or an iterable or stream of them", given);
}

const checkBytes = (chunk: unknown): Uint8Array =>
  bytesOf(chunk) ?? refuse("scanLines", "chunks that are strings or bytes", chunk);

/** Yields one string for each chunk, for a source whose chunks are whole lines. */
export async function* wholeTextsOf(
  chunks: Chunks,
  encoding: string | undefined,
  onFault: (fault: string) => never,
): AsyncGenerator<string> {
  const decode = decoderFor(encoding);
  for await (const chunk of chunks) {
    const { text, fault } = typeof chunk === "string" ? { text: chunk } : decode(checkBytes(chunk), true);
    yield fault ? onFault(fault) : text;
  }
}

/**
 * Yields the source's text in pieces. At invalid bytes, yields the text before them and then calls `onFault`.
 */
export async function* textsOf(
  chunks: Chunks,
  encoding: string | undefined,
  onFault: (fault: string) => never,
): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  function* decode(bytes: Uint8Array, isLast: boolean): Generator<string> {
    decoder ??= decoderFor(encoding);
    const { text, fault } = decoder(bytes, isLast);
    yield text;
    if (fault) onFault(fault);
    if (isLast) decoder = undefined;
  }
  for await (const chunk of chunks) {
    if (typeof chunk === "string") {
      if (chunk && decoder) yield* decode(new Uint8Array(0), true);
      for (let at = 0; at < chunk.length; at += MAX_PIECE_LENGTH)
        yield chunk.slice(at, at + MAX_PIECE_LENGTH);
      continue;
    }
    const bytes = checkBytes(chunk);
    for (let at = 0; at < bytes.length; at += MAX_PIECE_LENGTH)
      yield* decode(bytes.subarray(at, at + MAX_PIECE_LENGTH), false);
  }
  if (decoder) yield* decode(new Uint8Array(0), true);
}
