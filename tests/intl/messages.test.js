import { Temporal } from "temporal-polyfill";
import {
  braces,
  d,
  eachHole,
  fmt,
  formatSymbol,
  htmlEscaped,
  joined,
  padLeft,
  parts,
  s,
  zeroPad,
} from "typed-format";
import { messages } from "typed-format/intl";
import { scan } from "typed-format/scan";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { expectError } from "../support/errors.js";

const files = { "=0": "no files", one: "{count:,d} file in {dir}", other: "{count:,d} files in {dir}" };
const one = (message, options) => messages({ a: message }, options).a;
const translated = (message, text, locale = "de") => one(message, { locale, texts: { a: text } });

/** As in a runtime with little data, until the test ends. */
function dropWelshNumbers() {
  const { supportedLocalesOf } = Intl.NumberFormat;
  const withoutWelsh = (locales) => supportedLocalesOf(locales).filter((locale) => locale !== "cy");
  const spy = vi.spyOn(Intl.NumberFormat, "supportedLocalesOf").mockImplementation(withoutWelsh);
  onTestFinished(() => spy.mockRestore());
}

function problemsOf(source, texts, locale = "de") {
  const problems = [];
  messages(source, { locale, texts, onProblem: (problem) => problems.push(problem) });
  return problems;
}

describe("numbers and dates", () => {
  test.each([
    ["de", "{:.2f} {:.0f}", [2.675, 2.5], "2,67 2"],
    ["de", "{0:x} {0:#b} {0:c} {0!s:>3} {0!r}", [65], "41 0b1000001 A  65 65"],
    ["de", "{} {} {:>4} {:.2}", ["1.5", true, "a.b", "1.55"], "1.5 true  a.b 1."],
    ["de", "{:_d} {:n}", [1234567, 1234567], "1_234_567 1234567"],
    ["de", "{:{}.{}f}|{:>{}}", [1.25, 6, 1, "a", 2], "   1,2| a"],
    ["de", "{:.1f}", [{ [formatSymbol]: (spec) => spec }], ".1f"],
    ["sv", "{} {:d} {:.1e}", [-1, -2, 0.0015], "−1 −2 1,5e−03"],
    ["tr", "{:.0%}", [-0.5], "-%50"],
    ["ar-EG", "{:03d} {} {:x}", [7, 12n, 16], "٠٠٧ ١٢ 10"],
    ["en-IN", "{:010,d}", [12345], "0,00,12,345"],
    ["pl", "{0:,d} {0:06,d}", [1234], "1234 01\u00a0234"],
    ["tlh", "{:,.1f}", [1234.5], "1,234.5"],
    [["tlh", "de"], "{:,.1f}", [1234.5], "1.234,5"],
  ])("in %s, %s", (locale, text, args, expected) => {
    expect(one(text, { locale }).render(...args)).toBe(expected);
  });

  test("a date has the locale's names, in the zone", () => {
    const when = new Date("2024-03-01T23:30Z");
    expect(one("{:%A %-d %B %R}", { locale: "pl", timeZone: "Europe/Warsaw" }).render(when)).toBe(
      "sobota 2 marca 00:30",
    );
    expect(one("{:%A %R %Z}").render(when)).toBe("Friday 23:30 UTC");
    expectError(() => one("{:%F}").render(3), "syntax", "no Date");
  });

  test("a date pattern takes an instant, and so does any field that translates it", () => {
    const when = Temporal.Instant.from("2024-03-01T23:30Z");
    expect(braces("{when:%F}", { when })).toBe("2024-03-01");
    expect(one("{when:%-d %B}", { locale: "de", timeZone: "+01:00" }).render({ when })).toBe("2 März");
    for (const text of ["{when}", "{when:>30}", "{when!s:.10}", "{when!r}", "{when:%R} {when}"]) {
      const { render } = translated("{when:%F}", text);
      expect(render({ when })).toBe(render({ when: new Date("2024-03-01T23:30Z") }));
    }
    const own = { epochMilliseconds: 0, [formatSymbol]: () => "own" };
    expect(translated("{when:%F}", "{when} {when:%F}").render({ when: own })).toBe("own own");
    expectError(() => translated("{when:%F} {at}", "{at}").render({ when, at: when }), "argument", "takes a");
    expectError(() => braces("{:%F}", { epochMilliseconds: 1e16 }), "argument", "a Date can hold");
  });

  test("a wrong value is refused as by braces", () => {
    expectError(
      () => one("{n:,d}", { locale: "de" }).render({ n: 1.5 }),
      "argument",
      'field "n": {n:,d} takes an integer',
    );
    expectError(() => one("{n:.1f}", { locale: "de" }).render({ n: "1" }), "argument", "takes a number");
  });
});

