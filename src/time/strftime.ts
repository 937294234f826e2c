import { checkInstant } from "../calendar/instant.js";
import { english } from "../calendar/language.js";
import { languageOf } from "../calendar/locales.js";
import type { TimeShape } from "../calendar/time-shape.js";
import { timeShape, timeWriter } from "../calendar/write.js";
import { zoneNamed } from "../calendar/zones.js";
import { specifier } from "../core/make-format.js";
import type { Write } from "../core/model.js";
import type { Format } from "../core/types.js";
import { checkObject, checkString } from "../errors/checks.js";
import { refuse } from "../errors/error.js";
import { parseStrftime } from "../literals/strftime/parse.js";
import type { ParseStrftime } from "../literals/strftime/parse-type.js";
import type { Checked } from "../literals/syntax-type.js";
import { cached, reused } from "../text/cache.js";

/**
 * A well-formed strftime literal, or any string that is no literal.
 *
 * @example
 * const today = <S extends string>(pattern: StrftimePattern<S>) => strftime<S>(pattern, new Date(0));
 * today("%F"); // => "1970-01-01"
 * today("%Q"); // error: unknown conversion %Q
 */
export type StrftimePattern<S extends string> = Checked<S, ParseStrftime<S>>;

// An alias, not an interface, so that a user's declarations can spell it out without its name.
type TimeOptions = {
  /** `"UTC"` (the default), an IANA name, an offset such as `"+05:30"`, or `"local"`. */
  timeZone?: string | undefined;
  /** A BCP 47 tag, for the names of days and months. By default they are English, as in C. */
  locale?: string | undefined;
};

function shapeFor(
  name: string,
  pattern: unknown,
  { timeZone = "UTC", locale }: TimeOptions,
  year: number = 1970,
): TimeShape {
  const zone = zoneNamed(checkString(name, timeZone, "a string as its timeZone"));
  const language =
    locale === undefined ? english() : languageOf(checkString(name, locale, "a string as its locale"));
  const pieces = parseStrftime(checkString(name, pattern), language, zone);
  return timeShape(() => pieces, { offsetAt: zone.offsetAt, locale, year });
}

function writerFor(name: string, shape: TimeShape): Write {
  const write = timeWriter(shape.pieces(), shape);
  return (value) => write(checkInstant(name, value));
}

function strftimeFormat(
  pattern: unknown,
  timeZone?: string,
  locale?: string,
  year?: number,
): Format<string, never> {
  const name = "fromStrftime";
  // As far as a Date goes.
  if (year !== undefined && !(Number.isInteger(year) && Math.abs(year) <= 270_000))
    refuse(name, "a whole number as its year", year);
  const shape = shapeFor(name, pattern, { timeZone, locale }, year);
  return specifier(name, writerFor(name, shape), shape);
}

const reusedFormat = /* @__PURE__ */ reused(strftimeFormat);

/** A longer pattern is not worth keeping in memory. */
const SHORT_PATTERN = 100;

/**
 * A strftime pattern as a format of a `Date`, or of anything that has `epochMilliseconds`. It can be
 * read back; `year` is the year of a text that shows none, by default 1970.
 *
 * @example
 * const stamp = fromStrftime("%F %R %z", { timeZone: "Asia/Kolkata" });
 * stamp.render(new Date("2024-01-15T12:00Z")); // => "2024-01-15 17:30 +0530"
 */
export function fromStrftime<S extends string>(
  pattern: StrftimePattern<S>,
  options: TimeOptions & { year?: number | undefined } = {},
): Format<string, [Date | { readonly epochMilliseconds: number }]> {
  const { timeZone, locale, year } = checkObject("fromStrftime", options, "an object as its options");
  const isShort = checkString("fromStrftime", pattern).length <= SHORT_PATTERN;
  return (isShort ? reusedFormat : strftimeFormat)(pattern, timeZone, locale, year) as never;
}

/** For each pattern, its writer under the options that it had last. */
const recent = /* @__PURE__ */ cached((): TimeOptions & { write?: Write } => ({}));

/**
 * Writes a date at once, in UTC unless `timeZone` says otherwise.
 *
 * @example
 * strftime("%B %o, %Y", new Date("2024-03-22")); // => "March 22nd, 2024"
 * strftime("%A %R", new Date(0), { timeZone: "Europe/Paris", locale: "fr" }); // => "jeudi 01:00"
 */
export function strftime<S extends string>(
  pattern: StrftimePattern<S>,
  date: Date | { readonly epochMilliseconds: number },
  options: TimeOptions = {},
): string {
  const { timeZone, locale } = checkObject("strftime", options, "an object as its options");
  const last = recent(checkString("strftime", pattern));
  if (!last.write || last.timeZone !== timeZone || last.locale !== locale) {
    last.write = writerFor("strftime", shapeFor("strftime", pattern, options));
    last.timeZone = timeZone;
    last.locale = locale;
  }
  return last.write(date);
}
