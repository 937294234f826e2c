import { checkInstant } from "../calendar/instant.js";
import { english, type Language } from "../calendar/language.js";
import { languageOf } from "../calendar/locales.js";
import { timeShape, timeWriter } from "../calendar/write.js";
import { DEFAULT_YEAR, UTC, type Zone } from "../calendar/zone.js";
import { zoneNamed } from "../calendar/zones.js";
import { formatOf } from "../core/format.js";
import type { ValueNode } from "../core/tree.js";
import type { Format } from "../core/types.js";
import { valueNode } from "../core/value.js";
import { checkObject, checkString } from "../errors/checks.js";
import { refuse } from "../errors/error.js";
import { parseStrftime } from "../format-strings/strftime/parse.js";
import type { ParseStrftime } from "../format-strings/strftime/parse-type.js";
import type { Checked } from "../format-strings/syntax-type.js";
import { cached } from "../text/cache.js";

/**
 * The type of a strftime pattern parameter. A string literal is checked at compile time; a plain `string` is
 * accepted, and checked at run time.
 *
 * @example
 * const today = <S extends string>(pattern: StrftimePattern<S>) => strftime<S>(pattern, new Date(0));
 * today("%F"); // => "1970-01-01"
 * today("%Q"); // error: unknown conversion %Q
 */
export type StrftimePattern<S extends string> = Checked<S, ParseStrftime<S>>;

// A type alias rather than an interface, so that a user's declaration files can inline it.
type TimeOptions = {
  /** `"UTC"` (the default), an IANA name, an offset such as `"+05:30"`, or `"local"`. */
  timeZone?: string | undefined;
  /** A BCP 47 language tag, for the names of days and months. The default is English, as in C. */
  locale?: string | undefined;
};

/** A pattern that is parsed for one set of options, ready for formatting and scanning. */
interface PreparedPattern {
  readonly zone: Zone;
  readonly language: Language;
  readonly year: number;
  readonly write: (time: number) => string;
  readonly node: ValueNode;
}

function prepare(pattern: string, zone: Zone, language: Language, year: number): PreparedPattern {
  const pieces = parseStrftime(pattern, language, zone);
  const locale = language === english() ? undefined : language.locale;
  const shape = timeShape(() => pieces, { offsetAt: zone.offsetAt, zoneId: zone.id, locale, year });
  const write = timeWriter(pieces, shape);
  const name = "fromStrftime";
  const node = valueNode(name, (value) => write(checkInstant(name, value)), shape);
  return { zone, language, year, write, node };
}

const MAX_CACHED_PER_PATTERN = 8;

// Caches the recent preparations of each pattern. Entries hold `Zone` and `Language` objects rather than the
// caller's strings, which could be slices that keep a longer string alive.
const patternCache = /* @__PURE__ */ cached((pattern) => ({ pattern, recent: [] as PreparedPattern[] }));

function prepared(
  name: string,
  given: unknown,
  { timeZone, locale }: TimeOptions,
  year: number,
): PreparedPattern {
  const zone =
    timeZone === undefined ? UTC : zoneNamed(checkString(name, timeZone, "a string as its timeZone"));
  const language =
    locale === undefined ? english() : languageOf(checkString(name, locale, "a string as its locale"));
  const { pattern, recent } = patternCache(checkString(name, given));
  for (const one of recent)
    if (one.zone === zone && one.language === language && one.year === year) return one;
  if (recent.unshift(prepare(pattern, zone, language, year)) > MAX_CACHED_PER_PATTERN) recent.pop();
  return recent[0];
}

function checkYear(year: unknown): number {
  // Accept `Intl.DateTimeFormat` options too, in which `year` is a display style.
  if (year === undefined || year === "numeric" || year === "2-digit") return DEFAULT_YEAR;
  // The limit keeps the year within the range of a `Date`.
  if (Number.isInteger(year) && Math.abs(year as number) <= 270_000) return year as number;
  return refuse("fromStrftime", "a whole number as its year, within ±270000", year);
}

/**
 * Makes a format from a strftime pattern. It takes a `Date`, or any object with `epochMilliseconds`. The
 * format also works with `scan`, where the `year` option is the year to assume if the text has none (1970 by
 * default).
 *
 * @example
 * const stamp = fromStrftime("%F %R %z", { timeZone: "Asia/Kolkata" });
 * stamp.render(new Date("2024-01-15T12:00Z")); // => "2024-01-15 17:30 +0530"
 */
export function fromStrftime<S extends string>(
  pattern: StrftimePattern<S>,
  options: TimeOptions & { year?: number | string | undefined } = {},
): Format<string, [date: Date | { readonly epochMilliseconds: number }]> {
  const { year } = checkObject("fromStrftime", options, "an object as its options");
  return formatOf(prepared("fromStrftime", pattern, options, checkYear(year)).node);
}

/**
 * Formats a date with a strftime pattern and returns the string. Uses UTC unless `timeZone` is set.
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
  checkObject("strftime", options, "an object as its options");
  return prepared("strftime", pattern, options, DEFAULT_YEAR).write(checkInstant("strftime", date));
}
