// What each strftime code writes, as GNU date writes it.
import { ordinalSuffix } from "../digits/integer.js";
import { pad } from "../text/pad.js";
import { isoWeek, modulo, type WallTime, weekNumber } from "./calendar.js";
import type { Language } from "./language.js";
import type { Zone } from "./zone.js";

export type WriteTime = (wall: WallTime) => string;

export interface Setting {
  /** The last of the flags `-`, `_` and `0`. */
  readonly padding: string | undefined;
  readonly language: Language;
  readonly zone: Zone;
}

type Conversion = (setting: Setting) => WriteTime;

/** The width counts the sign. Zeros go after it, and spaces before. */
function padNumber(sign: string, magnitude: number, width: number, padding: string): string {
  const digits = `${magnitude}`;
  const used = sign.length + digits.length;
  if (padding === "_") return pad(sign + digits, width, ">", " ", used);
  return sign + (padding === "-" ? digits : pad(digits, width, ">", "0", used));
}

function number(width: number, usual: "0" | "_", pick: (wall: WallTime) => number): Conversion {
  return ({ padding = usual }) =>
    (wall) => {
      const value = pick(wall);
      return padNumber(value < 0 ? "-" : "", Math.abs(value), width, padding);
    };
}

function offset(colon: string): Conversion {
  return ({ padding = "0" }) =>
    (wall) => {
      const sign = wall.offset < 0 ? "-" : "+";
      const total = Math.floor(Math.abs(wall.offset) / 60);
      const hours = Math.floor(total / 60);
      if (!colon) return padNumber(sign, hours * 100 + (total % 60), 5, padding);
      return padNumber(sign, hours, 3, padding) + colon + padNumber("", total % 60, 2, "0");
    };
}

/** Conversions and texts, one after another. */
function sequence(...pieces: (string | Conversion)[]): Conversion {
  return (setting) => {
    const writers = pieces.map((piece) => (typeof piece === "string" ? () => piece : piece(setting)));
    return (wall) => writers.reduce((text, write) => text + write(wall), "");
  };
}

function padded(padding: string | undefined, conversion: Conversion): Conversion {
  return (setting) => conversion({ ...setting, padding });
}

function word(
  list: "months" | "shortMonths" | "loneMonths" | "shortLoneMonths" | "days" | "shortDays",
  key: "month" | "weekday",
): Conversion {
  return ({ language }) =>
    (wall) =>
      language[list][wall[key]];
}

function makeConversions(): Record<string, Conversion> {
  const hour12 = ({ hour }: WallTime): number => hour % 12 || 12;
  const unflagged = (...pieces: (string | Conversion)[]): Conversion =>
    padded(undefined, sequence(...pieces));
  const a = word("shortDays", "weekday");
  const b = word("shortMonths", "month");
  const d = number(2, "0", (wall) => wall.day);
  const e = number(2, "_", (wall) => wall.day);
  const m = number(2, "0", (wall) => wall.month + 1);
  const y = number(2, "0", (wall) => Math.abs(wall.year) % 100);
  const Y = number(4, "0", (wall) => wall.year);
  const H = number(2, "0", (wall) => wall.hour);
  const I = number(2, "0", hour12);
  const M = number(2, "0", (wall) => wall.minute);
  const S = number(2, "0", (wall) => wall.second);
  const T = unflagged(H, ":", M, ":", S);
  const p: Conversion =
    ({ language }) =>
    (wall) =>
      language.periods[wall.hour < 12 ? 0 : 1];
  // ISO 8601 marks a year of five digits with a plus. Any flag takes the padding off.
  const isoYear: Conversion =
    ({ padding }) =>
    ({ year }) =>
      padNumber(year < 0 ? "-" : year > 9999 && !padding ? "+" : "", Math.abs(year), padding ? 0 : 4, "0");

  return {
    ...{ a, b, d, e, m, y, Y, H, I, M, S, T, p },
    A: word("days", "weekday"),
    B: word("months", "month"),
    c: unflagged(a, " ", b, " ", e, " ", T, " ", padded("-", Y)),
    C:
      ({ padding = "0" }) =>
      ({ year }) =>
        padNumber(year < 0 ? "-" : "", Math.floor(Math.abs(year) / 100), 2, padding),
    D: sequence(unflagged(m, "/", d, "/"), y),
    F: sequence(isoYear, unflagged("-", m, "-", d)),
    g: number(2, "0", (wall) => Math.abs(isoWeek(wall).year) % 100),
    G: number(4, "0", (wall) => isoWeek(wall).year),
    h: b,
    j: number(3, "0", (wall) => wall.dayOfYear + 1),
    k: number(2, "_", (wall) => wall.hour),
    l: number(2, "_", hour12),
    L: number(3, "0", (wall) => modulo(wall.time, 1000)),
    n: sequence("\n"),
    OB: word("loneMonths", "month"),
    Ob: word("shortLoneMonths", "month"),
    o: () => (wall) => wall.day + ordinalSuffix(`${wall.day}`),
    P:
      ({ language }) =>
      (wall) =>
        language.periods[wall.hour < 12 ? 0 : 1].toLocaleLowerCase(language.locale),
    r: unflagged(I, ":", M, ":", S, " ", p),
    R: unflagged(H, ":", M),
    s: number(1, "0", (wall) => Math.floor(wall.time / 1000)),
    t: sequence("\t"),
    u: number(1, "0", (wall) => wall.weekday || 7),
    U: number(2, "0", (wall) => weekNumber(wall, 0)),
    V: number(2, "0", (wall) => isoWeek(wall).week),
    w: number(1, "0", (wall) => wall.weekday),
    W: number(2, "0", (wall) => weekNumber(wall, 1)),
    x: unflagged(
      m,
      "/",
      d,
      "/",
      number(2, "0", (wall) => modulo(wall.year, 100)),
    ),
    X: T,
    z: offset(""),
    ":z": offset(":"),
    Z: ({ zone, language }) => {
      const nameAt = zone.namer(language.locale);
      return (wall) => nameAt(wall.time);
    },
  };
}

export const CONVERSIONS: Readonly<Record<string, Conversion | undefined>> =
  /* @__PURE__ */ makeConversions();
