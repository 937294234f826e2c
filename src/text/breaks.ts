// Decides whether a line may break between two adjacent graphemes. The character classes come from the
// Unicode line breaking algorithm (UAX #14); tests/text/breaks.test.js checks them against an
// implementation of it.
import { isWide } from "./columns.js";
import { lazyPattern, once } from "./once.js";

const ZERO_WIDTH_SPACE = "\u200b";

// No-break spaces and word joiners, which forbid a break on either side.
const GLUE = "\u00a0\u2007\u202f\u2060\ufeff";
const CLOSING = "\\p{Pe}\\p{Pf},.!?:;、。，．！？｡､︐-︖﹐-﹗";
// Classes NS and IN: iteration marks, joining marks and ellipses, which must not start a line.
const NON_STARTERS =
  "々〜\u3035〻〼゛-ゞ゠・ヽヾ：；･ﾞﾟ‼‽⁇-⁉․-…⋯︙\u17d6\ua015\u{10af6}\u{16fe0}-\u{16fe3}\u{16ff2}\u{16ff3}\u{1f679}-\u{1f67b}";
// Class CJ: small kana and the prolonged sound mark.
const SMALL_KANA =
  "ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーㇰ-ㇿｧ-ｰ\u{1b132}\u{1b150}-\u{1b152}\u{1b155}\u{1b164}-\u{1b168}";
// Class PO: symbols that follow a number.
const POSTFIXES =
  "%％﹪¢￠°℃℉‰-‷⁗₧₶₻₾\u0609-\u060b\u066a\u09f2\u09f3\u09f9\u0d79\u20c0\ua838\ufdfc\u{11fdd}-\u{11fe0}\u{1ecac}\u{1ecb0}";
// Class PR: symbols that precede a number, including every currency symbol that is not in `POSTFIXES`.
const PREFIXES = "\\p{Sc}\u20c1-\u20cf+±−∓№\\\\";

const noBreakBefore = /* @__PURE__ */ once(
  () => new RegExp(`^[${CLOSING}${NON_STARTERS}${SMALL_KANA}${POSTFIXES}${GLUE}]`, "u"),
);
const noBreakAfter = /* @__PURE__ */ once(
  () => new RegExp(`^(?![${POSTFIXES}])[\\p{Ps}\\p{Pi}${PREFIXES}${GLUE}]`, "u"),
);
const hangul = /* @__PURE__ */ lazyPattern("^\\p{Script=Hangul}");

/**
 * Whether a grapheme is a Chinese or Japanese character or an emoji, next to which a line may break
 * without a space. Korean is wide too, but is excluded because it separates words with spaces.
 */
export function isIdeographic(grapheme: string): boolean {
  return isWide(grapheme) && !hangul().test(grapheme);
}

/** `eitherIsIdeographic` is true if `isIdeographic` holds for `previous` or for `next`. */
export function canBreakBetween(previous: string, next: string, eitherIsIdeographic: boolean): boolean {
  if (next === ZERO_WIDTH_SPACE) return false;
  if (previous === ZERO_WIDTH_SPACE) return true;
  return eitherIsIdeographic && !noBreakAfter().test(previous) && !noBreakBefore().test(next);
}
