import { eastAsianWidth } from "get-east-asian-width";
import { splitGraphemes } from "unicode-segmenter/grapheme";

// CSI (colours, cursor), OSC (links, titles), then the short escapes.
// No branch runs past the next ESC, so matching is linear.
export const ANSI: RegExp =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: escape sequences are made of them
  /((?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\x9c]*(?:[\x07\x9c]|\x1b\\)|\x1b[ -/]*[0-~])/g;

// The two ranges are Hangul vowels and finals, which sit inside their syllable's first letter.
const ZERO_WIDTH = /[\p{M}\p{Cf}\p{DI}\u1160-\u11ff\ud7b0-\ud7ff]/u;

// A flag, or an emoji with a presentation selector, a keycap, a skin tone or a joined emoji.
const EMOJI_SEQUENCE = /^(?:\p{RI}|\p{Emoji}.*(?:\ufe0f|\u20e3|\p{EMod}|\p{ExtPict}))/u;

function codePointColumns(character: string): number {
  return ZERO_WIDTH.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) as number);
}

export function graphemeColumns(grapheme: string): number {
  if (grapheme.length === 1) return codePointColumns(grapheme);
  if (EMOJI_SEQUENCE.test(grapheme)) return 2;
  let total = 0;
  for (const character of grapheme) total += codePointColumns(character);
  return total;
}

export function isPrintableAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x20 || code > 0x7e) return false;
  }
  return true;
}

export function withoutAnsi(text: string): string {
  return text.replace(ANSI, "");
}

/** The terminal columns that a text takes. Counting stops once it has passed `enough`. */
export function columns(text: string, enough: number = Infinity): number {
  // Fast path: each printable ASCII character is one grapheme of one column.
  if (isPrintableAscii(text)) return text.length;
  let total = 0;
  for (const grapheme of splitGraphemes(withoutAnsi(text))) {
    total += graphemeColumns(grapheme);
    if (total > enough) break;
  }
  return total;
}

export function isOneGrapheme(text: string): boolean {
  return splitGraphemes(text).next().value === text;
}
