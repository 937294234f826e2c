// Resolves the parsed pieces of a date to an instant. The solver computes a candidate from the most specific
// pieces, then checks every piece against it. So "Mon 2024-03-01" is refused, because that date is a Friday.
import { isNegative } from "../digits/float.js";
import { describe } from "../errors/error.js";
import { withArticle } from "./codes/reading.js";
import { isKnownName, isNameAt, isNameOfUtc, offsetNamed } from "./codes/zone-names.js";
import { DAY, MAX_TIME } from "./instant.js";
import type { TimeShape, TimeUnit, ValuePiece, WallTime } from "./time-shape.js";

/** The parsed value of each piece: a number, or a zone's name. */
type PieceValues = readonly (number | string)[];

/** Describes why the pieces don't form a valid date. */
interface DateFault {
  /** The index of the offending piece. */
  readonly index: number;
  readonly expected: string;
  readonly hint?: string | undefined;
}

/** Returns the instant in milliseconds since 1970, or a fault. */
type Solve = (values: PieceValues) => number | DateFault;

type Unit = TimeUnit | "offset" | "zoneName";

const unitOf = (piece: ValuePiece): Unit => ("unit" in piece ? piece.unit : piece.kind);

const TIME_OF_DAY = ["half of the day", "hour", "hour of the half day", "minute", "second", "millisecond"];
const SIMPLE_UNITS = ["year", "month", "day", "hour", "minute", "second", "millisecond", "offset"];

/** Expands a two-digit year to one from 1969 to 2068, as POSIX does. */
function expandTwoDigitYear(digits: number | undefined): number | undefined {
  return digits === undefined ? undefined : digits + (digits < 69 ? 2000 : 1900);
}

/** Returns the value at `index`, or `undefined` for -1, which means the pattern lacks that piece. */
function at(values: PieceValues, index: number): number | undefined {
  return index < 0 ? undefined : (values[index] as number);
}

function zoneNameHint(name: string): string {
  const asText = `write ${describe(name)} in the pattern in place of %Z`;
  if (!isKnownName(name)) return `%Z does not know that name, so ${asText}`;
  return `if the text is of another zone, set timeZone to that one; if not, ${asText}`;
}

