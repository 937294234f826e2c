import fc from "fast-check";
import { vbraces, widthOf } from "typed-format";
import { messages } from "typed-format/intl";
import { expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { runs } from "../support/runs.js";
import { locales } from "./locales.js";

const anyLocale = oneOf(...locales);
const write = (locale, text, ...args) => messages({ text }, { locale }).text.render(...args);

/** Of each size, as groups differ by the number of digits. */
const integers = fc
  .tuple(fc.bigInt(-(10n ** 24n), 10n ** 24n), fc.integer({ min: 0, max: 24 }))
  .map(([value, digits]) => value % 10n ** BigInt(digits));
// Sixteenths are exact, so Intl rounds the same value as we do; and many are ties.
const sixteenths = integers.map((value) => Number(value % 10n ** 11n) / 16);
const style = fc.record({ sign: oneOf("", "+"), comma: oneOf("", ","), places: fc.nat(4) });

const optionsFor = ({ sign, comma, places }) => ({
  signDisplay: sign ? "always" : "auto",
  useGrouping: comma ? "auto" : false,
  minimumFractionDigits: places,
  maximumFractionDigits: places,
  roundingMode: "halfEven",
});

test("the locales are many", () => expect(locales.length).toBeGreaterThan(100));

test("every locale writes an integer, a fraction and a percentage as Intl does", () => {
  const property = (locale) =>
    fc.property(style, integers, sixteenths, (chosen, integer, number) => {
      const { sign, comma, places } = chosen;
      const intl = (more) => new Intl.NumberFormat(locale, { ...optionsFor(chosen), ...more });
      const flags = sign + comma;
      expect(
        write(locale, `{:${flags}d}|{:${flags}.${places}f}|{:${flags}.${places}%}`, integer, number, number),
      ).toBe(
        [
          intl({ minimumFractionDigits: 0, maximumFractionDigits: 0 }).format(integer),
          intl().format(number),
          intl({ style: "percent" }).format(number),
        ].join("|"),
      );
    });
  for (const [at, locale] of locales.entries())
    fc.assert(property(locale), { numRuns: runs(12), seed: fc.readConfigureGlobal().seed + at });
});

test("a bare field has the locale's digits and marks, and no groups", () => {
  fc.assert(
    fc.property(anyLocale, sixteenths, (locale, number) => {
      const intl = new Intl.NumberFormat(locale, { useGrouping: false, maximumFractionDigits: 4 });
      expect(write(locale, "{}", number)).toBe(intl.format(number));
    }),
  );
});

const layouts = fc.tuple(
  oneOf("", "<", ">", "^", "=", "*=", "0>", "0=", "*^"),
  oneOf("", "+", " "),
  oneOf("", "0"),
);
const specs = fc
  .tuple(
    layouts,
    fc.integer({ min: 1, max: 24 }),
    oneOf("", ",", "_"),
    oneOf("", ".2f", ".0f", ".3e", "g", "G", ".4"),
  )
  .map(([layout, width, separator, type]) => ({
    width,
    text: `{:${layout.join("")}${width}${separator}${type}}`,
  }));
const doubles = fc.oneof(sixteenths, fc.double(), oneOf(Number.NaN, -Infinity, -0));

test("German is braces with its two marks swapped, in every layout", () => {
  fc.assert(
    fc.property(specs, doubles, ({ text }, number) => {
      const swapped = vbraces(text, [number]).replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));
      expect(write("de", text, number)).toBe(swapped);
    }),
    { numRuns: runs(2000) },
  );
});

test("a width counts columns in every locale", () => {
  fc.assert(
    fc.property(anyLocale, sixteenths, oneOf(">", "<", "^", "=", "*="), (locale, number, align) => {
      expect(widthOf(write(locale, `{:${align}40,.1%}`, number))).toBe(40);
    }),
  );
});

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];

/** Each form writes its own name. */
function formsIn(locale, field) {
  const forms = Object.fromEntries(CATEGORIES.map((name) => [name, `${name} ${field}`]));
  const { render } = messages({ forms }, { sourceLocale: locale }).forms;
  return (count) => render({ count }).split(" ")[0];
}

test("every locale picks the form that Intl does, for a whole count", () => {
  const round = fc.tuple(fc.nat(999), fc.nat(9)).map(([head, zeros]) => head * 10 ** zeros);
  const counts = fc.sample(fc.oneof(fc.integer({ min: -30, max: 130 }), fc.nat(), fc.nat(3000), round), 400);
  for (const locale of locales) {
    const rules = new Intl.PluralRules([locale, "en"]);
    const formOf = formsIn(locale, "{count:,d}");
    const expected = counts.map((count) => rules.select(count));
    expect(counts.map(formOf), locale).toEqual(expected);
    expect(counts.slice(0, 40).map(BigInt).map(formOf), locale).toEqual(expected.slice(0, 40));
  }
});

test("the digits that are shown pick the form, as in Intl", () => {
  const counts = fc.oneof(fc.nat(400), fc.nat(40_000)).map((value) => value / 16);
  fc.assert(
    fc.property(anyLocale, fc.nat(3), counts, (locale, places, count) => {
      const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
      const shown = Number(vbraces(`{:.${places}f}`, [count]));
      const select = (options, value) => new Intl.PluralRules([locale, "en"], options).select(value);
      expect(formsIn(locale, `{count:.${places}f}`)(count)).toBe(select(digits, shown));
      expect(formsIn(locale, "{count}")(count)).toBe(select({ maximumFractionDigits: 4 }, count));
    }),
    { numRuns: runs(600) },
  );
});
