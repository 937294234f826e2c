import { eastAsianWidth } from "get-east-asian-width";
import { splitGraphemes } from "unicode-segmenter/grapheme";
import { withoutAnsi } from "./escapes.js";
import { lazyPattern } from "./once.js";
import { LINE_END } from "./position.js";

// A spacing mark, such as most Indic vowel signs, is not among these. The two ranges are Hangul vowels
// and finals, which sit inside their syllable's first letter.
const zeroWidth = /* @__PURE__ */ lazyPattern(
  "[\\p{Mn}\\p{Me}\\p{Cc}\\p{Cf}\\p{DI}\\u1160-\\u11ff\\ud7b0-\\ud7ff]",
);

const flag = /* @__PURE__ */ lazyPattern("^\\p{RI}");
const emoji = /* @__PURE__ */ lazyPattern("^\\p{Emoji}");
// A presentation selector, a keycap, a skin tone or a joined emoji.
const emojiTail = /* @__PURE__ */ lazyPattern("[\\ufe0f\\u20e3\\p{EMod}\\p{ExtPict}]");

function isEmojiSequence(grapheme: string): boolean {
  const [first] = emoji().exec(grapheme) ?? [];
  return first !== undefined && (flag().test(first) || emojiTail().test(grapheme.slice(first.length)));
}

function codePointColumns(character: string): number {
  // Fast path: most of the letters in a text with accents are plain ones.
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

/** A CJK character or an emoji. An Indic syllable is not one, though it may take two columns too. */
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

/** The terminal columns that a text takes. Counting stops once it has passed `enough`. */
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

/** The columns of the widest line of a text. */
export function widestLine(text: string): number {
  if (!LINE_END.test(text)) return columns(text);
  const lines = withoutAnsi(text).split(LINE_END);
  return lines.reduce((widest, line) => Math.max(widest, columns(line)), 0);
}

export function isOneGrapheme(text: string): boolean {
  return splitGraphemes(text).next().value === text;
}
