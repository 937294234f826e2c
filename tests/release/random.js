// Seeded choices, and the values and texts that are drawn with them.

let state = 1;

export function seed(number) {
  state = Math.imul(number, 0x9e3779b1) || 1;
}

/** From 0 to below `count`, by xorshift. */
export function below(count) {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return Math.floor(((state >>> 0) / 2 ** 32) * count);
}

export const oneIn = (count) => below(count) === 0;
export const pick = (...choices) => choices[below(choices.length)];
export const pickWord = (words) => pick(...words.split(" "));
export const sometimes = (text) => (oneIn(3) ? text : "");
export const some = (least, most, make) =>
  Array.from({ length: least + below(most - least + 1) }, (_, index) => make(index));

export const word = () => pickWord("a Ann tea x1 Zoë 緑茶 é 👍🏽 Q ab done INFO");

const AWKWARD = [
  ...["", " ", "a b", " a", "a ", "a,b", "a;b", 'say "hi"', "it's", "<b>&", "=1+1", "-", "50%", "a/b?c"],
  ...["12", "-3", "0x1f", "0b1", "e\u0301", "🇯🇵", "a\nb", "a\tb", "\x1b[1mhot\x1b[0m", "a long run of words"],
];
export const string = () => (oneIn(3) ? pick(...AWKWARD) : word());

export const natural = () =>
  pick(
    below(10),
    below(100),
    below(5000),
    below(2 ** 31),
    pick(0, 1, 11, 999, 1000, 2 ** 53, 10n ** 21n + 7n),
  );
export const integer = () => (oneIn(4) ? -natural() : natural());

export function float() {
  if (oneIn(12)) return pick(0, -0, Number.NaN, Infinity, -Infinity, 5e-324, 1e21, 2.675, 999999.5, 0.1);
  return pick(1, 1, -1) * pick(below(1000) / 8, below(1e6) / 1000, below(1e9) * 10 ** (below(30) - 20));
}

// The ends of years, a leap day, changes of the clocks, and years of other than four digits.
const DATES = [
  ...["1970-01-01T00:00Z", "1999-12-31T23:59:59.999Z", "2021-01-03T12:00Z", "2024-02-29T00:05Z"],
  ...["2023-11-05T05:30Z", "2023-11-05T06:30Z", "2024-03-31T01:00Z", "0987-06-05T04:03Z"],
];
export const date = () => new Date(oneIn(4) ? pick(...DATES) : below(2 ** 31) * 1000 + pick(0, below(1000)));

export const wrongValue = () => pick(undefined, null, "7", 1.5, -1, true, {}, [], new Date(Number.NaN));

/** The text with one small change, or between other text. */
export function mutated(text) {
  const at = below(text.length + 1);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  const extra = pick(..."0019 ,.-+:ea\t\n");
  return pick(
    before,
    before + after.slice(1),
    before + extra + after,
    before + extra + after.slice(1),
    text.replace(" ", pick("", "  ", "\t")),
    text.replace(/\d/, pick("", "0$&", "9")),
    pick(text.toUpperCase(), text.toLowerCase()),
    pick(` ${text}`, `${text} `),
  );
}