describe("plural forms", () => {
  const picks = (forms, counts, options) =>
    counts.map((count) => one(forms, options).render({ count, p: 1 }));

  test("=N goes before a category", () => {
    const forms = {
      "=1": "just one",
      "=-1": "less",
      "=0.5": "half",
      "=00": "none",
      one: "one",
      other: "other",
    };
    expect(picks(forms, [1, 1n, -1, 0.5, -0, 2, Number.NaN])).toEqual([
      "just one",
      "just one",
      "less",
      "half",
      "none",
      "other",
      "other",
    ]);
  });

  test("the digits that other shows decide", () => {
    expect(picks({ one: "a day", other: "{count:.0f} days" }, [1.4, 1.5])).toEqual(["a day", "2 days"]);
    expect(picks({ "=1": "a day", other: "{count:.0f} days" }, [1.4])).toEqual(["a day"]);
    expect(picks({ one: "a", other: "{count:.{p}f}" }, [1])).toEqual(["1.0"]);
    expect(picks({ "=1": "all", one: "one", other: "{count:.0%}" }, [1, 0.01, 0.02])).toEqual([
      "all",
      "one",
      "2%",
    ]);
    expect(picks({ one: "one", other: "{count}" }, [1.0000000001, 1e-7, 1e21])).toEqual([
      "1.0000000001",
      "1e-7",
      "1e+21",
    ]);
  });

  test("a bigint keeps its last digits", () => {
    const forms = { one: "one", few: "few", many: "many", other: "other" };
    expect(picks(forms, [10n ** 30n + 21n, 10n ** 30n + 2n], { sourceLocale: "ru" })).toEqual(["one", "few"]);
  });

  test("a form that does not show the count is not used for a whole count beyond 2", () => {
    const croatian = { one: "svaki sat", few: "svaka {count} sata", other: "svakih {count} sati" };
    const hourly = translated({ one: "every hour", other: "every {count} hours" }, croatian, "hr");
    expect([1, -1, 21, -21, 21n, 22].map((count) => hourly.render({ count }))).toEqual([
      "svaki sat",
      "svaki sat",
      "svakih 21 sati",
      "svakih −21 sati",
      "svakih 21 sati",
      "svaka 22 sata",
    ]);
    const latvian = { zero: "none", one: "one", other: "{count:.0f}" };
    expect(picks(latvian, [0, 10, 1.2, 21.2], { sourceLocale: "lv" })).toEqual(["none", "10", "one", "21"]);
    const slovene = { "=101": "dogs", one: "one", two: "two", few: "few", other: "{count:x}" };
    expect(picks(slovene, [2, 3, 101, 102], { sourceLocale: "sl" })).toEqual(["two", "few", "dogs", "66"]);
  });

  test("it is used where other does not show the count either, or where it does show it", () => {
    expect(picks({ one: "sat", other: "sati" }, [21], { sourceLocale: "hr" })).toEqual(["sat"]);
    expect(picks({ one: "{count} sat", other: "{count}" }, [21], { sourceLocale: "hr" })).toEqual(["21 sat"]);
  });

  test("count is a number or a bigint in every message", () => {
    expect(picks("{count:.1f}", [2n, 2n ** 64n + 1n])).toEqual(["2.0", "18446744073709551617"]);
    expectError(() => picks("{count} files", ["3"]), "argument", "takes a number");
    expectError(
      () => picks(files, ["3"]),
      "argument",
      'argument 1: field "count": a message with plural forms takes a number',
    );
    expectError(() => one(files).render({}), "missing", 'field "count" is missing');
    expectError(() => one(files).render({ count: 2 }), "missing", 'argument 1: field "dir" is missing');
  });

  test("a translation takes every count that its source does", () => {
    expect(translated("{count} km", "{count:,d} km").render({ count: 1234.5 })).toBe("1.234,5 km");
    expect(translated("{count:d} km", "{count:.1f} km").render({ count: 2n })).toBe("2,0 km");
    expectError(() => translated("{count:d}", "{count:,d}").render({ count: 0.5 }), "argument", "an integer");
  });

  test("either side may have forms", () => {
    expect(
      translated("{count} sheep", { one: "ein Schaf", other: "{count} Schafe" }).render({ count: 1 }),
    ).toBe("ein Schaf");
    expect(translated({ one: "it", other: "them" }, "{count:,d}個", "ja").render({ count: 1000 })).toBe(
      "1,000個",
    );
  });

  test("the rules are those of the first locale that has any, whether or not it has numbers", () => {
    dropWelshNumbers();
    const names = ["zero", "one", "two", "few", "many", "other"];
    const welsh = Object.fromEntries(names.map((name) => [name, `${name} {count}`]));
    expect(picks(welsh, [2, 1.5], { sourceLocale: "cy" })).toEqual(["two 2", "other 1.5"]);
    const options = { locale: ["tlh", "cy", "de"], texts: { a: welsh } };
    expect(picks(files, [6, 1.5], options)).toEqual(["many 6", "other 1,5"]);
  });

  test("a locale that has no numbers needs only the forms of the one that writes them", () => {
    const text = { one: "un", other: "llawer" };
    expect(problemsOf({ a: files }, { a: text }, "cy")[0].message).toContain('"two" (for 2)');
    dropWelshNumbers();
    expect(picks(files, [1, 2, 6], { locale: "cy", texts: { a: text } })).toEqual(["un", "llawer", "llawer"]);
    expect(problemsOf({ a: files }, { a: { other: "x" } }, ["cy", "ja"])).toEqual([]);
    expect(problemsOf({ a: files }, { a: { other: "x" } }, "cy")[0].message).toContain('"two" (for 2)');
  });

  test("a source that stands in has its own grammar, and the reader's numbers", () => {
    const format = one(files, { locale: "ru", texts: {}, onProblem() {} });
    expect(format.render({ count: 10_021, dir: "/" })).toBe("10\u00a0021 files in /");
  });
});

