// The numeric pieces of a date, with strftime's default padding, and their writer and reader.
import { isNegative, trimFraction } from "../../digits/float.js";
import { ordinalSuffix } from "../../digits/integer.js";
import { once } from "../../text/once.js";
import { padDigits } from "../../text/pad.js";
import { isoWeek, modulo, weekNumber } from "../calendar.js";
import type { NumberPiece, Padding, TimeUnit, WallTime } from "../time-shape.js";
import { DATE_SPACES, type PieceReader, withArticle } from "./reading.js";

function number(
  unit: TimeUnit,
  width: number,
  range: NumberPiece["range"],
  pick: (wall: WallTime) => number,
): NumberPiece {
  return { kind: "number", unit, width, padding: "0", range, pick };
}

export type NumberCode =
  | "C"
  | "d"
  | "e"
  | "g"
  | "G"
  | "H"
  | "I"
  | "j"
  | "k"
  | "l"
  | "L"
  | "m"
  | "M"
  | "s"
  | "S"
  | "u"
  | "U"
  | "V"
  | "w"
  | "W"
  | "y"
  | "Y";

function makeNumbers(): Record<NumberCode, NumberPiece> {
  const d = number("day", 2, [1, 31], (wall) => wall.day);
  const H = number("hour", 2, [0, 23], (wall) => wall.hour);
  const I = number("hour of the half day", 2, [1, 12], (wall) => wall.hour % 12 || 12);
  return {
    ...{ d, H, I },
    // The century of a negative year keeps its minus sign, even when it is -0.
    C: number("century", 2, undefined, (wall) => Math.trunc(wall.year / 100)),
    e: { ...d, padding: "_" },
    g: number("ISO year of the century", 2, [0, 99], (wall) => Math.abs(isoWeek(wall).year) % 100),
    G: number("ISO year", 4, undefined, (wall) => isoWeek(wall).year),
    j: number("day of the year", 3, [1, 366], (wall) => wall.dayOfYear),
    k: { ...H, padding: "_" },
    l: { ...I, padding: "_" },
    L: number("millisecond", 3, [0, 999], (wall) => modulo(wall.time, 1000)),
    m: number("month", 2, [1, 12], (wall) => wall.month),
    M: number("minute", 2, [0, 59], (wall) => wall.minute),
    s: number("second since 1970", 1, undefined, (wall) => Math.floor(wall.time / 1000)),
    S: number("second", 2, [0, 59], (wall) => wall.second),
    u: number("weekday", 1, [1, 7], (wall) => wall.weekday || 7),
    U: number("week", 2, [0, 53], (wall) => weekNumber(wall, 0)),
    V: number("ISO week", 2, [1, 53], (wall) => isoWeek(wall).week),
    w: number("weekday", 1, [0, 6], (wall) => wall.weekday),
    W: number("week", 2, [0, 53], (wall) => weekNumber(wall, 1)),
    y: number("year of the century", 2, [0, 99], (wall) => Math.abs(wall.year) % 100),
    Y: number("year", 4, undefined, (wall) => wall.year),
  };
}

/** Returns the numeric pieces, keyed by strftime code. */
export const numbers: () => Record<NumberCode, NumberPiece> = /* @__PURE__ */ once(makeNumbers);

// Writing

/** Pads a number to `width`, including its sign. Zeros go after the sign, and spaces before it. */
export function padNumber(sign: string, magnitude: number, width: number, padding: Padding): string {
  if (padding === "0") return sign + padDigits(`${magnitude}`, width - sign.length, "0");
  return padding === "_" ? padDigits(sign + magnitude, width, " ") : sign + magnitude;
}

export function spellNumber({ width, padding, spelling }: NumberPiece, value: number): string {
  const sign = isNegative(value) ? "-" : hasPlus(spelling) && value > 9999 ? "+" : "";
  const text = padNumber(sign, Math.abs(value), sign && spelling === "extendedYear" ? 7 : width, padding);
  if (spelling === "fraction") return trimFraction(`.${text}`);
  return spelling === "ordinal" ? text + ordinalSuffix(text) : text;
}

function hasPlus(spelling: NumberPiece["spelling"]): boolean {
  return spelling === "isoYear" || spelling === "extendedYear";
}

// Reading

// The units whose leading zeros are optional when parsing. Minutes and seconds need theirs: "1:5" is not a
// time.
const MAY_BE_SHORT = ["month", "day", "hour", "hour of the half day", "day of the year", "week", "ISO week"];

/** Whether the piece has a variable width, as `%-d` and `%s` do. */
export function isOfFreeWidth({ unit, width, padding }: NumberPiece): boolean {
  return unit === "second since 1970" || (padding === "-" && width > 1);
}

/** Returns the minimum and maximum length to parse. `isPacked` means that other digits are adjacent. */
export function lengthsOf(piece: NumberPiece, isPacked: boolean): [shortest: number, longest: number] {
  const { unit, width, padding, range, isStrict } = piece;
  const needsZeros = padding === "0" && (isPacked || isStrict || !MAY_BE_SHORT.includes(unit));
  const shortest = needsZeros ? width : 1;
  if (unit === "second since 1970") return [shortest, 14];
  if (isPacked) return [shortest, width];
  // A year may have six digits and a sign. A space-padded number may have leading spaces even at full width.
  return [shortest, (range ? width : width + 3) + (padding === "_" ? width - 1 : 0)];
}

export function numberReader(piece: NumberPiece, shortest: number, longest: number): PieceReader {
  const { unit, width, padding, range, spelling } = piece;
  const [least, most] = range ?? [-Infinity, Infinity];
  const first = `${least}`.padStart(shortest, "0");
  const read: PieceReader["read"] = (input) => {
    const { text, at } = input;
    let start = at;
    while (padding === "_" && start < at + width - 1 && DATE_SPACES.includes(text[start])) start++;
    const sign = range ? "" : text[start];
    const from = sign === "-" || (sign === "+" && hasPlus(spelling)) ? start + 1 : start;
    const isSixDigits = spelling === "extendedYear" && from > start;
    const limit = Math.min(at + (isSixDigits ? 7 : spelling === "extendedYear" ? 4 : longest), text.length);
    let value = 0;
    let end = from;
    for (; end < limit; end++) {
      const digit = text.charCodeAt(end) - 48;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (end === from || end - at < (isSixDigits ? 7 : shortest) || value < least || value > most)
      return undefined;
    if (spelling === "ordinal") {
      if (text.slice(end, end + 2).toLowerCase() !== ordinalSuffix(`${value}`)) return undefined;
      end += 2;
    }
    input.at = end;
    return sign === "-" ? -value : value;
  };
  const detail = spelling === "ordinal" ? ", such as 1st" : range ? ` from ${first} to ${most}` : "";
  return { read, expected: withArticle(unit) + detail };
}
