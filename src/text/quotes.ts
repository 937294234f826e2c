// Quotes a string so that `JSON.parse` can read it back.
import { unicodeEscape } from "./controls.js";
import { replaceEach } from "./matches.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const NEEDS_QUOTES = /^$|[\s\x00-\x1f\x7f-\x9f"=\\]/;

/** The control characters and line breaks that `JSON.stringify` leaves unescaped. */
const LEFT_BY_JSON = /[\x7f-\x9f\u2028\u2029]/g;

export function quote(text: string): string {
  return replaceEach(JSON.stringify(text), LEFT_BY_JSON, ([control]) => unicodeEscape(control));
}

export function quoteIfNeeded(text: string): string {
  return NEEDS_QUOTES.test(text) ? quote(text) : text;
}
