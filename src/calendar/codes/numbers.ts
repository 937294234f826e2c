// The numbers that a date is spelt with, each as strftime pads it unless a flag says otherwise.
import { lazy } from "../../text/lazy.js";
import { isoWeek, modulo, weekNumber } from "../calendar.js";
import type { NumberPiece, TimeUnit, WallTime } from "../time-shape.js";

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
    // A century keeps the minus of its year, even where it is 0.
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

/** By their strftime codes. */
export const numbers: () => Record<NumberCode, NumberPiece> = /* @__PURE__ */ lazy(makeNumbers);
