import type { Item, ItemValue } from "../combinators/inner.js";
import { listOf } from "../combinators/lists.js";
import { specifier } from "../core/make-format.js";
import type { ArrayOrIterable } from "../core/parameter-types.js";
import type { Format } from "../core/types.js";
import { checkChoice, checkNumeric, checkObject, checkString } from "../errors/checks.js";
import { checkedIntl } from "./arguments.js";

// A copy of `Intl.ListFormatOptions`, which is missing when a user's `lib` is older than ES2021.
type ListOptions = {
  localeMatcher?: "lookup" | "best fit" | undefined;
  type?: "conjunction" | "disjunction" | "unit" | undefined;
  style?: "long" | "short" | "narrow" | undefined;
};

/**
 * Joins the items of an iterable with a locale's separators and conjunction. `item` formats each item. The
 * options are those of `Intl.ListFormat`.
 *
 * @example
 * localeList("en", d).render([1, 2, 3]); // => "1, 2, and 3"
 * localeList("de", s, { type: "disjunction" }).render(["Tee", "Kaffee"]); // => "Tee oder Kaffee"
 */
export function localeList<F extends Item = undefined>(
  locale: Intl.LocalesArgument,
  item?: F,
  options: ListOptions = {},
): Format<string, [items: ArrayOrIterable<ItemValue<F>>]> {
  const intl = checkedIntl("localeList", locale, options, () => new Intl.ListFormat(locale, options));
  return listOf("localeList", item, (items) => intl.format(items));
}

/**
 * Converts a count to a number with the same plural category. Plural rules depend on at most the last seven
 * digits, which `Number` would lose from a huge bigint. So a huge bigint is reduced to its last twelve
 * digits, plus 10^12 so that it does not match a rule for a small count such as 1.
 */
function toPluralOperand(count: number | bigint): number {
  const large = 1_000_000_000_000n;
  if (typeof count === "number" || (count < large && count > -large)) return Number(count);
  return Math.abs(Number(count % large)) + Number(large);
}

/**
 * Takes a number, and writes the text in `forms` for its plural category in `locale`. The number itself is
 * not written. A missing form falls back to `other`. The options are those of `Intl.PluralRules`, such as
 * `minimumFractionDigits` or `type: "ordinal"`.
 *
 * @example
 * const files = localePlural("pl", { one: "plik", few: "pliki", many: "plików", other: "pliku" });
 * [1, 3, 5].map((value) => files.render(value)); // => ["plik", "pliki", "plików"]
 */
export function localePlural(
  locale: Intl.LocalesArgument,
  forms: { zero?: string; one?: string; two?: string; few?: string; many?: string; other: string },
  options: Intl.PluralRulesOptions = {},
): Format<string, [count: number | bigint]> {
  const name = "localePlural";
  const intl = checkedIntl(name, locale, options, () => new Intl.PluralRules(locale, options));
  const words = new Map<string, string>();
  for (const [form, word] of Object.entries(checkObject(name, forms, "an object as its forms"))) {
    checkChoice(name, "form", form, ["zero", "one", "two", "few", "many", "other"]);
    if (word !== undefined) words.set(form, checkString(name, word, `a string as ${form}`));
  }
  const other = checkString(name, words.get("other"), "a string as other");
  return specifier(
    name,
    (value) => words.get(intl.select(toPluralOperand(checkNumeric(name, value)))) ?? other,
  );
}
