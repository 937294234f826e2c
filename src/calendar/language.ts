// The names that dates use in a language, and the English names of the C locale.
import { once } from "../text/once.js";
import type { LayoutPiece } from "./time-shape.js";

export interface Language {
  readonly locale: string;
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
  /** The month names used without a day. Some languages inflect a month beside a day. */
  readonly standaloneMonths: readonly string[];
  readonly shortStandaloneMonths: readonly string[];
  readonly days: readonly string[];
  readonly shortDays: readonly string[];
  /** The language's AM and PM. */
  readonly periods: readonly string[];
  /** The locale's own `%c`, `%x`, `%X` and `%r`. */
  readonly layouts?: Readonly<Record<string, LayoutPiece | undefined>>;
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
    standaloneMonths: months,
    shortStandaloneMonths: short(months),
    days,
    shortDays: short(days),
    periods: ["AM", "PM"],
  };
}

export const english: () => Language = /* @__PURE__ */ once(makeEnglish);
