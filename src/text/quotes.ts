// A string in double quotes: written as by JSON, and read with the escapes of web servers' logs too.
import { lazyPattern } from "./lazy.js";

/** What can't stand in a bare text, as the inside of a character class. */
export const NEEDS_QUOTES = '\\s\\x00-\\x1f\\x7f-\\x9f"=\\\\';

const needsQuotes = /* @__PURE__ */ lazyPattern(`^$|[${NEEDS_QUOTES}]`, "");

export function quote(text: string): string {
  return JSON.stringify(text);
}

export function quoteIfNeeded(text: string): string {
  return needsQuotes().test(text) ? quote(text) : text;
}

const LETTERS: Record<string, string | undefined> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** The character that some `\xHH` start with, and how many of them it takes. */
function firstCharacter(escapes: string): [character: string, bytes: number] {
  const lead = Number.parseInt(escapes.slice(2, 4), 16);
  const bytes = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1;
  try {
    return [decodeURIComponent(escapes.slice(0, 4 * bytes).replaceAll("\\x", "%")), bytes];
  } catch {
    // What is no UTF-8 is Latin-1.
    return [String.fromCharCode(lead), 1];
  }
}

const ESCAPE = /((?:\\x[\da-fA-F]{2}){1,4})|\\u([\da-fA-F]{4})|\\(.?)/gs;

/** What the text between the quotes stands for, or `undefined` if it has an unknown escape. */
export function unquote(escaped: string): string | undefined {
  const pieces: string[] = [];
  let end = 0;
  for (;;) {
    ESCAPE.lastIndex = end;
    const found = ESCAPE.exec(escaped);
    pieces.push(escaped.slice(end, found?.index));
    if (!found) return pieces.join("");
    const [all, hexBytes, unit, letter] = found;
    const [character, bytes] = hexBytes
      ? firstCharacter(hexBytes)
      : [unit ? String.fromCharCode(Number.parseInt(unit, 16)) : LETTERS[letter]];
    if (character === undefined) return undefined;
    pieces.push(character);
    end = found.index + (bytes ? 4 * bytes : all.length);
  }
}
