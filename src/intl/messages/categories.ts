// The plural category of a number as it is shown: English has "1 star", but "1.0 stars".
import { cached } from "../../text/cache.js";

export const CATEGORIES: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

export interface Categories {
  /** Those that the locale has. */
  readonly all: readonly string[];
  /** Of a safe integer that is shown with no fraction. */
  readonly ofInteger: (count: number) => string;
  /** Of the digits before and after a point. */
  readonly ofDigits: (whole: string, fraction: string) => string;
}

/** The last `count` digits, after one that says whether any was left out. No rule looks further. */
function lastDigits(digits: string, count: number): string {
  if (digits.length <= count) return digits;
  return (/[1-9]/.test(digits.slice(0, -count)) ? "1" : "0") + digits.slice(-count);
}

export const categoriesOf: (locale: string) => Categories = /* @__PURE__ */ cached((locale) => {
  const byPlaces: Intl.PluralRules[] = [];
  const rulesFor = (places: number): Intl.PluralRules => {
    const options = { minimumFractionDigits: places, maximumFractionDigits: places };
    // Without the second, a locale that has no rules would get the machine's.
    byPlaces[places] ??= new Intl.PluralRules([locale, "en"], options);
    return byPlaces[places];
  };
  const ofDigits = (whole: string, fraction: string): string => {
    // So few that a double holds them all.
    const places = lastDigits(fraction, 6);
    return rulesFor(places.length).select(Number(`${lastDigits(whole, 7)}.${places}`));
  };
  // Fast path: past 1,000, rules look only at the last three digits, unless those are zeros.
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
