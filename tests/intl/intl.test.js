import { d, fixed, fmt, s } from "typed-format";
import {
  currency,
  localeDate,
  localeList,
  localeNumber,
  localePlural,
  relativeTime,
} from "typed-format/intl";
import { expect, test, vi } from "vitest";
import { expectError } from "../support/errors.js";

test("numbers follow the locale, and a bigint keeps its digits", () => {
  expect(localeNumber("en-IN").render(12345678)).toBe("1,23,45,678");
  expect(localeNumber("en", { style: "percent" }).render(0.25)).toBe("25%");
  expect(localeNumber("de").render(2n ** 64n + 1n)).toBe("18.446.744.073.709.551.617");
  expect(fmt`${s} ${currency("en", "JPY")}`.render("tea", 1200)).toBe("tea ¥1,200");
});

test("a date is a Date, or has epochMilliseconds", () => {
  const day = localeDate("de", { dateStyle: "long", timeZone: "Pacific/Honolulu" });
  expect([new Date(0), { epochMilliseconds: 0 }].map(day.render)).toEqual(Array(2).fill("31. Dezember 1969"));
});

test("a list takes any iterable, and writes each item with its format", () => {
  expect(localeList("en").render(new Set(["a", 1]))).toBe("a and 1");
  expect(localeList("fr", fixed(1), { type: "disjunction" }).render([1, 2, 3])).toBe("1.0, 2.0 ou 3.0");
  expect(localeList("en").render([])).toBe("");
});

test("a plural form follows the locale's rules, for a bigint of any size too", () => {
  const form = localePlural("ru", { one: "one", few: "few", other: "other" });
  expect([21, 22, 11, 1.5, 10n ** 30n + 1n].map(form.render)).toEqual([
    "one",
    "few",
    "other",
    "other",
    "one",
  ]);
});

test.each([
  [0, "in 0 seconds"],
  [-59_400, "59 seconds ago"],
  [-59_600, "1 minute ago"],
  [3_599_000, "in 1 hour"],
  [29.9 * 86_400_000, "in 1 month"],
  [-360 * 86_400_000, "1 year ago"],
])("relativeTime picks the unit for %d after rounding", (milliseconds, due) => {
  expect(relativeTime("en").render(milliseconds)).toBe(due);
});

test.each([
  ["NumberFormat", () => localeNumber("en"), 1],
  ["NumberFormat", () => currency("en", "EUR"), 1],
  ["DateTimeFormat", () => localeDate("en"), new Date(0)],
  ["ListFormat", () => localeList("en"), ["a"]],
  ["PluralRules", () => localePlural("en", { other: "x" }), 1],
  ["RelativeTimeFormat", () => relativeTime("en"), 1],
])("Intl.%s is built once", (name, make, value) => {
  let built = 0;
  const counting = new Proxy(Intl[name], { construct: (Real, args) => ++built && new Real(...args) });
  vi.stubGlobal("Intl", Object.create(Intl, { [name]: { value: counting } }));
  [value, value, value].map(make().render);
  vi.unstubAllGlobals();
  expect(built).toBe(1);
});

test.each([
  [() => localeNumber("en US"), 'localeNumber: Intl refuses "en US"'],
  [() => localeNumber(["de", "en_US.UTF-8"]), "a locale with hyphens and no encoding"],
  [() => currency("en", "EURO"), "currency: Intl refuses"],
  [() => localeDate("en", { timeZone: "Mars" }), "localeDate: Intl refuses"],
  [() => localePlural("en", { one: "x" }), "a string as other"],
  [() => localePlural("en", { other: "x", several: "y" }), 'got "several"'],
  [() => localeNumber("en").render("1"), 'localeNumber takes a number, got "1"'],
  [() => localeDate("en").render(undefined), "got undefined"],
  [() => localeList("en").render("ab"), 'got "ab"'],
  [() => relativeTime("en").render(Infinity), "a finite number"],
])("refuses case %#", (run, words) => {
  expectError(run, "argument", words);
});

test("localePlural agrees with the digits that are shown, and has ordinals", () => {
  const forms = { one: "one", two: "two", other: "other" };
  expect(localePlural("en", forms, { maximumFractionDigits: 0 }).render(1.04)).toBe("one");
  expect(localePlural("en", forms, { minimumFractionDigits: 1 }).render(1)).toBe("other");
  expect([21, 12, 22n].map((n) => localePlural("en", forms, { type: "ordinal" }).render(n))).toEqual([
    "one",
    "other",
    "two",
  ]);
});

test.each([
  [() => localeNumber({ style: "percent" }), "a locale first"],
  [() => localeDate({ dateStyle: "long" }), "a locale first"],
  [() => localeList(d), "a locale first"],
  [() => relativeTime(3), "a locale first"],
  [() => localeNumber(["en", {}]), "a locale first"],
  [() => localeDate("en", "long"), "an object as its options"],
  [() => localeList("en", d, "or"), "an object as its options"],
  [() => localePlural("en", { other: "" }, "ordinal"), "an object as its options"],
  [() => localeNumber("en", ["de"]), "an object as its options"],
  [() => relativeTime("en", { numeric: "auto" }), "takes only a locale"],
  [() => currency("en", "USD", { notation: "compact" }), "localeNumber takes options"],
])("misplaced argument %# is refused", (make, words) => expectError(make, "argument", words));

test("a locale may be an Intl.Locale, and relativeTime can be mapped", () => {
  expect(localeNumber([new Intl.Locale("de")]).render(1.5)).toBe("1,5");
  expect(["en"].map(relativeTime)[0].render(2000)).toBe("in 2 seconds");
});
