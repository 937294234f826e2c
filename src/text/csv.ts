// One field of CSV.

// Some spreadsheets take the full-width signs for their own, and pass over what they don't show.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they may hide a sign
const FORMULA_START = /^(?:[\t\r\n]|[\s\0-\x1f\x7f-\x9f]*[=+\-@＝＋－＠])/;
const PLAIN_NUMBER = /^ *[+-](?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function isFormula(text: string): boolean {
  return FORMULA_START.test(text) && !PLAIN_NUMBER.test(text);
}

/** With a `'` before what a spreadsheet would run. */
export function csvGuarded(text: string): string {
  return isFormula(text) ? `'${text}` : text;
}

export function csvUnguarded(text: string): string {
  return text[0] === "'" && isFormula(text.slice(1)) ? text.slice(1) : text;
}

/**
 * Many spreadsheets split on semicolons or tabs, so those are quoted too. A reader would take
 * a first U+FEFF for the mark of the file's encoding.
 */
export function csvQuoted(text: string, always?: boolean): string {
  return always || /[",;\t\r\n]|^\ufeff/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
