import { eastAsianWidth } from "get-east-asian-width";
import { splitGraphemes } from "unicode-segmenter/grapheme";
import { withoutAnsi } from "./escapes.js";
import { lazyPattern } from "./once.js";
import { LINE_END } from "./position.js";

// Code points that take no column. Spacing marks, such as most Indic vowel signs, are not included. The
// two ranges are Hangul vowels and final consonants, which are drawn inside the syllable's first letter.
const zeroWidth = /* @__PURE__ */ lazyPattern(
  "[\\p{Mn}\\p{Me}\\p{Cc}\\p{Cf}\\p{DI}\\u1160-\\u11ff\\ud7b0-\\ud7ff]",
);

const flag = /* @__PURE__ */ lazyPattern("^\\p{RI}");
const emoji = /* @__PURE__ */ lazyPattern("^\\p{Emoji}");
// Matches what extends an emoji into a sequence: a presentation selector, a keycap, a skin tone or
// another emoji.
const emojiTail = /* @__PURE__ */ lazyPattern("[\\ufe0f\\u20e3\\p{EMod}\\p{ExtPict}]");

function isEmojiSequence(grapheme: string): boolean {
  const [first] = emoji().exec(grapheme) ?? [];
  return first !== undefined && (flag().test(first) || emojiTail().test(grapheme.slice(first.length)));
}

function codePointColumns(character: string): number {
  // Fast path: even in a text with accents, most letters are ASCII.
  if (isPrintableAscii(character)) return 1;
  return zeroWidth().test(character) ? 0 : eastAsianWidth(character.codePointAt(0) as number);
}

export function graphemeColumns(grapheme: string): number {
  if (grapheme.length === 1) return codePointColumns(grapheme);
  if (isEmojiSequence(grapheme)) return 2;
  let total = 0;
  for (const character of grapheme) total += codePointColumns(character);
  return total;
}

/**
 * Whether a grapheme is a CJK character or an emoji. False for an Indic syllable, even one of two
 * columns.
 */
export function isWide(grapheme: string): boolean {
  return eastAsianWidth(grapheme.codePointAt(0) as number) === 2 || isEmojiSequence(grapheme);
}

export function isPrintableAscii(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x20 || code > 0x7e) return false;
  }
  return true;
}

/**
 * Returns the width of a text in terminal columns. Counting may stop early once the width exceeds
 * `limit`.
 */
export function columns(text: string, limit: number = Infinity): number {
  // Fast path: each printable ASCII character is one grapheme of one column.
  const start = text.length > 2 * limit ? text.slice(0, limit + 1) : text;
  if (isPrintableAscii(start)) return start.length;
  let total = 0;
  for (const grapheme of splitGraphemes(withoutAnsi(text))) {
    total += graphemeColumns(grapheme);
    if (total > limit) break;
  }
  return total;
}

/** Returns the width, in terminal columns, of the widest line of a text. */
export function widestLine(text: string): number {
  if (!LINE_END.test(text)) return columns(text);
  let widest = 0;
  for (const [line] of withoutAnsi(text).matchAll(/[^\r\n]+/g)) widest = Math.max(widest, columns(line));
  return widest;
}

export function isOneGrapheme(text: string): boolean {
  return splitGraphemes(text).next().value === text;
}
