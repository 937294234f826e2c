// The Gregorian calendar, carried back and forward without end.

const DAY = 86_400_000;
const DAYS_IN_400_YEARS = 146_097;

/** What a clock and a calendar on the wall show at an instant. */
export interface WallTime {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** Seconds ahead of UTC. */
  readonly offset: number;
  readonly year: number;
  /** From 0, for January. */
  readonly month: number;
  readonly day: number;
  /** From 0, for Sunday. */
  readonly weekday: number;
  /** From 0. */
  readonly dayOfYear: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

function daysIn(year: number): number {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 366 : 365;
}

export function wallTime(time: number, offset: number): WallTime {
  const local = time + offset * 1000;
  // The calendar repeats every 400 years, weekdays too. Within one cycle a `Date` can't overflow.
  const cycles = Math.floor(local / (DAY * DAYS_IN_400_YEARS));
  const inCycle = local - cycles * DAY * DAYS_IN_400_YEARS;
  const date = new Date(inCycle);
  const year = date.getUTCFullYear();
  const seconds = Math.floor((inCycle % DAY) / 1000);
  return {
    time,
    offset,
    year: year + cycles * 400,
    month: date.getUTCMonth(),
    day: date.getUTCDate(),
    weekday: date.getUTCDay(),
    dayOfYear: Math.floor((inCycle - Date.UTC(year)) / DAY),
    hour: Math.floor(seconds / 3600),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
  };
}

/** The week of the year, where week 1 starts on its first Sunday (0) or Monday (1). */
export function weekNumber({ dayOfYear, weekday }: WallTime, firstDay: number): number {
  return Math.floor((dayOfYear + 7 - modulo(weekday - firstDay, 7)) / 7);
}

/** An ISO 8601 week belongs to the year that its Thursday is in. */
export function isoWeek({ year, dayOfYear, weekday }: WallTime): { year: number; week: number } {
  const thursday = dayOfYear - modulo(weekday - 1, 7) + 3;
  if (thursday >= daysIn(year)) return { year: year + 1, week: 1 };
  if (thursday >= 0) return { year, week: Math.floor(thursday / 7) + 1 };
  return { year: year - 1, week: Math.floor((thursday + daysIn(year - 1)) / 7) + 1 };
}
