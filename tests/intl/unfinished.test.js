// Catalogues that are incomplete: the kinds of problems, `fallbacks`, `missingForms` and `onWarning`.
import fc from "fast-check";
import { s } from "typed-format";
import { messages, richMessages } from "typed-format/intl";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const files = { one: "{count} file", other: "{count} files" };
const join = (pieces) => pieces.join("");
const tags = { b: (text) => `*${text}*`, br: () => "\n" };
const rich = (source, options) => richMessages(source, { join, tags, ...options });

function loadWith(loader, source, options) {
  const [problems, warnings, lines] = [[], [], []];
  const keepIn = (list) => (report) => {
    list.push(`${report.key} ${report.kind}`);
    lines.push(report.message);
  };
  const t = loader(source, { ...options, onProblem: keepIn(problems), onWarning: keepIn(warnings) });
  return { t, problems, warnings, lines };
}

describe.each([
  ["messages", messages],
  ["richMessages", rich],
])("%s", (name, loader) => {
  const load = (source, options) => loadWith(loader, source, options);

  test.each([
    ["missing", [undefined, null, "", {}, { one: "", other: "" }, { one: null, few: "", other: null }]],
    ["missingForm", [{ other: "x" }, { one: "", other: "x" }, { one: null, other: "x" }]],
    [
      "invalid",
      [0, false, [], s, "{", "{n}", { one: "x" }, { one: "x", other: "" }, { one: "x", other: null }],
    ],
    // German has no use for these forms.
    ["invalid", ["zero", "=0"].map((form) => ({ [form]: "", one: "x", other: "x" }))],
    // A missing form must not hide a worse problem.
    ["invalid", [{ other: "{n}" }, { one: "", other: "{count:s}" }]],
  ])("a problem of the kind %s", (kind, texts) => {
    for (const text of texts) {
      const { t, problems } = load({ g: { files } }, { locale: "de", texts: { g: { files: text } } });
      expect(problems, JSON.stringify(text)).toEqual([`g.files ${kind}`]);
      expect(t.g.files.render({ count: 1 })).toBe("1 file");
    }
  });

  test("a blank group is missing, another value in its place is invalid, and an extra key is unused", () => {
    const problemsOf = (g) => load({ g: { h: { a: "A" } } }, { texts: { g } }).problems;
    for (const blank of [undefined, null, "", {}]) expect(problemsOf(blank)).toEqual(["g.h.a missing"]);
    for (const other of ["text", 1, []]) expect(problemsOf(other)).toEqual(["g.h.a invalid"]);
    expect(problemsOf({ h: { a: "x", b: "" } })).toEqual(["g.h.b unused"]);
  });

  test("a text that is empty in the source may be empty in a translation", () => {
    const source = { a: "", b: { "=0": "", other: "{count}" }, c: { other: "" } };
    const { t, lines } = load(source, { locale: "ja", texts: source, fallbacks: [{ a: "x" }] });
    expect([t.a.render(), t.b.render({ count: 0 }), lines]).toEqual(["", "", []]);
  });

  describe("fallbacks", () => {
    test("the first valid translation is used, and each invalid one before it is a problem", () => {
      const states = {
        good: (at) => `T${at}`,
        bad: () => "{n}",
        absent() {},
        empty: () => "",
        null: () => null,
      };
      const chains = fc.array(fc.constantFrom(...Object.keys(states)), { minLength: 1, maxLength: 4 });
      fc.assert(
        fc.property(chains, fc.boolean(), (chain, hasTexts) => {
          const all = chain.map((state, at) => ({ g: { a: states[state](at) } }));
          const options = hasTexts ? { texts: all[0], fallbacks: all.slice(1) } : { fallbacks: all };
          const { t, problems } = load({ g: { a: "source" } }, options);
          const used = chain.indexOf("good");
          const bad = (used < 0 ? chain : chain.slice(0, used)).filter((state) => state === "bad");
          expect(t.g.a.render()).toBe(used < 0 ? "source" : `T${used}`);
          expect(problems).toEqual(used < 0 && !bad.length ? ["g.a missing"] : bad.map(() => "g.a invalid"));
        }),
      );
    });

    test("without onProblem, a gap loads and a bad translation throws with its place", () => {
      const source = { a: "A", g: { b: "B" } };
      const fallbacks = [
        { old: "x", g: null },
        { a: "{", g: { b: "b", old: "x" } },
      ];
      expect(loader(source, { texts: { a: "a" }, fallbacks }).g.b.render()).toBe("b");
      expectError(() => loader(source, { fallbacks }), "argument", '"a" in fallbacks[1]: { is not closed');
      expectError(() => loader(source, { texts: { a: "a", z: "" }, fallbacks }), "argument", "no such key");
    });

    test("a fallback has the plural rules and numbers of locale, and the source has its own rules", () => {
      const forms = { one: "{count:.1f} one", other: "{count:.1f} other" };
      const { t } = load({ a: forms, b: forms }, { locale: "fr", fallbacks: [{ a: forms }] });
      expect([t.a, t.b].map((one) => one.render({ count: 1.5 }))).toEqual(["1,5 one", "1,5 other"]);
    });

    test("an empty list changes nothing", () => {
      expect(load({ a: "A" }, { fallbacks: [] }).problems).toEqual([]);
      expect(load({ a: "A" }, { texts: {}, fallbacks: [] }).problems).toEqual(["a missing"]);
    });

    test("no key reaches a prototype, and a later change of a fallback changes no message", () => {
      const source = JSON.parse('{ "__proto__": "A", "constructor": "B", "toString": { "name": "C" } }');
      const fallbacks = [{}, JSON.parse('{ "__proto__": { "other": "" }, "constructor": "b" }')];
      const { t, problems } = load(source, { fallbacks });
      fallbacks[1].constructor = "changed";
      expect(problems).toEqual(["__proto__ missing", "toString.name missing"]);
      expect(t.constructor.render()).toBe("b");
    });
  });

  describe("missingForms", () => {
    const texts = { files: { "=0": "brak", one: "{count} plik", few: "", other: "plików: {count}" } };
    const options = { locale: "pl", texts, fallbacks: [{ files: "zapas {count}" }] };
    const shown = ({ files }) => [0, 1, 3, 5].map((count) => files.render({ count }));

    test('"other" fills absent and empty forms, before any fallback is tried', () => {
      const { t, problems, warnings, lines } = load({ files }, { ...options, missingForms: "other" });
      expect(shown(t)).toEqual(["brak", "1 plik", "plików: 3", "plików: 5"]);
      expect([problems, warnings]).toEqual([[], ["files missingForm"]]);
      expect(lines).toEqual(['"files": the form "few" is empty; it lacks the form "many" (for 5)']);
      expect(shown(loader({ files }, { ...options, missingForms: "other" }))).toEqual(shown(t));
    });

    test.each([undefined, "problem"])("%s goes on to the fallback", (missingForms) => {
      const { t, problems, warnings } = load({ files }, { ...options, missingForms });
      expect([shown(t)[1], problems, warnings]).toEqual(["zapas 1", ["files missingForm"], []]);
    });

    test('"other" applies to a fallback, and still needs the form other', () => {
      const chain = { texts: { files: { one: "x" } }, fallbacks: [texts] };
      const { t, problems, lines } = load({ files }, { locale: "pl", ...chain, missingForms: "other" });
      expect([shown(t)[2], problems]).toEqual(["plików: 3", ["files invalid"]]);
      expect(lines[0]).toMatch(/^"files" in fallbacks\[0\]: the form "few"/);
    });
  });

  describe("onWarning", () => {
    test.each([
      [files, { one: "# Datei", other: "# Dateien" }, "show {count} (write {count} in place of ICU's #)"],
      ["{a} {b.c} {d}", "{d}", "does not show {a}, {b.c}"],
      ["{} of {}", "{1}", "does not show {0}"],
      [Array.from({ length: 500 }, (_, n) => `{v${n}}`).join(""), "x", "{v9} and 490 more"],
    ])("a dropped value, case %#", (a, text, words) => {
      const { warnings, lines } = load({ a }, { locale: "de", texts: { a: text } });
      expect([warnings, lines]).toEqual([["a dropped"], [expect.stringContaining(words)]]);
    });

    test.each([
      [files, { one: "Eine Datei", other: "{count:,d} Dateien" }],
      [{ one: "file", other: "files" }, "Dateien"],
      ["{a:{width}}", "{a}"],
      ["{} of {}", "{1}: {0}"],
      [
        { "=0": "none", "=2": "a pair", ...files },
        { "=7": "sieben", ...files },
      ],
    ])("nothing to warn of, case %#", (a, text) => {
      expect(load({ a }, { locale: "de", texts: { a: text } }).lines).toEqual([]);
    });

    test("an unused form is judged by the language of its own text", () => {
      const a = { zero: "none", ...files };
      expect(load({ a }, { sourceLocale: "lv" }).lines).toEqual([]);
      expect(load({ a }, { locale: "lv", texts: { a } }).lines).toEqual([
        '"a": the source has the form "zero", which the locale "en" never uses (for an exact count, write "=0", "=1" and so on)',
      ]);
      const { t, warnings, lines } = load({ a: files }, { locale: "ja", texts: { a } });
      expect([warnings, t.a.render({ count: 0 })]).toEqual([["a unusedForm"], "0 files"]);
      expect(lines[0]).toContain('the translation has the forms "zero" and "one"');
    });

    test("only the translation that is used gets warnings", () => {
      const fallbacks = [{ a: "{count}" }, { a: "dropped" }];
      const { problems, warnings } = load(
        { a: files },
        { texts: { a: { few: "x", other: "x" } }, fallbacks },
      );
      expect([problems, warnings]).toEqual([["a missingForm"], []]);
    });

    test("warnings are reported even if problems throw", () => {
      const keys = [];
      const options = { texts: { a: "x" }, onWarning: ({ key }) => keys.push(key) };
      expectError(() => loader({ a: "{n}", b: "B" }, options), "argument", "a problem");
      expect(keys).toEqual(["a"]);
    });
  });

  test.each([
    [{ fallbacks: { a: "x" } }, " takes an array of translations as its fallbacks"],
    [{ fallbacks: null }, " takes an array"],
    [{ fallbacks: [{}, "{}"] }, " takes an object as its fallbacks[1]"],
    [{ fallbacks: [Promise.resolve({})] }, " takes an object as its fallbacks[0]"],
    [{ fallbacks: new Array(2 ** 32 - 1) }, " takes an object as its fallbacks[0]"],
    [{ missingForms: "ignore" }, ' takes "problem" or "other" as its missingForms'],
    [{ onWarning: true }, ": onWarning takes a function"],
  ])("bad options, case %#", (options, words) => {
    expectError(() => loader({ a: "A" }, options), "argument", name + words);
  });
});

test("all the options together, with groups, forms, tags and slips", () => {
  const source = {
    feed: {
      likes: { "=0": "No likes", one: "<who/> likes it", other: "<who/> and <b>{count}</b> like it" },
      note: "a<br/><b>b</b>",
      bad: { other: "<b>{count}</b>" },
    },
  };
  const { t, problems, warnings } = loadWith(rich, source, {
    locale: "pl",
    missingForms: "other",
    texts: { feed: { likes: null, note: "x<br />y", bad: { other: "<i>{count}</i>" } } },
    fallbacks: [{ feed: { likes: { "=0": "Brak", few: "", other: "{who} i < b>{count}</ b>" } } }],
  });
  const likes = [0, 3].map((count) => t.feed.likes.render({ count, who: () => "Ala" }));
  expect([...likes, t.feed.note.render({})]).toEqual(["Brak", "Ala i *3*", "x\ny"]);
  expect([problems, warnings]).toEqual([
    ["feed.bad invalid"],
    ["feed.likes missingForm", "feed.note dropped"],
  ]);
});