describe("problems", () => {
  test.each([
    ["Hi", undefined, "the text is missing"],
    ["Hi", "", "the text is empty"],
    ["Hi", null, "the text is empty"],
    ["Hi", 1, "a message is a string or an object of plural forms, got 1"],
    ["Hi", ["a"], "got an array"],
    ["Hi {name}", "Hallo {nmae}", '{nmae} at column 7 is not in the source (it may show "name")'],
    ["Hi {name}", "Hallo\n {name", "{ is not closed (write {{ for a brace) at line 2, column 2"],
    ["Hi {name}", "a {name:d}", "{name:d} at column 3 takes less than the source does"],
    ["Hi {name}", "{0!r}", "is not in the source"],
    ["Hi {user.name}", "{user!r}", "is not in the source"],
    ["Hi {name}", "{name.constructor}", "is not in the source"],
    ["Hi {name}", "{name:10001}", "width is limited to 10000"],
    ["Hi {name}", "{name}".repeat(10_001), "placeholders is limited to 10000"],
    ["Hi {name}", "a {{name}}", "{{name}} at column 3 shows no value (write {name}"],
    ["Hi {name}", "{{- name }}", "shows no value"],
    ["Hi {name}", { one: "a", other: "b" }, "the source has no {count}"],
    ["{} {count}", { one: "a", other: "b" }, "plural forms take one record"],
    ["{when:%F}", "{when:.1f}", "takes less"],
    [files, "{count:s}", "takes less"],
    [files, "{{count, number}}", "shows no value"],
    [files, "{count, plural, one {#} other {#}}", "ICU's syntax"],
    [files, { one: "a" }, 'the form "other" is missing'],
    [files, { other: "a" }, 'it lacks the form "one" (for 1)'],
    [files, { one: "", other: "a" }, 'the form "one" is empty'],
    [files, { one: 1, other: "a" }, 'form "one" takes a string'],
    [files, { 0: "a", other: "a" }, 'write "=0"'],
    [files, { ones: "a", other: "a" }, '"ones" is no plural form'],
    [files, { one: "a {dri}", other: "a" }, 'form "one": {dri} at column 3'],
    [files, { one: "{}", other: "a" }, "needs a name"],
  ])("case %#", (source, text, words) => {
    const problems = problemsOf({ a: source }, { a: text });
    expect(problems).toMatchObject([{ key: "a", message: expect.stringContaining(words) }]);
    expect(problems[0].message).toMatch(/^"a": /);
  });

  test.each([
    ["de", "{} of {}", "{1}: {0}"],
    ["de", "Hi {name}", "{{{name}}} {{other}}"],
    ["de", "Write {{name}} for {name}", "{{name}}: {name}"],
    ["de", "", ""],
    ["de", { "=0": "", other: "x" }, { "=0": "", one: "y", other: "z" }],
    ["de", files, { "=1": "a", other: "b" }],
    ["de", files, { other: "{count:.1f}" }],
    ["fr", files, { one: "a", other: "b" }],
    ["ja", files, { other: "b" }],
  ])("in %s, %j may be %j", (locale, source, text) => {
    expect(problemsOf({ a: source }, { a: text }, locale)).toEqual([]);
  });

  test("=N stands in for a form only where it covers every count", () => {
    const [{ message }] = problemsOf({ a: files }, { a: { "=1": "a", "=2": "b", other: "c" } }, "ru");
    expect(message).toBe('"a": it lacks the forms "many" (for 0) and "one" (for 21) and "few" (for 3)');
  });

  test("without onProblem, one error names them all", () => {
    const load = () => messages({ a: "A", b: "B", c: "C" }, { texts: { a: "{x", b: "b", d: "d" } });
    expectError(load, "argument", "3 problems");
    expect(load).toThrow(
      /\n {2}"a": .*column 1\n {2}"c": the text is missing\n {2}"d": the source has no such key$/,
    );
  });

  test("no key reaches a prototype", () => {
    const source = JSON.parse('{ "__proto__": "a", "toString": "b", "constructor": "c" }');
    const t = messages(source, { texts: JSON.parse('{ "__proto__": "x" }'), onProblem() {} });
    expect(Object.getPrototypeOf(t)).toBe(Object.prototype);
    expect(Object.values(t).map((format) => format.render())).toEqual(["x", "b", "c"]);
    expect(problemsOf({ a: "A" }, Object.create({ a: "x" }))).toHaveLength(1);
    expect(problemsOf({}, source).map(({ key }) => key)).toEqual(Object.keys(source));
  });

  test("a later change of the texts changes no message", () => {
    const texts = { a: { one: "a", other: "b" } };
    const format = one(files, { texts });
    texts.a.one = "{secret}";
    expect(format.render({ count: 1 })).toBe("a");
  });

  test.each([
    [
      () => messages({ a: "{x" }, { onProblem() {} }),
      "syntax",
      'messages: the source of "a": { is not closed',
    ],
    [() => one("{count:s}"), "syntax", "does not suit count"],
    [() => one("{count.all}"), "syntax", "does not suit count"],
    [() => messages("a"), "argument", "an object of messages"],
    [() => one("a", "de"), "argument", "an object as its options"],
    [() => one("a", { texts: "{}" }), "argument", "JSON.parse"],
    [() => one("a", { texts: Promise.resolve({}) }), "argument", "Promise"],
    [() => one("a", { locale: "de_DE" }), "argument", "de_DE"],
    [() => one("a", { timeZone: "Mars" }), "argument", "IANA"],
    [() => one("a", { onProblem: true }), "argument", "onProblem takes a function"],
  ])("the program's own mistake %# throws at once", (run, code, words) => expectError(run, code, words));
});

