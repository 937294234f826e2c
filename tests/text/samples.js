import fc from "fast-check";

/** Graphemes that don't merge with one another, each with the columns that it takes. */
export const GRAPHEMES = [
  ["a", 1],
  [" ", 1],
  ["ß", 1],
  ["n\u0303", 1],
  ["\u{1d4b3}", 1],
  ["ｱ", 1],
  ["©", 1],
  ["猫", 2],
  ["Ａ", 2],
  ["\u{20bb7}", 2],
  ["\u1100\u1161\u11a8", 2],
  ["🙂", 2],
  ["👋🏿", 2],
  ["👩‍🚀", 2],
  ["🇳🇴", 2],
  ["☂\ufe0f", 2],
  ["7\ufe0f\u20e3", 2],
  ["\u200b", 0],
  ["पा", 2],
  ["ने", 1],
  ["மொ", 2],
  ["\x07", 0],
];

export const ESCAPES = [
  "\x1b[1;31m",
  "\x1b[0m",
  "\x1b[38:5:200m",
  "\x9b4m",
  "\x1bPq#0;2\x1b\\",
  "\x1bPtmux;\x1b\x1b]0;a\x07\x1b\\",
  "\x1b_Ga=T;AAAA\x1b\\",
  "\x1b^note\x9c",
  "\x98any\x9c",
  "\x9d0;title\x07",
  "\x1b]8;;file:///a\x07",
  "\x1b]8;;\x1b\\",
];

/** Pieces of a text, as `[text, columns]`. An escape has `null` for its columns. */
export const pieces = fc.array(fc.constantFrom(...GRAPHEMES, ...ESCAPES.map((code) => [code, null])), {
  maxLength: 12,
});

export const textOf = (some) => some.map(([text]) => text).join("");
export const widthOf = (some) => some.reduce((total, [, width]) => total + width, 0);