export function solverOf(pieces: readonly ValuePiece[], shape: TimeShape): Solve {
  const { wallTime, dayNumber, offsetAt } = shape;
  const units = pieces.map(unitOf);
  const indexesOf = (...wanted: Unit[]): number[] => wanted.map((unit) => units.indexOf(unit));
  const has = (...wanted: Unit[]): boolean => wanted.some((unit) => units.includes(unit));
  const [year, century, shortYear] = indexesOf("year", "century", "year of the century");
  const [isoYear, shortIsoYear] = indexesOf("ISO year", "ISO year of the century");
  const [month, day, dayOfYear] = indexesOf("month", "day", "day of the year");
  const [half, hour, hourOfHalf, minute, second, millisecond] = indexesOf(...(TIME_OF_DAY as Unit[]));
  const [seconds, offset, zoneName] = indexesOf("second since 1970", "offset", "zoneName");

  const hasYear = has("year", "century", "year of the century");
  const hasIsoYear = has("ISO year", "ISO year of the century");
  const isByIsoYear = !hasYear && hasIsoYear;
  const hasExplicitDay = has("day of the year") || (has("month") && has("day"));
  // A date given by a week or weekday is found by searching the year for the first day that fits.
  const needsDaySearch = isByIsoYear || (!hasExplicitDay && has("week", "ISO week", "weekday"));

  function yearOf(values: PieceValues): number {
    const hundreds = at(values, century);
    if (hundreds === undefined || year >= 0)
      return (
        at(values, year) ??
        expandTwoDigitYear(at(values, shortYear)) ??
        at(values, isoYear) ??
        expandTwoDigitYear(at(values, shortIsoYear)) ??
        shape.year
      );
    return hundreds * 100 + (at(values, shortYear) ?? 0) * (isNegative(hundreds) ? -1 : 1);
  }

  function timeOfDay(values: PieceValues): number {
    const hours = at(values, hour) ?? ((at(values, hourOfHalf) ?? 0) % 12) + 12 * (at(values, half) ?? 0);
    const minutes = hours * 60 + (at(values, minute) ?? 0);
    return (minutes * 60 + (at(values, second) ?? 0)) * 1000 + (at(values, millisecond) ?? 0);
  }

  /** Returns the offset that the text states, either in digits or as a name for UTC. */
  function statedOffset(values: PieceValues): number | undefined {
    return at(values, offset) ?? (zoneName >= 0 && isNameOfUtc(values[zoneName] as string) ? 0 : undefined);
  }

  const all = pieces.map((_, index) => index);
  const localTimeIndexes = all.filter((index) => "unit" in pieces[index]);
  const dateIndexes = localTimeIndexes.filter((index) => !TIME_OF_DAY.includes(units[index]));

  function agrees(piece: ValuePiece, value: number | string, wall: WallTime): boolean {
    if (piece.kind !== "zoneName")
      return value === (piece.kind === "offset" ? wall.offset : piece.pick(wall));
    // An offset in the text takes precedence, so the zone's name is not checked.
    if (offset >= 0) return true;
    const name = value as string;
    return (isNameOfUtc(name) ? 0 : offsetNamed(name)) === wall.offset || isNameAt(piece, name, wall.time);
  }

  /** Returns the first of `indexes` whose piece disagrees with `wall`, or -1. */
  function firstMismatch(indexes: readonly number[], values: PieceValues, wall: WallTime): number {
    for (const index of indexes) if (!agrees(pieces[index], values[index], wall)) return index;
    return -1;
  }

  function dayOf(values: PieceValues): number {
    const whichYear = yearOf(values);
    if (needsDaySearch) {
      // An ISO year starts up to three days early, and ends up to three days late.
      const start = dayNumber(whichYear, 1, 1) - (isByIsoYear ? 3 : 0);
      for (let days = start; days < start + 372; days++) {
        if (firstMismatch(dateIndexes, values, wallTime(days * DAY, 0)) < 0) return days;
      }
    } else if (dayOfYear >= 0) return dayNumber(whichYear, 1, values[dayOfYear] as number);
    return dayNumber(whichYear, at(values, month) ?? 1, at(values, day) ?? 1);
  }

  const localTime = (values: PieceValues): number => dayOf(values) * DAY + timeOfDay(values);

  /** Returns the instants that the pieces could mean, earliest first. There are two near a clock change. */
  function candidates(values: PieceValues, stated: number | undefined): number[] {
    if (seconds >= 0) return [(values[seconds] as number) * 1000 + (at(values, millisecond) ?? 0)];
    const local = localTime(values);
    if (stated !== undefined) return [local - stated * 1000];
    // Sampling a day before and after finds every possible offset: no zone is a full day from UTC, and none
    // changes its offset twice in two days.
    const near = (time: number): number => offsetAt(Math.max(Math.min(time, MAX_TIME), -MAX_TIME));
    const [before, after] = [near(local - DAY), near(local + DAY)];
    if (before === after) return [local - before * 1000];
    return [local - Math.max(before, after) * 1000, local - Math.min(before, after) * 1000];
  }

  /**
   * Whether a clock change skipped the time, given that the pieces match no instant. That is the case if they
   * form a valid local time when the zone is ignored.
   */
  function isSkippedTime(values: PieceValues): boolean {
    return seconds < 0 && firstMismatch(localTimeIndexes, values, wallTime(localTime(values), 0)) < 0;
  }

  function faultOf(values: PieceValues, index: number, wall: WallTime): DateFault {
    const piece = pieces[index];
    const [whichYear, whichMonth = 1, whichDay = 1] = [yearOf(values), at(values, month), at(values, day)];
    const inYear = hasYear || hasIsoYear ? "" : ` in ${whichYear} (the option year sets that)`;
    if (wallTime(dayNumber(whichYear, whichMonth, whichDay) * DAY, 0).day !== whichDay)
      return { index: day, expected: `a day that the month has${whichDay === 29 ? inYear : ""}` };
    if (wallTime(dayNumber(whichYear, 1, at(values, dayOfYear) ?? 1) * DAY, 0).year !== whichYear)
      return { index: dayOfYear, expected: `a day that the year has${inYear}` };
    if (piece.kind === "zoneName") {
      const expected = `${describe(piece.nameAt(wall.time))}, the zone's name at that time`;
      return { index, expected, hint: zoneNameHint(values[index] as string) };
    }
    if (isSkippedTime(values) && units[index] !== "offset")
      return { index: Math.max(hour, hourOfHalf, 0), expected: "a time that the zone's clocks did not skip" };
    const expected = `${withArticle(units[index])} that agrees with the rest of the date`;
    if (index === half && hourOfHalf < 0)
      return { index, expected, hint: "%H counts to 23, so write %I beside %p" };
    return { index, expected: expected + (dateIndexes.includes(index) ? inYear : "") };
  }

  function solve(values: PieceValues): number | DateFault {
    const stated = statedOffset(values);
    let wall: WallTime | undefined;
    let index = -1;
    for (const time of candidates(values, stated)) {
      if (!(Math.abs(time) <= MAX_TIME)) continue;
      wall = wallTime(time, stated ?? offsetAt(time));
      index = firstMismatch(all, values, wall);
      if (index < 0) return time;
    }
    return wall ? faultOf(values, index, wall) : { index: 0, expected: "a time that a Date can hold" };
  }

  const isSimple = units.every((unit, index) => SIMPLE_UNITS.includes(unit) && units.indexOf(unit) === index);
  if (!isSimple || (offset < 0 && shape.zoneId !== "UTC")) return solve;
  // Fast path: at a known offset, distinct simple units can't contradict each other, and days up to 28 exist
  // in every month.
  return (values) => {
    const time = localTime(values) - (at(values, offset) ?? 0) * 1000;
    return (at(values, day) ?? 1) <= 28 && Math.abs(time) <= MAX_TIME ? time : solve(values);
  };
}
