// Bytes to text, with the same result however the bytes are cut into chunks.
import { refuse } from "../../errors/error.js";
import { bytesToWaitFor, markedEncoding, utf16Sign } from "./sniff.js";

/** Gives the text so far. After bytes that don't decode, that is the text before them, with a fault. */
export type Decoder = (bytes: Uint8Array, isLast: boolean) => { text: string; fault?: string };

export function checkEncoding(encoding: string): string {
  try {
    const known = new TextDecoder(encoding).encoding;
    // The Encoding standard decodes the two alike. Node's own GBK is an older table.
    return known === "gbk" ? "gb18030" : known;
  } catch {
    return refuse("scanLines", "an encoding that TextDecoder knows", encoding);
  }
}

/** How many of the first bytes can tell the encoding. */
const HEAD_LENGTH = 1024;

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

function strictDecoder(encoding: string): Decoder {
  // A decoder that fails gives none of its chunk. The second stays a chunk behind, to go over that
  // one again byte by byte, so that the lines before the fault are not lost.
  const [ahead, behind] = [0, 1].map(() => new TextDecoder(encoding, { fatal: true, ignoreBOM: true }));
  // Always as a stream: at once, Node 20 decodes windows-1252 as Latin-1.
  const stream = { stream: true };
  return (bytes, isLast) => {
    let text = "";
    try {
      text = ahead.decode(bytes, stream) + (isLast ? ahead.decode() : "");
      behind.decode(bytes, stream);
      return { text };
    } catch {
      try {
        for (let at = 0; at < bytes.length; at++) text += behind.decode(bytes.subarray(at, at + 1), stream);
      } catch {}
      const hint = 'set encoding to the one that it has, such as "windows-1252" or "utf-16le"';
      return { text, fault: `is not valid ${ahead.encoding}; ${hint}` };
    }
  };
}

/**
 * Node has older tables than the Encoding standard for these two. Where it lacks a character, it
 * gives one that the standard never does, and no error.
 */
const MISREAD: Record<string, { readonly sign: RegExp; readonly extension: string } | undefined> = {
  "euc-kr": { sign: /[\x80-\x9f]/, extension: "windows-949" },
  big5: { sign: /[\ue000-\uf8ff]/, extension: "HKSCS" },
};

function checkedDecoder(encoding: string): Decoder {
  const decode = strictDecoder(encoding);
  const misread = MISREAD[encoding];
  if (!misread) return decode;
  const cause = `is not valid ${encoding}, or has a character of ${misread.extension} that TextDecoder lacks here`;
  const fault = `${cause}; check encoding, or convert the file to UTF-8`;
  return (bytes, isLast) => {
    const { text, fault: isInvalid } = decode(bytes, isLast);
    const at = text.search(misread.sign);
    if (at >= 0) return { text: text.slice(0, at), fault };
    return isInvalid ? { text, fault } : { text };
  };
}

/** A byte-order mark wins over what is `stated`. With neither, the bytes must be UTF-8. */
export function decoderFor(stated: string | undefined): Decoder {
  let head: Uint8Array = new Uint8Array(0);
  // Until there is a decoder, the bytes wait in the head.
  let decode: Decoder | undefined;
  return (chunk, isLast) => {
    if (decode && head.length === HEAD_LENGTH) return decode(chunk, isLast);
    const [bytes, start] = decode ? [chunk, head.length] : [joined(head, chunk), 0];
    head = joined(head, chunk.subarray(0, HEAD_LENGTH - head.length));
    const isWhole = isLast || head.length === HEAD_LENGTH;
    const marked = markedEncoding(head, isWhole);
    const known = marked || stated;
    const sign = known ? undefined : utf16Sign(head, isLast && head.length < HEAD_LENGTH);
    const wanted = known ? 0 : bytesToWaitFor(head);
    if (!decode && (marked === undefined || (head.length < wanted && !isWhole && !sign))) return { text: "" };
    decode ??= checkedDecoder(known ?? "utf-8");
    if (!sign) return decode(bytes, isLast);
    const { text, fault } = decode(bytes.subarray(0, sign.at < wanted ? 0 : sign.at - start), false);
    const guess = `looks like UTF-16 without a byte-order mark; set encoding to "${sign.encoding}"`;
    return { text, fault: fault ?? guess };
  };
}
