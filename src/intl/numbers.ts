import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { checkNumeric, checkString } from "../errors/checks.js";
import { checkedIntl, checkNoExtraArgument } from "./arguments.js";

function numberFormat(
  name: string,
  locale: Intl.LocalesArgument,
  options: Intl.NumberFormatOptions,
): Format<string, [number | bigint]> {
  const intl = checkedIntl(name, locale, options, () => new Intl.NumberFormat(locale, options));
  const { format } = intl;
  const zero = (): string => {
    const { numberingSystem } = intl.resolvedOptions();
    return new Intl.NumberFormat("en", { numberingSystem }).format(0);
  };
  return specifier(name, (value) => format(checkNumeric(name, value) as number), {
    kind: "localNumber",
    zero,
  });
}

/**
 * Formats a number or a bigint for a locale. The options are those of `Intl.NumberFormat`.
 *
 * @example
 * localeNumber("de-DE").render(1234567.5); // => "1.234.567,5"
 */
export function localeNumber(
  locale: Intl.LocalesArgument,
  options: Intl.NumberFormatOptions = {},
): Format<string, [number: number | bigint]> {
  return numberFormat("localeNumber", locale, options);
}

/**
 * Formats an amount of money for a locale. `code` is an ISO 4217 currency code, such as `"USD"`.
 *
 * @example
 * currency("en-US", "USD").render(-1234.5); // => "-$1,234.50"
 */
export function currency(
  locale: Intl.LocalesArgument,
  code: string,
): Format<string, [amount: number | bigint]>;
export function currency(
  locale: Intl.LocalesArgument,
  code: string,
  extra?: unknown,
): Format<string, [amount: number | bigint]> {
  checkNoExtraArgument("currency", "a locale and a code (localeNumber takes options)", extra);
  return numberFormat("currency", locale, {
    style: "currency",
    currency: checkString("currency", code, "a string as its code"),
  });
}
