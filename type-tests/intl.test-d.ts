import { expectError, expectType } from "tsd";
import { type Format, f, fmt } from "typed-format";
import {
  currency,
  localeDate,
  localeList,
  localeNumber,
  localePlural,
  relativeTime,
} from "typed-format/intl";

type OfNumber = Format<string, [number | bigint]>;

expectType<OfNumber>(localeNumber(["de", "en"], { maximumFractionDigits: 1 }));
expectError(localeNumber("de").render("1"));
expectError(localeNumber("de", { digits: 1 }));

expectType<OfNumber>(currency("en", "EUR"));
expectError(currency("en"));

expectType<Format<string, [Date | { readonly epochMilliseconds: number }]>>(localeDate(undefined));
expectError(localeDate("en").render(0));

expectType<Format<string, [readonly number[] | (Iterable<number> & object)]>>(localeList("en", f));
expectType<string>(localeList("en").render(new Set(["a", 1])));
expectError(localeList("en").render("ab"));
expectError(localeList("en", f).render(["a"]));
expectError(localeList("en", fmt`${f}${f}`));

expectType<OfNumber>(localePlural("en", { one: "egg", other: "eggs" }));
expectError(localePlural("en", { one: "egg" }));
expectError(localePlural("en", { other: "eggs", several: "eggs" }));

expectType<Format<string, [number]>>(relativeTime("en"));
expectError(relativeTime("en").render(new Date()));
