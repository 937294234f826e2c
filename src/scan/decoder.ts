// Bytes to text, with the same result however the bytes are cut into chunks.
import { describe, FormatError, refuse } from "../values/error.js";

export interface Decoder {
  /** The text so far. After bytes that don't decode, it is the text before them. */
  decode(bytes: Uint8Array, isLast: boolean): string;
  /** Set once bytes have failed to decode. */
  fault: string | undefined;
}

const MARKS: readonly [encoding: string, ...bytes: number[]][] = [
  ["utf-32", 0xff, 0xfe, 0, 0],
  ["utf-32", 0, 0, 0xfe, 0xff],
  ["utf-16le", 0xff, 0xfe],
  ["utf-16be", 0xfe, 0xff],
  ["utf-8", 0xef, 0xbb, 0xbf],
];

export function checkEncoding(encoding: string): string {
  try {
    return new TextDecoder(encoding).encoding;
  } catch {
    return refuse("scanLines", "an encoding that TextDecoder knows", encoding);
  }
}

/** The encoding, or `undefined` while more bytes could change the answer. A mark wins over `stated`. */
function encodingOf(head: Uint8Array, stated: string | undefined, isLast: boolean): string | undefined {
  const fitting = MARKS.filter(([, ...mark]) =>
    mark.every((byte, at) => at >= head.length || head[at] === byte),
  );
  if (!isLast && (head.length < 2 || fitting.some((mark) => mark.length - 1 > head.length))) return undefined;
  const [marked] = fitting.find((mark) => mark.length - 1 <= head.length) ?? [];
  if (marked === "utf-32") {
    throw new FormatError(
      "argument",
      "scanLines: the byte-order mark says UTF-32, an encoding that it can't read",
    );
  }
  // Such bytes would pass for UTF-8, and every line would fail for no reason that shows.
  if (!marked && !stated && head.length >= 2 && (head[0] === 0) !== (head[1] === 0)) {
    const likely = describe(head[0] === 0 ? "utf-16be" : "utf-16le");
    throw new FormatError(
      "argument",
      `scanLines: this looks like UTF-16 without a byte-order mark; set encoding to ${likely}`,
    );
  }
  return marked ?? stated ?? "utf-8";
}

export function decoderFor(stated: string | undefined): Decoder {
  let head = new Uint8Array(0);
  // A decoder that fails gives none of its chunk. The second stays a chunk behind, to go over that
  // one again byte by byte, so that the lines before the fault are not lost.
  let pair: TextDecoder[] | undefined;

  // Always as a stream: at once, Node 20 decodes windows-1252 as Latin-1.
  const stream = { stream: true };

  const decoder: Decoder = {
    fault: undefined,
    decode(chunk, isLast) {
      let bytes = chunk;
      if (!pair) {
        bytes = new Uint8Array(head.length + chunk.length);
        bytes.set(head);
        bytes.set(chunk, head.length);
        head = bytes.slice(0, 4);
        const encoding = encodingOf(head, stated, isLast);
        if (!encoding) return "";
        pair = [0, 1].map(() => new TextDecoder(encoding, { fatal: true, ignoreBOM: true }));
      }
      const [ahead, behind] = pair;
      let text = "";
      try {
        text = ahead.decode(bytes, stream) + (isLast ? ahead.decode() : "");
        behind.decode(bytes, stream);
      } catch {
        decoder.fault = `is not valid ${ahead.encoding}; set encoding to the one that it has, such as "windows-1252"`;
        try {
          for (let at = 0; at < bytes.length; at++) text += behind.decode(bytes.subarray(at, at + 1), stream);
        } catch {}
      }
      return text;
    },
  };
  return decoder;
}
