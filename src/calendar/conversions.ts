// Maps each strftime code to its pieces, following GNU date.

import { modulo } from "./calendar.js";
import { fraction } from "./codes/fractions.js";
import { type NumberCode, numbers } from "./codes/numbers.js";
import { monthWords, periodWords, weekdayWords } from "./codes/words.js";
import type { Language } from "./language.js";
import type { NumberPiece, Padding, TimePiece } from "./time-shape.js";
import type { Zone } from "./zone.js";

/** Returns the pieces of a code, or `undefined` if it is unknown. `padding` is the code's flag, if any. */
export function piecesOf(
  code: string,
  padding: Padding | undefined,
  language: Language,
  zone: Zone,
): TimePiece[] | undefined {
  const all = numbers();
  const { d, e, H, I, m, M, S, y, Y } = all;
  const flagged = (piece: NumberPiece): NumberPiece => (padding ? { ...piece, padding } : piece);
  const layout = language.layouts?.[code];
  if (layout) return [layout];
  if (Object.hasOwn(all, code)) return [flagged(all[code as NumberCode])];
  const time = [H, ":", M, ":", S];
  switch (code) {
    case "a":
      return [weekdayWords(language.shortDays, language)];
    case "A":
      return [weekdayWords(language.days, language)];
    case "b":
    case "h":
      return [monthWords(language.shortMonths, language)];
    case "B":
      return [monthWords(language.months, language)];
    case "Ob":
      return [monthWords(language.shortStandaloneMonths, language)];
    case "OB":
      return [monthWords(language.standaloneMonths, language)];
    case "c":
      return [
        weekdayWords(language.shortDays, language),
        " ",
        monthWords(language.shortMonths, language),
        " ",
        e,
        " ",
        ...time,
        " ",
        { ...Y, padding: "-" },
      ];
    case "D":
      return [m, "/", d, "/", flagged(y)];
    case "f":
    case "6N":
      return [fraction(6)];
    case "3N":
      return [fraction(3)];
    case "N":
      return [fraction(9)];
    case ".f":
      return [{ ...fraction(3), hasPoint: true }];
    case "F":
      // Any padding flag removes the year's padding.
      return [padding ? { ...Y, padding: "-" } : { ...Y, spelling: "isoYear" }, "-", m, "-", d];
    case "n":
      return ["\n"];
    case "o":
      return [{ ...d, padding: "-", spelling: "ordinal" }];
    case "p":
      return [periodWords(language.periods)];
    case "P":
      return [
        { ...periodWords(language.periods), recase: (text) => text.toLocaleLowerCase(language.locale) },
      ];
    case "r":
      return [I, ":", M, ":", S, " ", periodWords(language.periods)];
    case "R":
      return [H, ":", M];
    case "t":
      return ["\t"];
    case "T":
    case "X":
      return time;
    case "x":
      return [m, "/", d, "/", { ...y, pick: (wall) => modulo(wall.year, 100) }];
    case "z":
    case ":z":
      return [{ kind: "offset", colon: code.slice(0, -1), padding: padding ?? "0" }];
    case "Z":
      return [{ kind: "zoneName", nameAt: zone.namer(language.locale), namer: zone.namer }];
    default:
      return undefined;
  }
}
