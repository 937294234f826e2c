import { checkInstant } from "../calendar/instant.js";
import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { fixedDigits } from "../digits/float.js";
import { checkFinite } from "../errors/checks.js";
import { checkedIntl, checkNoExtraArgument } from "./arguments.js";

/**
 * Formats a date for a locale. The options are those of `Intl.DateTimeFormat`, so the machine's time zone
 * is used unless `timeZone` is set.
 *
 * @example
 * localeDate("en-GB", { dateStyle: "long", timeZone: "UTC" }).render(new Date(0)); // => "1 January 1970"
 */
export function localeDate(
  locale: Intl.LocalesArgument,
  options: Intl.DateTimeFormatOptions = {},
): Format<string, [date: Date | { readonly epochMilliseconds: number }]> {
  const { format } = checkedIntl(
    "localeDate",
    locale,
    options,
    () => new Intl.DateTimeFormat(locale, options),
  );
  return specifier("localeDate", (value) => format(checkInstant("localeDate", value)));
}

/**
 * Each unit, its length in milliseconds, and the count at which the next unit is used instead. The lengths
 * of a month and a year are averages.
 */
const UNITS: readonly [Intl.RelativeTimeFormatUnit, size: number, limit: number][] = [
  ["second", 1000, 60],
  ["minute", 60_000, 60],
  ["hour", 3_600_000, 24],
  ["day", 86_400_000, 30],
  ["month", 2_629_746_000, 12],
  ["year", 31_556_952_000, Infinity],
];

/**
 * Formats an offset from now, such as "3 days ago". The argument is in milliseconds, negative for the past,
 * and is rounded to a whole number of seconds, minutes, hours, days, months or years.
 *
 * @example
 * [-3 * 86_400_000, 59_800].map((value) => relativeTime("en").render(value)); // => ["3 days ago", "in 1 minute"]
 */
export function relativeTime(locale: Intl.LocalesArgument): Format<string, [milliseconds: number]>;
export function relativeTime(
  locale: Intl.LocalesArgument,
  extra?: unknown,
): Format<string, [milliseconds: number]> {
  checkNoExtraArgument("relativeTime", "a locale", extra);
  const intl = checkedIntl("relativeTime", locale, {}, () => new Intl.RelativeTimeFormat(locale));
  return specifier("relativeTime", (value) => {
    const milliseconds = checkFinite("relativeTime", value);
    const countOf = (size: number): number => Number(fixedDigits(Math.abs(milliseconds) / size, 0));
    const [unit, size] = UNITS.find(([, size, limit]) => countOf(size) < limit) as (typeof UNITS)[number];
    return intl.format(milliseconds < 0 ? -countOf(size) : countOf(size), unit);
  });
}
