// Derives a locale's digits, signs and grouping by formatting a few samples with `Intl`. The library still
// does its own rounding.
import { cached } from "../../text/cache.js";
import { once } from "../../text/once.js";

type Affixes = readonly [before: string, after: string];

export interface Grouping {
  readonly separator: string;
  /** The number of digits in the rightmost group: 3 in `12,34,567`. */
  readonly primarySize: number;
  /** The number of digits in each of the other groups: 2 in `12,34,567`. */
  readonly secondarySize: number;
  /** A number with fewer digits has no separator: Polish writes `1234` and `12 345`. */
  readonly minDigits: number;
}

export interface Numerals {
  /** The locale's digits, from zero to nine. */
  readonly digits: readonly string[];
  readonly point: string;
  readonly minus: string;
  readonly grouping: Grouping;
  /** For each sign, the text before and after the digits: the sign itself, a percent sign, and bidi marks. */
  readonly affixes: Readonly<Record<"" | "+" | "-", Affixes>>;
}

export const inThrees = (separator: string): Grouping => ({
  separator,
  primarySize: 3,
  secondarySize: 3,
  minDigits: 4,
});

const valueIn = (parts: Intl.NumberFormatPart[], type: string): string =>
  parts.find((part) => part.type === type)?.value ?? "";

function affixesIn(parts: Intl.NumberFormatPart[]): Affixes {
  const values = parts.map(({ value }) => value);
  const types = parts.map(({ type }) => type);
  return [
    values.slice(0, types.indexOf("integer")).join(""),
    values.slice(types.indexOf("fraction") + 1).join(""),
  ];
}

function groupingOf(partsOf: (value: number) => Intl.NumberFormatPart[]): Grouping {
  const long = partsOf(1e12);
  const sizes = long.filter(({ type }) => type === "integer").map(({ value }) => [...value].length);
  const [primarySize, secondarySize = primarySize] = sizes.reverse();
  const minDigits = [3, 4, 5, 6, 7].find((count) => valueIn(partsOf(10 ** (count - 1)), "group")) ?? Infinity;
  return { separator: valueIn(long, "group"), primarySize, secondarySize, minDigits };
}

function loadNumerals(locale: string, style: "decimal" | "percent"): Numerals {
  const sampler = (signDisplay: "auto" | "always"): ((shown: number) => Intl.NumberFormatPart[]) => {
    const intl = new Intl.NumberFormat(locale, { style, signDisplay, minimumFractionDigits: 1 });
    return (shown) => intl.formatToParts(style === "percent" ? shown / 100 : shown);
  };
  const partsOf = sampler("auto");
  const [positive, negative] = [partsOf(1), partsOf(-1)];
  return {
    digits: Array.from({ length: 10 }, (_, digit) => valueIn(partsOf(digit), "integer")),
    point: valueIn(positive, "decimal"),
    minus: valueIn(negative, "minusSign"),
    grouping: groupingOf(partsOf),
    affixes: { "": affixesIn(positive), "+": affixesIn(sampler("always")(1)), "-": affixesIn(negative) },
  };
}

/**
 * A locale's numerals. Percentages are sampled separately, because they have their own affixes and, in some
 * locales, different grouping.
 */
export const numeralsOf: (locale: string) => Record<"decimal" | "percent", () => Numerals> =
  /* @__PURE__ */ cached((locale) => ({
    decimal: once(() => loadNumerals(locale, "decimal")),
    percent: once(() => loadNumerals(locale, "percent")),
  }));
