// `Intl` passes over what it does not expect, so a misplaced argument would be dropped without a word.
import { checkObject, hasTag } from "../errors/checks.js";
import { describe, FormatError, refuse } from "../errors/error.js";
import { intlObject } from "../errors/intl-object.js";

const isLocale = (value: unknown): boolean => typeof value === "string" || hasTag(value, "Intl.Locale");

export function checkLocale(name: string, locale: unknown): void {
  if (locale !== undefined && !(Array.isArray(locale) ? locale.every(isLocale) : isLocale(locale)))
    refuse(name, 'a locale first, such as "en", a list of them, or undefined', locale);
  // As LANG and gettext spell one.
  const posix = [locale].flat().find((tag) => typeof tag === "string" && tag.includes("_"));
  if (posix) refuse(name, 'a locale with hyphens and no encoding, such as "de-CH"', posix);
}

/** Builds an `Intl` object, once its locale and its options are seen to be just that. */
export function checkedIntl<T>(name: string, locale: unknown, options: unknown, build: () => T): T {
  checkLocale(name, locale);
  const wanted = "an object as its options";
  if (Array.isArray(checkObject(name, options, wanted))) refuse(name, wanted, options);
  return intlObject(name, locale, build);
}

/** A number is let through: it is the index that `map` passes. */
export function checkNoExtraArgument(name: string, takes: string, extra: unknown): void {
  if (extra === undefined || typeof extra === "number") return;
  throw new FormatError("argument", `${name} takes only ${takes}, got ${describe(extra)} too`);
}
