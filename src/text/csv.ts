// Quotes one CSV field, and guards it against formula injection.
import { replaceEach } from "./matches.js";

// Some spreadsheets also start a formula at a full-width sign, and skip invisible characters before the
// sign.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they may hide a sign
const FORMULA_START = /^(?:[\t\r\n]|[\s\0-\x1f\x7f-\x9f]*[=+\-@＝＋－＠])/;
const PLAIN_NUMBER = /^ *[+-](?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function isFormula(text: string): boolean {
  return FORMULA_START.test(text) && !PLAIN_NUMBER.test(text);
}

/** Prefixes `'` to a text that a spreadsheet would run as a formula. */
export function csvGuarded(text: string): string {
  return isFormula(text) ? `'${text}` : text;
}

export function csvUnguarded(text: string): string {
  return text[0] === "'" && isFormula(text.slice(1)) ? text.slice(1) : text;
}

/**
 * Quotes a field if it needs quotes, or if `always` is set. Semicolons and tabs need them because many
 * spreadsheets split on those. A leading U+FEFF needs them because a parser would take it for a
 * byte-order mark.
 */
export function csvQuoted(text: string, always?: boolean): string {
  return always || /[",;\t\r\n]|^\ufeff/.test(text) ? `"${replaceEach(text, /"/g, () => '""')}"` : text;
}
