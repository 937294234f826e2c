import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { checkNumeric, checkObject, checkString } from "../values/checks.js";
import { intlObject } from "../values/intl-object.js";

function numberFormat(
  name: string,
  locale: Intl.LocalesArgument,
  options: Intl.NumberFormatOptions,
): Format<string, [number | bigint]> {
  checkObject(name, options, "an object as its options");
  const { format } = intlObject(name, locale, () => new Intl.NumberFormat(locale, options));
  return specifier(name, (value) => format(checkNumeric(name, value) as number));
}

/**
 * A number as a locale writes it. The options are those of `Intl.NumberFormat`.
 *
 * @example
 * localeNumber("de-DE").render(1234567.5); // => "1.234.567,5"
 */
export function localeNumber(
  locale: Intl.LocalesArgument,
  options: Intl.NumberFormatOptions = {},
): Format<string, [number | bigint]> {
  return numberFormat("localeNumber", locale, options);
}

/**
 * An amount of the currency that has this ISO 4217 code.
 *
 * @example
 * currency("en-US", "USD").render(-1234.5); // => "-$1,234.50"
 */
export function currency(locale: Intl.LocalesArgument, code: string): Format<string, [number | bigint]> {
  return numberFormat("currency", locale, {
    style: "currency",
    currency: checkString("currency", code, "a string as its code"),
  });
}
