// The words of a date: those of the C locale, or a locale's from `Intl`.
import { lazyPattern } from "../text/lazy.js";
import { cached } from "../values/cache.js";
import { checkInstant } from "../values/instant.js";
import { intlObject } from "../values/intl-object.js";
import type { WallTime } from "./calendar.js";

export interface Language {
  readonly locale: string;
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
  /** As they are written with no day beside them. */
  readonly loneMonths: readonly string[];
  readonly shortLoneMonths: readonly string[];
  readonly days: readonly string[];
  readonly shortDays: readonly string[];
  /** Before noon, and from noon. */
  readonly periods: readonly string[];
  /** The locale's own `%c`, `%x`, `%X` and `%r`. */
  readonly layouts?: Readonly<Record<string, (wall: WallTime) => string>>;
}

function makeEnglish(): Language {
  const months =
    "January February March April May June July August September October November December".split(" ");
  const days = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
  const short = (names: string[]): string[] => names.map((name) => name.slice(0, 3));
  return {
    locale: "en-US",
    months,
    shortMonths: short(months),
    loneMonths: months,
    shortLoneMonths: short(months),
    days,
    shortDays: short(days),
    periods: ["AM", "PM"],
  };
}

export const ENGLISH: Language = /* @__PURE__ */ makeEnglish();

const number = /* @__PURE__ */ lazyPattern("^\\p{N}+\\.?$");

function loadLanguage(locale: string): Language {
  const intl = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    intlObject(
      "strftime",
      locale,
      () => new Intl.DateTimeFormat(locale, { ...options, calendar: "gregory", timeZone: "UTC" }),
    );
  const parts = (type: string, options: Intl.DateTimeFormatOptions, times: number[]): string[] => {
    const format = intl(options);
    return times.map((time) => format.formatToParts(time).find((part) => part.type === type)?.value ?? "");
  };
  const monthTimes = Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month));
  const dayTimes = Array.from({ length: 7 }, (_, weekday) => Date.UTC(2023, 0, 1 + weekday));
  // Beside a day, some languages inflect a month. Others have only a number there, or no short name at all.
  const beside = (month: "long" | "short"): string[] => parts("month", { month, day: "numeric" }, monthTimes);
  const alone = (month: "long" | "short"): string[] => monthTimes.map(intl({ month }).format);
  const orElse = (names: string[], others: string[]): string[] => (number().test(names[0]) ? others : names);
  const loneMonths = alone("long");
  const months = orElse(beside("long"), loneMonths);
  const layout = (options: Intl.DateTimeFormatOptions): ((wall: WallTime) => string) => {
    let format: Intl.DateTimeFormat | undefined;
    return ({ time, offset }) => {
      format ??= intl(options);
      return format.format(checkInstant("strftime", { epochMilliseconds: time + offset * 1000 }));
    };
  };
  const clock = { hour: "2-digit", minute: "2-digit", second: "2-digit" } as const;
  return {
    locale,
    months,
    shortMonths: orElse(beside("short"), orElse(alone("short"), months)),
    loneMonths,
    shortLoneMonths: orElse(alone("short"), loneMonths),
    days: dayTimes.map(intl({ weekday: "long" }).format),
    shortDays: dayTimes.map(intl({ weekday: "short" }).format),
    periods: parts("dayPeriod", { hour: "numeric", hourCycle: "h12" }, [9 * 3_600_000, 15 * 3_600_000]),
    layouts: {
      c: layout({ weekday: "short", year: "numeric", month: "short", day: "numeric", ...clock }),
      x: layout({ year: "numeric", month: "2-digit", day: "2-digit" }),
      X: layout(clock),
      r: layout({ ...clock, hourCycle: "h12" }),
    },
  };
}

export const languageOf: (locale: string) => Language = /* @__PURE__ */ cached(loadLanguage);
