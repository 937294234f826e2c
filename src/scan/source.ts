// Any source as pieces of text, none of them large.
import { hasTag } from "../values/checks.js";
import { refuse } from "../values/error.js";
import { type Decoder, decoderFor } from "./decoder.js";

// Small enough for a line's slices, which keep their piece alive, to hold little memory.
const PIECE = 1 << 16;

/** A web stream, by what is used of it: not every browser can iterate one. */
interface WebStream {
  getReader(): { read(): Promise<{ done: boolean; value?: unknown }>; cancel(): Promise<unknown> };
}

export type Chunks = Iterable<unknown> | AsyncIterable<unknown>;

function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return hasTag(value, "ArrayBuffer") ? new Uint8Array(value as ArrayBuffer) : undefined;
}

async function* drain(stream: WebStream): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await reader.cancel();
  }
}

export function chunksOf(source: unknown): Chunks {
  if (typeof source === "string" || bytesOf(source)) return [source];
  const methods = Object(source);
  if (Symbol.asyncIterator in methods || Symbol.iterator in methods) return methods;
  if (typeof methods.getReader === "function") return drain(methods);
  return refuse("scanLines", "a string, bytes, or an iterable or stream of them", source);
}

/** `onFault` is called after the last text before bytes that don't decode. */
export async function* textsOf(
  chunks: Chunks,
  encoding: string | undefined,
  onFault: (fault: string) => never,
): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  function* decode(bytes: Uint8Array, isLast: boolean): Generator<string> {
    decoder ??= decoderFor(encoding);
    yield decoder.decode(bytes, isLast);
    if (decoder.fault) onFault(decoder.fault);
    if (isLast) decoder = undefined;
  }
  for await (const chunk of chunks) {
    if (typeof chunk === "string") {
      if (chunk && decoder) yield* decode(new Uint8Array(0), true);
      for (let at = 0; at < chunk.length; at += PIECE) yield chunk.slice(at, at + PIECE);
      continue;
    }
    const bytes = bytesOf(chunk) ?? refuse("scanLines", "chunks that are strings or bytes", chunk);
    for (let at = 0; at < bytes.length; at += PIECE) yield* decode(bytes.subarray(at, at + PIECE), false);
  }
  if (decoder) yield* decode(new Uint8Array(0), true);
}
