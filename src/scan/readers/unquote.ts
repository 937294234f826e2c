// Unescapes a quoted string. Accepts the escapes of JSON, Go and web server logs.

const LETTERS: Record<string, string | undefined> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** Returns the length in bytes of a UTF-8 character, given its first byte. */
export function utf8Length(lead: number): number {
  return lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1;
}

/** Decodes the first character of a run of `\xHH` escapes. Returns it and how many escapes it used. */
function firstCharacter(escapes: string): [character: string, bytes: number] {
  const lead = Number.parseInt(escapes.slice(2, 4), 16);
  const bytes = utf8Length(lead);
  try {
    return [decodeURIComponent(escapes.slice(0, 4 * bytes).replaceAll("\\x", "%")), bytes];
  } catch {
    // The bytes are not valid UTF-8, so fall back to Latin-1.
    return [String.fromCharCode(lead), 1];
  }
}

const ESCAPE = /((?:\\x[\da-fA-F]{2}){1,4})|\\(u[\da-fA-F]{4}|U(?:000[\da-fA-F]|0010)[\da-fA-F]{4})|\\(.?)/gs;

/** Unescapes the text between the quotes. Returns `undefined` if it has an unknown escape. */
export function unquote(escaped: string): string | undefined {
  const pieces: string[] = [];
  let end = 0;
  for (;;) {
    ESCAPE.lastIndex = end;
    const found = ESCAPE.exec(escaped);
    pieces.push(escaped.slice(end, found?.index));
    if (!found) return pieces.join("");
    const [all, hexBytes, codePoint, letter] = found;
    const [character, bytes] = hexBytes
      ? firstCharacter(hexBytes)
      : [codePoint ? String.fromCodePoint(Number.parseInt(codePoint.slice(1), 16)) : LETTERS[letter]];
    if (character === undefined) return undefined;
    pieces.push(character);
    end = found.index + (bytes ? 4 * bytes : all.length);
  }
}
