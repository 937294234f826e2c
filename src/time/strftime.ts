import { specifier } from "../core/make-format.js";
import type { Write } from "../core/model.js";
import type { Format } from "../core/types.js";
import type { Checked } from "../literals/syntax-type.js";
import { cached } from "../values/cache.js";
import { checkObject, checkString } from "../values/checks.js";
import { ENGLISH, languageOf } from "./language.js";
import { parseStrftime } from "./parse.js";
import type { ParseStrftime } from "./parse-type.js";
import { zoneNamed } from "./zone.js";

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

function writerFor(name: string, pattern: unknown, options: TimeOptions): Write {
  const { timeZone = "UTC", locale } = checkObject(name, options, "an object as its options");
  const zone = zoneNamed(checkString(name, timeZone, "a string as its timeZone"));
  const language =
    locale === undefined ? ENGLISH : languageOf(checkString(name, locale, "a string as its locale"));
  return parseStrftime(name, checkString(name, pattern), zone, language);
}

/**
 * A strftime pattern as a format of a `Date`, or of anything that has `epochMilliseconds`.
 *
 * @example
 * const stamp = fromStrftime("%F %R %z", { timeZone: "Asia/Kolkata" });
 * stamp.render(new Date("2024-01-15T12:00Z")); // => "2024-01-15 17:30 +0530"
 */
export function fromStrftime<S extends string>(
  pattern: StrftimePattern<S>,
  options: TimeOptions = {},
): Format<string, [Date | { readonly epochMilliseconds: number }]> {
  return specifier("fromStrftime", writerFor("fromStrftime", pattern, options));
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
    last.write = writerFor("strftime", pattern, options);
    last.timeZone = timeZone;
    last.locale = locale;
  }
  return last.write(date);
}