describe("a message is a format", () => {
  const format = translated(files, { one: "<{dir}>: eine", other: "<{dir}>: {count:,d}" });

  test("it composes", () => {
    const rows = [1, 1200].map((count) => ({ count, dir: "a" }));
    expect(fmt`${d}. ${joined("|", padLeft(11, format))}`.render(1, rows)).toBe("1.   <a>: eine| <a>: 1.200");
    expect(zeroPad(7, one("{:.1f}", { locale: "de" })).render(-1.5)).toBe("-0001,5");
    expect(zeroPad(3, one("{:d}", { locale: "ar-EG" })).render(7)).toBe("٠٠٧");
  });

  test("parts and eachHole see the form that is picked", () => {
    expect(parts(format).render({ count: 1200, dir: "a" })).toEqual([
      { type: "literal", text: "<" },
      { type: "value", text: "a", value: "a", key: "dir" },
      { type: "literal", text: ">: " },
      { type: "value", text: "1.200", value: 1200, key: "count" },
    ]);
    expect(eachHole(htmlEscaped(s), format).render({ count: 1, dir: "&" })).toBe("<&amp;>: eine");
  });

  test("it reads back only what it can read rightly", () => {
    expect(scan(translated("{a:d} {count}", "{count}/{a:d}", "en"), "3/4").values).toEqual([
      { a: 4, count: 3 },
    ]);
    const when = one("{:%-d. %B %Y %R}", { locale: "de", timeZone: "+01:00" });
    expect(scan(when, "1. März 2024 03:05").values).toEqual([new Date("2024-03-01T02:05Z")]);
    for (const other of [
      format,
      one("{:,d}", { locale: "de" }),
      one("{:8.1f}", { locale: "de" }),
      translated("{a} {b}", "{a}"),
    ])
      expectError(() => scan(other, "1.200"), "unreadable");
  });
});
