// Argument checks for the `Intl` wrappers. `Intl` ignores input that it does not expect, so a misplaced
// argument would otherwise be dropped silently.
import { checkObject, hasTag } from "../errors/checks.js";
import { describe, FormatError, refuse } from "../errors/error.js";
import { intlObject } from "../errors/intl-object.js";

const isLocale = (value: unknown): boolean => typeof value === "string" || hasTag(value, "Intl.Locale");

export function checkLocale(name: string, locale: unknown): void {
  if (locale !== undefined && !(Array.isArray(locale) ? locale.every(isLocale) : isLocale(locale)))
    refuse(name, 'a locale first, such as "en", a list of them, or undefined', locale);
  // Catch POSIX locale names such as "de_CH.UTF-8", which LANG and gettext use.
  const posix = [locale].flat().find((tag) => typeof tag === "string" && tag.includes("_"));
  if (posix) refuse(name, 'a locale with hyphens and no encoding, such as "de-CH"', posix);
}

/** Validates the locale and the options, then calls `build` to construct the `Intl` object. */
export function checkedIntl<T>(name: string, locale: unknown, options: unknown, build: () => T): T {
  checkLocale(name, locale);
  const wanted = "an object as its options";
  if (Array.isArray(checkObject(name, options, wanted))) refuse(name, wanted, options);
  return intlObject(name, locale, build);
}

/**
 * Throws if the caller passed an extra argument. A number is allowed, because `Array.prototype.map` passes
 * an index to its callback.
 */
export function checkNoExtraArgument(name: string, takes: string, extra: unknown): void {
  if (extra === undefined || typeof extra === "number") return;
  throw new FormatError("argument", `${name} takes only ${takes}, got ${describe(extra)} too`);
}
