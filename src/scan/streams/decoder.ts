// Decodes bytes to text, with the same result however the bytes are split into chunks.
import { FormatError, refuse } from "../../errors/error.js";

/**
 * Decodes the next chunk. If some bytes are invalid, `text` is the text before them and `fault` is the
 * end of an error message, such as `"is not valid utf-8; …"`.
 */
export type Decoder = (bytes: Uint8Array, isLast: boolean) => { text: string; fault?: string | undefined };

/** Returns the standard name of an encoding, and throws if `TextDecoder` does not know it. */
export function checkEncoding(encoding: string): string {
  try {
    const known = new TextDecoder(encoding).encoding;
    // The Encoding standard decodes GBK as GB18030, but Node's own GBK is an older table.
    return known === "gbk" ? "gb18030" : known;
  } catch {
    return refuse("scanLines", "an encoding that TextDecoder knows", encoding);
  }
}

function strictDecoder(encoding: string): Decoder {
  // A TextDecoder that throws returns none of its chunk. So a second one stays a chunk behind, and
  // decodes the failed chunk byte by byte to recover the lines before the invalid byte.
  const [ahead, behind] = [0, 1].map(() => new TextDecoder(encoding, { fatal: true, ignoreBOM: true }));
  // Without `stream`, Node 20 decodes windows-1252 as Latin-1.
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
 * For these encodings, Node's tables lack an `extension` that the Encoding standard includes. Node does
 * not throw for such a character, but returns a `wrongCharacter` that the standard never produces.
 */
const MISREAD: Record<string, { readonly wrongCharacter: RegExp; readonly extension: string } | undefined> = {
  "euc-kr": { wrongCharacter: /[\x80-\x9f]/, extension: "windows-949" },
  big5: { wrongCharacter: /[\ue000-\uf8ff]/, extension: "HKSCS" },
};

/** A strict decoder that also reports the characters that Node misreads. */
function checkedDecoder(encoding: string): Decoder {
  const decode = strictDecoder(encoding);
  const misread = MISREAD[encoding];
  if (!misread) return decode;
  const cause = `is not valid ${encoding}, or has a character of ${misread.extension} that TextDecoder lacks here`;
  const fault = `${cause}; check encoding, or convert the file to UTF-8`;
  return (bytes, isLast) => {
    const { text, fault: isInvalid } = decode(bytes, isLast);
    const at = text.search(misread.wrongCharacter);
    if (at >= 0) return { text: text.slice(0, at), fault };
    return isInvalid ? { text, fault } : { text };
  };
}

/**
 * How many characters are checked for UTF-16, which is evident from the start of a file. Later NULs are
 * assumed to be corruption in a UTF-8 file.
 */
const UTF16_CHECK_LENGTH = 1024;

/**
 * Decodes UTF-8, the default. UTF-16 without a byte-order mark is often valid UTF-8 too, so a line
 * break with a NUL on each side is reported as a fault.
 */
function defaultDecoder(): Decoder {
  const decode = strictDecoder("utf-8");
  const looksLikeUtf16 =
    'looks like UTF-16 without a byte-order mark; set encoding to "utf-16le" or "utf-16be"';
  let offset = 0;
  // A trailing NUL, or NUL and line break, is buffered here, because the next chunk may complete the pattern.
  let held = "";
  return (bytes, isLast) => {
    const { text: decoded, fault } = decode(bytes, isLast);
    const text = held + decoded;
    held = "";
    if (offset >= UTF16_CHECK_LENGTH) return { text, fault };
    const at = text.search(/\0[\n\r]\0/);
    if (at >= 0 && offset + at < UTF16_CHECK_LENGTH)
      return { text: text.slice(0, at), fault: looksLikeUtf16 };
    const end = isLast || fault ? text.length : text.search(/\0[\n\r]?$|$/);
    held = text.slice(end);
    offset += end;
    return { text: text.slice(0, end), fault };
  };
}

// UTF-32 comes first, because its little-endian mark starts with the mark of UTF-16.
const BYTE_ORDER_MARKS: readonly [encoding: string, mark: number[]][] = [
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
];

function concatenated(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Uses the encoding of a byte-order mark if there is one, then the `stated` encoding, then UTF-8. */
export function decoderFor(stated: string | undefined): Decoder {
  let decode: Decoder | undefined;
  // The first bytes wait here while they could still be the start of a mark.
  let head: Uint8Array = new Uint8Array(0);
  return (chunk, isLast) => {
    if (decode) return decode(chunk, isLast);
    head = concatenated(head, chunk);
    const agrees = (mark: number[]): boolean =>
      mark.every((byte, at) => at >= head.length || head[at] === byte);
    const [marked, mark = []] =
      BYTE_ORDER_MARKS.find(([, one]) => agrees(one) && (!isLast || one.length <= head.length)) ?? [];
    if (mark.length > head.length) return { text: "" };
    if (marked === "utf-32")
      throw new FormatError(
        "argument",
        "scanLines: the byte-order mark says UTF-32, an encoding that it can't read",
      );
    const encoding = marked ?? stated;
    decode = encoding ? checkedDecoder(encoding) : defaultDecoder();
    return decode(head, isLast);
  };
}
