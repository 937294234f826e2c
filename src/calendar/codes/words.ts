// The names of months and weekdays, and AM and PM.
import { describe } from "../../errors/error.js";
import { english, type Language } from "../language.js";
import type { WordPiece } from "../time-shape.js";
import { type PieceReader, withArticle, withPlainSpaces } from "./reading.js";

export function monthWords(words: readonly string[], language: Language): WordPiece {
  const { months, shortMonths, standaloneMonths, shortStandaloneMonths, locale } = language;
  const longNames = [months, standaloneMonths];
  const shortNames = [shortMonths, shortStandaloneMonths];
  if (/^en\b/i.test(locale))
    shortNames.push(
      english().shortMonths,
      english().shortMonths.map((name) => (name === "Sep" ? "Sept" : name)),
    );
  return { kind: "word", unit: "month", words, first: 1, longNames, shortNames, pick: (wall) => wall.month };
}

export function weekdayWords(words: readonly string[], { days, shortDays }: Language): WordPiece {
  const [longNames, shortNames] = [[days], [shortDays]];
  return {
    kind: "word",
    unit: "weekday",
    words,
    first: 0,
    longNames,
    shortNames,
    pick: (wall) => wall.weekday,
  };
}

export function periodWords(words: readonly string[]): WordPiece {
  return { kind: "word", unit: "half of the day", words, first: 0, pick: (wall) => (wall.hour < 12 ? 0 : 1) };
}

export function spellWord({ words, first }: WordPiece, value: number): string {
  return words[value - first];
}

/** Normalizes a word for comparison, ignoring case and the kind of space, as in the Spanish "a. m.". */
function folded(word: string): string {
  return withPlainSpaces(word.toLowerCase());
}

/** Returns one reader for each distinct word length in the lists, longest first. */
export function wordReaders(
  { unit, words, first, recase }: WordPiece,
  lists: readonly (readonly string[])[],
  locale: string | undefined,
): PieceReader[] {
  // List upper-case forms too, because lower-casing them does not always restore the word: in upper case,
  // Greek loses its accents, and ß becomes SS.
  const casesOf = (word: string): string[] => [
    word,
    locale ? word.toLocaleUpperCase(locale) : word,
    recase?.(word) ?? word,
  ];
  const spellings = lists.flatMap((list) =>
    list.flatMap((word, index) => casesOf(word).map((one) => [one, first + index] as const)),
  );
  // Reversed, so that the first of two identical spellings wins.
  const values = new Map(
    spellings.flatMap(([one, value]) => [[one, value] as const, [folded(one), value] as const]).reverse(),
  );
  const lengths = [...new Set(spellings.map(([one]) => one.length))].sort((a, b) => b - a);
  const expected = `${withArticle(unit)}, such as ${describe(words[0])}`;
  return lengths.map((length) => ({
    expected,
    read(input) {
      const word = input.text.slice(input.at, input.at + length);
      const value = word.length === length ? (values.get(word) ?? values.get(folded(word))) : undefined;
      if (value !== undefined) input.at += length;
      return value;
    },
  }));
}
