// Arithmetic for the proleptic Gregorian calendar. The calculations start each year on 1 March, which puts
// the leap day last, and work within the calendar's 400-year cycle.
import { DAY } from "./instant.js";
import type { WallTime } from "./time-shape.js";

const DAYS_IN_400_YEARS = 146_097;
/** The days from 1 March of the year 0 to 1 January 1970. */
const DAYS_TO_1970 = 719_468;

/** Like `%`, but never negative: `modulo(-1, 7)` is 6. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

function daysIn(year: number): number {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 366 : 365;
}

/** Integer division, for non-negative numbers that fit in 32 bits. */
function quotient(value: number, divisor: number): number {
  return (value / divisor) | 0;
}

function daysBeforeYear(yearOfCycle: number): number {
  return (
    yearOfCycle * 365 + quotient(yearOfCycle, 4) - quotient(yearOfCycle, 100) + quotient(yearOfCycle, 400)
  );
}

/** From March on, month lengths repeat as 31, 30, 31, 30, 31, which is 153 days per five months. */
function daysBeforeMonth(monthFromMarch: number): number {
  return quotient(153 * monthFromMarch + 2, 5);
}

export function dayNumber(year: number, month: number, day: number): number {
  const yearFromMarch = month > 2 ? year : year - 1;
  const cycles = Math.floor(yearFromMarch / 400);
  const inCycle = daysBeforeYear(yearFromMarch - cycles * 400) + daysBeforeMonth((month + 9) % 12) + day - 1;
  return cycles * DAYS_IN_400_YEARS + inCycle - DAYS_TO_1970;
}

export function wallTime(time: number, offset: number): WallTime {
  const local = time + offset * 1000;
  const days = Math.floor(local / DAY) | 0;
  const seconds = quotient(local - days * DAY, 1000);
  const cycles = Math.floor((days + DAYS_TO_1970) / DAYS_IN_400_YEARS) | 0;
  const dayOfCycle = days + DAYS_TO_1970 - cycles * DAYS_IN_400_YEARS;
  // Dividing by 365 overshoots by at most one year.
  let yearOfCycle = quotient(dayOfCycle, 365);
  if (daysBeforeYear(yearOfCycle) > dayOfCycle) yearOfCycle--;
  const dayFromMarch = dayOfCycle - daysBeforeYear(yearOfCycle);
  const monthFromMarch = quotient(5 * dayFromMarch + 2, 153);
  const isNextYear = monthFromMarch >= 10;
  const year = cycles * 400 + yearOfCycle + (isNextYear ? 1 : 0);
  return {
    time,
    offset,
    year,
    month: ((monthFromMarch + 2) % 12) + 1,
    day: dayFromMarch - daysBeforeMonth(monthFromMarch) + 1,
    // A 400-year cycle is a whole number of weeks, and starts on a Wednesday.
    weekday: (dayOfCycle + 3) % 7,
    // March to December are 306 days.
    dayOfYear: dayFromMarch + 1 - 306 + (isNextYear ? 0 : daysIn(year)),
    hour: quotient(seconds, 3600),
    minute: quotient(seconds, 60) % 60,
    second: seconds % 60,
  };
}

/** Returns the week of the year. Week 1 starts on the year's first `firstDay`: 0 is Sunday, 1 is Monday. */
export function weekNumber({ dayOfYear, weekday }: WallTime, firstDay: number): number {
  return Math.floor((dayOfYear + 6 - modulo(weekday - firstDay, 7)) / 7);
}

/** Returns the ISO 8601 week and its year. A week belongs to the year that contains its Thursday. */
export function isoWeek({ year, dayOfYear, weekday }: WallTime): { year: number; week: number } {
  const thursday = dayOfYear - 1 - modulo(weekday - 1, 7) + 3;
  if (thursday >= daysIn(year)) return { year: year + 1, week: 1 };
  if (thursday >= 0) return { year, week: Math.floor(thursday / 7) + 1 };
  return { year: year - 1, week: Math.floor((thursday + daysIn(year - 1)) / 7) + 1 };
}
