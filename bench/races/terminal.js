// Wrapping. The texts are those on which both sides break alike: no colour runs over a break, and
// the CJK text has neither spaces nor punctuation.
import { s, wrap } from "typed-format";
import wrapAnsi from "wrap-ansi";
import { counts, names } from "../inputs.js";

const TEXTS = 4;
const WORDS = "a the of format column is terminal when wrapped every line,".split(" ");
const JAPANESE = "東京 の 天気 は 明日 から ゆっくり 下り坂 です".split(" ");

const textsOf = (wordAt, between) =>
  Array.from({ length: TEXTS }, (_, text) =>
    Array.from({ length: 300 }, (_, n) => wordAt(text * 200 + n)).join(between),
  );
const word = (n) => (n % 7 ? WORDS[counts[n] % WORDS.length] : names[n]);

const filled = wrap(80, s);

const race = (work, texts, atMost) => ({
  work,
  atMost,
  count: TEXTS,
  ours: (i) => filled.render(texts[i]),
  against: { "wrap-ansi": (i) => wrapAnsi(texts[i], 80, { hard: true }) },
});

export const races = [
  race("wrap, 300 words", textsOf(word, " "), 0.1),
  race(
    "wrap, 300 words, some with accents",
    textsOf((n) => (n % 9 ? word(n) : "café"), " "),
  ),
  race(
    "wrap, 300 words, a fifth in colour",
    textsOf((n) => (n % 5 ? word(n) : `\x1b[31m${word(n)}\x1b[39m`), " "),
  ),
  race(
    "wrap, 300 words of CJK",
    textsOf((n) => JAPANESE[counts[n] % JAPANESE.length], ""),
  ),
];
