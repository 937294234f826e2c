// Loads a locale's names and date layouts from `Intl`.

import { knownLocale } from "../errors/known-locale.js";
import { cached } from "../text/cache.js";
import { lazyPattern, once } from "../text/once.js";
import { numbers } from "./codes/numbers.js";
import { monthWords, periodWords, weekdayWords } from "./codes/words.js";
import { checkInstant } from "./instant.js";
import type { Language } from "./language.js";
import type { LayoutPiece, NumberPiece, TimePiece } from "./time-shape.js";

const numeral = /* @__PURE__ */ lazyPattern("^\\p{N}+\\.?$");

const monthTimes = (): number[] => Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month));
const dayTimes = (): number[] => Array.from({ length: 7 }, (_, weekday) => Date.UTC(2023, 0, 1 + weekday));
const periodTimes = (): number[] => [9 * 3_600_000, 15 * 3_600_000];

function partsAt(format: Intl.DateTimeFormat, type: string, times: number[]): string[] {
  return times.map((time) => format.formatToParts(time).find((part) => part.type === type)?.value ?? "");
}

function hourOf(format: Intl.DateTimeFormat): NumberPiece {
  const { H, I } = numbers();
  const { hourCycle } = format.resolvedOptions();
  if (hourCycle === "h11") return { ...I, range: [0, 11], pick: (wall) => wall.hour % 12 };
  return hourCycle === "h12" ? I : H;
}

/**
 * Splits a locale's layout into pieces by formatting a sample date. The sample's month, day and time are
 * single digits, so a leading zero reveals padding. Returns `undefined` if a part is not recognized, such as
 * non-ASCII digits.
 */
function piecesOfLayout(format: Intl.DateTimeFormat, language: Language): TimePiece[] | undefined {
  const { d, m, M, S, Y } = numbers();
  const sample = Date.UTC(2023, 0, 2, 3, 4, 5);
  // Slice each part from the whole text, because on Node 20 `format` and `formatToParts` use different space
  // characters.
  let rest = format.format(sample);
  const pieces = format.formatToParts(sample).map(({ type, value }): TimePiece | undefined => {
    const text = rest.slice(0, value.length);
    rest = rest.slice(value.length);
    if (type === "literal" || type === "era") return text;
    if (type === "weekday") return weekdayWords(partsAt(format, type, dayTimes()), language);
    if (type === "dayPeriod") return periodWords(partsAt(format, type, periodTimes()));
    if (type === "month" && !numeral().test(text))
      return monthWords(partsAt(format, type, monthTimes()), language);
    const numeric: Record<string, NumberPiece | undefined> = {
      year: Y,
      month: m,
      day: d,
      hour: hourOf(format),
      minute: M,
      second: S,
    };
    const piece = /^\d+$/.test(text) ? numeric[type] : undefined;
    return piece && { ...piece, padding: text[0] === "0" ? "0" : "-" };
  });
  return pieces.every((piece) => piece !== undefined) ? pieces : undefined;
}

function loadLanguage(wanted: string): Language {
  const locale = knownLocale("strftime", Intl.DateTimeFormat, wanted) ?? "en";
  const intl = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: "gregory", timeZone: "UTC" });
  // Beside a day, some languages inflect the month's name. Others use a number there, or have no short name;
  // `orElse` then falls back to another form.
  const beside = (month: "long" | "short"): string[] =>
    partsAt(intl({ month, day: "numeric" }), "month", monthTimes());
  const alone = (month: "long" | "short"): string[] => monthTimes().map(intl({ month }).format);
  const orElse = (names: string[], others: string[]): string[] => (numeral().test(names[0]) ? others : names);
  const standaloneMonths = alone("long");
  const shortAlone = alone("short");
  const months = orElse(beside("long"), standaloneMonths);
  const layout = (name: string, options: Intl.DateTimeFormatOptions): LayoutPiece => {
    const format = once(() => intl(options));
    return {
      kind: "layout",
      name,
      write: ({ time, offset }) =>
        format().format(checkInstant("strftime", { epochMilliseconds: time + offset * 1000 })),
      pieces: once(() => piecesOfLayout(format(), language)),
    };
  };
  const clock = { hour: "2-digit", minute: "2-digit", second: "2-digit" } as const;
  const language: Language = {
    locale,
    months,
    shortMonths: orElse(beside("short"), orElse(shortAlone, months)),
    standaloneMonths,
    shortStandaloneMonths: orElse(shortAlone, standaloneMonths),
    days: dayTimes().map(intl({ weekday: "long" }).format),
    shortDays: dayTimes().map(intl({ weekday: "short" }).format),
    periods: partsAt(intl({ hour: "numeric", hourCycle: "h12" }), "dayPeriod", periodTimes()),
    layouts: {
      c: layout("%c", { weekday: "short", year: "numeric", month: "short", day: "numeric", ...clock }),
      x: layout("%x", { year: "numeric", month: "2-digit", day: "2-digit" }),
      X: layout("%X", clock),
      r: layout("%r", { ...clock, hourCycle: "h12" }),
    },
  };
  return language;
}

export const languageOf: (locale: string) => Language = /* @__PURE__ */ cached(loadLanguage);
