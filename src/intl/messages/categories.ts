// Finds the plural category of a number from its displayed digits: English has "1 star" but "1.0 stars".
import { cached } from "../../text/cache.js";

export const CATEGORIES: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

export interface Categories {
  /** The plural categories that the locale uses. */
  readonly all: readonly string[];
  /** Returns the category of a safe integer that is displayed without a fraction. */
  readonly ofInteger: (count: number) => string;
  /** Returns the category of a number, given its digits before and after the decimal point. */
  readonly ofDigits: (whole: string, fraction: string) => string;
}

/**
 * Shortens `digits` to the last `count`, prefixed with "1" if a dropped digit was non-zero and with "0"
 * otherwise. No plural rule depends on more than that.
 */
function lastDigits(digits: string, count: number): string {
  if (digits.length <= count) return digits;
  return (/[1-9]/.test(digits.slice(0, -count)) ? "1" : "0") + digits.slice(-count);
}

export const categoriesOf: (locale: string) => Categories = /* @__PURE__ */ cached((locale) => {
  const byPlaces: Intl.PluralRules[] = [];
  const rulesFor = (places: number): Intl.PluralRules => {
    const options = { minimumFractionDigits: places, maximumFractionDigits: places };
    // Fall back to "en". Otherwise a locale without plural rules would get those of the machine's locale.
    byPlaces[places] ??= new Intl.PluralRules([locale, "en"], options);
    return byPlaces[places];
  };
  const ofDigits = (whole: string, fraction: string): string => {
    // Keep few enough digits for a double to hold them all.
    const places = lastDigits(fraction, 6);
    return rulesFor(places.length).select(Number(`${lastDigits(whole, 7)}.${places}`));
  };
  // Fast path: above 1,000, plural rules depend only on the last three digits, unless those are all zero.
  // So 5,021 shares the cached category of 1,021.
  const cachedCategories: string[] = [];
  const ofInteger = (count: number): string => {
    const size = Math.abs(count);
    if (size > 1000 && size % 1000 === 0) return ofDigits(`${size}`, "");
    const representative = size < 1000 ? size : 1000 + (size % 1000);
    cachedCategories[representative] ??= rulesFor(0).select(representative);
    return cachedCategories[representative];
  };
  return { all: rulesFor(0).resolvedOptions().pluralCategories, ofInteger, ofDigits };
});
