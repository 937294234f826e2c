// From the pieces of a date to its instant: a guess from the pieces that say most, which every
// piece must then agree with.

import { DAY, MAX_TIME } from "../calendar/instant.js";
import type { TimeShape, TimeUnit, WallTime } from "../calendar/time-shape.js";
import { isNegative } from "../digits/float.js";
import { describe } from "../errors/error.js";
import { type Cursor, reject } from "./cursor.js";
import { type DateReading, type ValuePiece, withArticle } from "./dates.js";

/** Gives the instant, or `undefined` after a failure. */
export type Solve = (reading: DateReading, cursor: Cursor) => Date | undefined;

/** The value of the first piece of some unit, if the pattern has one. */
type Pick = (reading: DateReading) => number | undefined;

const TIME_OF_DAY = ["half of the day", "hour", "hour of the half day", "minute", "second", "millisecond"];

/** Two digits stand for 1969 to 2068, as in POSIX. */
function nearYear(digits: number | undefined): number | undefined {
  return digits === undefined ? undefined : digits + (digits < 69 ? 2000 : 1900);
}

export function solverOf(pieces: readonly ValuePiece[], shape: TimeShape): Solve {
  const { wallTime, dayNumber, offsetAt } = shape;
  const unitOf = (piece: ValuePiece): string => ("unit" in piece ? piece.unit : piece.kind);
  const indexOf = (unit: TimeUnit | "offset"): number => pieces.findIndex((piece) => unitOf(piece) === unit);
  const has = (unit: TimeUnit): boolean => indexOf(unit) >= 0;
  const picker = (unit: TimeUnit | "offset"): Pick => {
    const index = indexOf(unit);
    return (reading) => (index < 0 ? undefined : (reading[index].value as number));
  };
  const [year, century, shortYear, isoYear, shortIsoYear] = (
    ["year", "century", "year of the century", "ISO year", "ISO year of the century"] as const
  ).map(picker);
  const [month, day, dayOfYear, seconds, offset] = (
    ["month", "day", "day of the year", "second since 1970", "offset"] as const
  ).map(picker);
  const [half, hour, hourOfHalf, minute, second, millisecond] = (TIME_OF_DAY as TimeUnit[]).map(picker);

  const hasYear = has("year") || has("century") || has("year of the century");
  const hasIsoYear = has("ISO year") || has("ISO year of the century");
  const isByIsoYear = !hasYear && hasIsoYear;
  const namesItsDay = has("day of the year") || (has("month") && has("day"));
  // A week or a weekday gives the first day of the year that suits it.
  const isSearched = isByIsoYear || (!namesItsDay && (has("week") || has("ISO week") || has("weekday")));

  function yearOf(reading: DateReading): number {
    const hundreds = century(reading);
    if (hundreds === undefined || has("year"))
      return (
        year(reading) ??
        nearYear(shortYear(reading)) ??
        isoYear(reading) ??
        nearYear(shortIsoYear(reading)) ??
        shape.year
      );
    return hundreds * 100 + (shortYear(reading) ?? 0) * (isNegative(hundreds) ? -1 : 1);
  }

  function timeOfDay(reading: DateReading): number {
    const hours = hour(reading) ?? ((hourOfHalf(reading) ?? 0) % 12) + 12 * (half(reading) ?? 0);
    return (
      ((hours * 60 + (minute(reading) ?? 0)) * 60 + (second(reading) ?? 0)) * 1000 +
      (millisecond(reading) ?? 0)
    );
  }

  const all = pieces.map((_, index) => index);
  const ofTheDate = all.filter(
    (index) => "unit" in pieces[index] && !TIME_OF_DAY.includes(unitOf(pieces[index])),
  );

  /** The first of these pieces that the wall shows otherwise, or -1. */
  function differing(indexes: readonly number[], reading: DateReading, wall: WallTime): number {
    for (const index of indexes) {
      const piece = pieces[index];
      const { value } = reading[index];
      if (piece.kind === "zoneName") {
        if (piece.nameAt(wall.time).toLowerCase() !== `${value}`.toLowerCase()) return index;
      } else if (value !== (piece.kind === "offset" ? wall.offset : piece.pick(wall))) return index;
    }
    return -1;
  }

  function dayOf(reading: DateReading): number {
    const [whichYear, whichDay] = [yearOf(reading), dayOfYear(reading)];
    if (!isSearched)
      return whichDay === undefined
        ? dayNumber(whichYear, month(reading) ?? 1, day(reading) ?? 1)
        : dayNumber(whichYear, 1, whichDay);
    // An ISO year starts up to three days early, and ends up to three days late.
    const start = dayNumber(whichYear, 1, 1) - (isByIsoYear ? 3 : 0);
    for (let days = start; days < start + 372; days++) {
      if (differing(ofTheDate, reading, wallTime(days * DAY, 0)) < 0) return days;
    }
    return dayNumber(whichYear, month(reading) ?? 1, day(reading) ?? 1);
  }

  /** The instants that could be meant, from the earliest. */
  function candidates(reading: DateReading): number[] {
    const since1970 = seconds(reading);
    if (since1970 !== undefined) return [since1970 * 1000 + (millisecond(reading) ?? 0)];
    const local = dayOf(reading) * DAY + timeOfDay(reading);
    const stated = offset(reading);
    if (stated !== undefined) return [local - stated * 1000];
    // No zone is a day from UTC, and none changes its offset twice in two days.
    const near = (time: number): number => offsetAt(Math.max(Math.min(time, MAX_TIME), -MAX_TIME));
    const [before, after] = [near(local - DAY), near(local + DAY)];
    if (before === after) return [local - before * 1000];
    return [local - Math.max(before, after) * 1000, local - Math.min(before, after) * 1000];
  }

  /** Whether the pieces would agree on a clock that is never put forward. */
  function isSkippedTime(reading: DateReading): boolean {
    if (seconds(reading) !== undefined) return false;
    const onTheWall = all.filter((index) => "unit" in pieces[index]);
    return differing(onTheWall, reading, wallTime(dayOf(reading) * DAY + timeOfDay(reading), 0)) < 0;
  }

  function explain(reading: DateReading, cursor: Cursor, index: number, wall: WallTime): void {
    const blame = (which: number, expected: string): void => void reject(cursor, reading[which].at, expected);
    const piece = pieces[index];
    const [whichYear, whichMonth = 1, whichDay = 1] = [yearOf(reading), month(reading), day(reading)];
    const inYear = hasYear || hasIsoYear ? "" : ` in ${whichYear} (the option year sets that)`;
    if (wallTime(dayNumber(whichYear, whichMonth, whichDay) * DAY, 0).day !== whichDay)
      blame(indexOf("day"), `a day that the month has${whichDay === 29 ? inYear : ""}`);
    else if (wallTime(dayNumber(whichYear, 1, dayOfYear(reading) ?? 1) * DAY, 0).year !== whichYear)
      blame(indexOf("day of the year"), `a day that the year has${inYear}`);
    else if (piece.kind === "zoneName")
      blame(index, `${describe(piece.nameAt(wall.time))}, the zone's name at that time`);
    else if (isSkippedTime(reading))
      blame(
        Math.max(indexOf("hour"), indexOf("hour of the half day"), 0),
        "a time that the zone's clocks did not skip",
      );
    else blame(index, `${withArticle(unitOf(piece))} that agrees with the rest of the date${inYear}`);
  }

  return (reading, cursor) => {
    let wall: WallTime | undefined;
    let index = -1;
    for (const time of candidates(reading)) {
      if (!(Math.abs(time) <= MAX_TIME)) continue;
      wall = wallTime(time, offset(reading) ?? offsetAt(time));
      index = differing(all, reading, wall);
      if (index < 0) return new Date(time);
    }
    if (wall) explain(reading, cursor, index, wall);
    else reject(cursor, reading[0].at, "a time that a Date can hold");
    return undefined;
  };
}
