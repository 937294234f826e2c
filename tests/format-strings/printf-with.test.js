import fc from "fast-check";
import * as t from "typed-format";
import { compile } from "typed-format/compile";
import { scan } from "typed-format/scan";
import { dateDash } from "typed-format/time";
import { describe, expect, test } from "vitest";
import { joined, oneOf } from "../support/arbitraries.js";
import { expectError } from "../support/errors.js";
import { printfTexts } from "./texts.js";

const { d, field, fmt, json, printfWith, s, same } = t;

const mine = printfWith({ j: json, D: dateDash });
/** The format for `literal`, in which `%v` is `conversion`. */
const using = (conversion, literal = "%v") => printfWith({ v: conversion }).fromPrintf(literal);
const older = (f) => ({ innerVersion: 1, node: { arity: f.node.arity }, render: f.render, "%": f["%"] });
const point = same`(${field("x", d)}, ${field("y", d)})`;

function outcome(run) {
  try {
    return run();
  } catch ({ code, message }) {
    return { code, message };
  }
}

describe("placeholders", () => {
  test("all three functions write a custom conversion, without a this", () => {
    const { sprintf, vsprintf, fromPrintf } = mine;
    const [text, args] = ["%s sent %j on %D", ["Ann", { id: 1 }, new Date(0)]];
    const texts = [sprintf(text, ...args), vsprintf(text, args), fromPrintf(text).render(...args)];
    expect(texts).toEqual(Array(3).fill('Ann sent {"id":1} on 1970-01-01'));
    expect(t.format(fromPrintf("%j %*j"))([1])(3)(2)).toBe("[1]   2");
  });

  test("a custom conversion pads and cuts as %s does, with numbers, names and stars", () => {
    const counts = oneOf("", "1", "10", "*");
    const modifiers = joined(oneOf("", "-", "--"), counts, oneOf("", ".", ".0", ".02", ".3", ".*"));
    const { vsprintf } = printfWith({ v: s });
    fc.assert(
      fc.property(
        modifiers,
        oneOf("", "abcde", "猫🙂é"),
        fc.integer({ min: -5, max: 5 }),
        (mods, text, n) => {
          const args = [...Array.from(mods.matchAll(/\*/g), () => n), text];
          expect(vsprintf(`%${mods}v|`, args)).toBe(t.vsprintf(`%${mods}s|`, args));
        },
      ),
    );
    expect(mine.sprintf("%2$*1$j|%2$-3j|", 4, 7)).toBe("   7|7  |");
    expect(mine.sprintf("%(a)5j %(b)d", { a: null, b: 1 })).toBe(" null 1");
  });

  test.each([
    "%+j",
    "% j",
    "%#j",
    "%'j",
    "%Ij",
    "%0j",
    "%05j",
    "%-05j",
    "%1$05j",
    "%lj",
    "%hhD",
    "%05d",
    "%ld",
  ])("%s is refused, even where the key replaces a built-in conversion", (text) => {
    const { vsprintf } = printfWith({ j: json, D: json, d: json });
    expectError(() => vsprintf(`a ${text}`, [1]), "syntax", `${text}: a custom conversion takes no length`);
  });

  test("a percent sign in prose is refused, with the hint", () => {
    expectError(() => mine.vsprintf("100% just", [1]), "syntax", "(write %% for a percent sign) at column 4");
    expectError(() => mine.vsprintf("100% done", []), "missing", "write %% for a percent sign");
  });

  test("a key that is a length or the flag I is a conversion instead, and the other lengths remain", () => {
    for (const key of "hlLjztI") {
      const { vsprintf } = printfWith({ [key]: json });
      expect(vsprintf(`%${key}d %${key}${key}`, ["a", 2])).toBe(`"a"d 2${key}`);
    }
    expect(mine.sprintf("%hhd %lx", 200, -1)).toBe("-56 ffffffffffffffff");
  });

  test("a key that replaces %s or %d gets plain strings and integers too", () => {
    const { sprintf, fromPrintf } = printfWith({ s: json, d: t.commas, i: t.ords });
    expect(sprintf("%s %d %i", "a", 1000, 2)).toBe('"a" 1,000 2nd');
    expect(sprintf("%(a)s %(b)d", { a: "a", b: 1000 })).toBe('"a" 1,000');
    expect(compile(fromPrintf("%(a)s %(b)d")).render({ a: "a", b: 1000 })).toBe('"a" 1,000');
  });

  test("the format gets the value as it is, even a Formattable or undefined", () => {
    const formattable = { [t.formatSymbol]: () => "own" };
    const seen = [];
    const { sprintf } = printfWith({ v: t.makeFormat((value) => `#${seen.push(value)}`) });
    expect(sprintf("%3v %v %s", formattable, undefined, formattable)).toBe(" #1 #2 own");
    expect(seen).toEqual([formattable, undefined]);
  });

  test("an error names the argument and the key", () => {
    expectError(() => mine.sprintf("%d %D", 1, "today"), "argument", "argument 2: dateDash takes");
    expectError(
      () => using(point, "%(at)v").render({ at: { x: 1 } }),
      "missing",
      'argument 1: field "at": field "y"',
    );
    expectError(() => mine.sprintf("%d %j", 1), "missing", "argument 2 is missing for %j");
    expectError(() => mine.vsprintf("%j", [1, 2]), "argument", "too many arguments");
    expectError(() => using(d.into(Number)).render(1), "argument", "string");
  });

  test("a text without custom conversions gives what the built-in vsprintf gives", () => {
    const { vsprintf } = printfWith({ v: json });
    fc.assert(
      fc.property(printfTexts, fc.array(oneOf(1, 65, "a", { a: 1 }), { maxLength: 4 }), (text, args) => {
        expect(outcome(() => vsprintf(text, args))).toEqual(outcome(() => t.vsprintf(text, args)));
      }),
    );
  });

  test("fromPrintf refuses like, instead of trusting the loaded text", () => {
    expectError(() => mine.fromPrintf("%j", { like: "%j" }), "argument", "has no like");
    expectError(() => mine.fromPrintf(1), "argument", "fromPrintf takes a string");
  });
});

describe("the conversions", () => {
  test("each dialect has its own, and the built-in functions are unaffected", () => {
    const dialects = [printfWith({ o: json }), t, printfWith({ o: t.hex }), printfWith({})];
    for (const use of [(one) => one.sprintf("%o", 10), (one) => one.fromPrintf("%o").render(10)])
      expect([...dialects, ...dialects].map(use).join()).toBe("10,12,a,12,10,12,a,12");
    expectError(() => t.vsprintf("%j", [1]), "syntax");
    expect(mine.fromPrintf("%j")).not.toBe(mine.fromPrintf("%j"));
  });

  test("they are copied when the dialect is built", () => {
    const conversions = { j: json };
    const { sprintf } = printfWith(conversions);
    Object.assign(conversions, { j: d, o: json });
    expect(sprintf("%j %o", "a", 8)).toBe('"a" 10');
  });

  test("inherited ones count, except those of Object.prototype", () => {
    class Conversions {
      get o() {
        return json;
      }
    }
    for (const conversions of [new Conversions(), Object.create({ o: json }), { __proto__: null, o: json }])
      expect(printfWith(conversions).sprintf("%o", 8)).toBe("8");
    Object.prototype.o = json;
    try {
      expect(printfWith({}).sprintf("%o", 8)).toBe("10");
    } finally {
      delete Object.prototype.o;
    }
  });

  test.each(["jj", "ab", "", "1", "%", "é", "__proto__", "constructor"])("the key %j is refused", (key) => {
    expectError(
      () => printfWith({ [key]: json }),
      "argument",
      "printfWith takes one ASCII letter as each key",
    );
  });

  test("anything but an object of one-argument formats is refused", () => {
    for (const given of [undefined, null, "j", [], new Map([["j", json]]), () => json])
      expectError(() => printfWith(given), "argument", "printfWith takes an object");
    for (const j of [undefined, "text", JSON.stringify, t.lit("a"), fmt`${d}${d}`])
      expectError(() => printfWith({ j }), "argument", "printfWith: %j takes a format");
  });

  test.each([
    ["a list", t.joined("+", d), [1, 2], "1+2"],
    ["a choice", t.maybe(d, "-"), undefined, "-"],
    ["fields", point, { x: 1, y: 2 }, "(1, 2)"],
    ["a partial", t.partial(fmt`${s}${d}`, "#"), 1, "#1"],
    ["a makeFormatN", t.makeFormatN(1, (n) => `<${n}>`), 1, "<1>"],
    ["a lazy", t.lazy(() => d), 1, "1"],
    ["another dialect's format", mine.fromPrintf("<%j>"), "a", '<"a">'],
    ["an older version's format", older(fmt`#${d}`), 1, "#1"],
  ])("%s is one value, everywhere", (_, conversion, value, text) => {
    const line = using(conversion, "%s=%v;");
    expect([line.render("a", value), compile(line).render("a", value)]).toEqual(Array(2).fill(`a=${text};`));
    expect(t.parts(line).render("a", value)[2]).toEqual({ type: "value", text, value });
    expect(t.eachHole(fmt`[${s}]`, line).render("a", value)).toBe(`[a]=[${text}];`);
    const sql = t.bindingTag((texts, ...values) => [texts.join("?"), ...values]);
    expect(sql`${line}`.render("a", value)).toEqual(["?=?;", "a", text]);
    const html = t.escapingTag(t.htmlEscaped(s));
    expect(html`${line}`.render("<", value)).toBe(t.htmlEscaped(s).render(`<=${text};`));
  });

  test("a conversion can refer to its own dialect", () => {
    const dialect = printfWith({ k: t.unwords(t.lazy(() => dialect.fromPrintf("%(name)s(%(kids)k)"))) });
    const tree = { name: "a", kids: [{ name: "b", kids: [] }] };
    expect(dialect.sprintf("%k", [tree])).toBe("a(b())");
    tree.kids.push(tree);
    expectError(() => dialect.sprintf("%k", [tree]), "limit");
  });
});

describe("under a tag", () => {
  const sql = t.bindingTag((texts, ...values) => [texts.join("?"), ...values]);
  const html = t.escapingTag(t.htmlEscaped(s));
  const depths = [
    (f) => f,
    (f) => fmt`(${f})`,
    (f) => t.maybe(f, ""),
    (f) => t.lazy(() => f),
    (f) => t.partial(fmt`${d}${f}`, 1),
    (f) => using(f),
  ];
  const literals = [
    ["%v", ["a"]],
    ["%d %-4v", [1, "a"]],
    ["%*v", [1, "a"]],
    ["%(k)v", [{ k: "a" }]],
  ];
  const nests = depths.flatMap((wrap) =>
    literals.map(([literal, args]) => [(f) => using(wrap(f), literal), args]),
  );

  test("a custom conversion binds its text, and a built-in one still binds its value", () => {
    const { fromPrintf } = printfWith({ n: d, s: t.build });
    expect(sql`${fromPrintf("%n, %s, %*n, %d")}`.render(1, 2, 2, 3, 4)).toEqual([
      "?, ?, ?, ?",
      "1",
      "2",
      " 3",
      4,
    ]);
  });

  test("a binding tag refuses a keyword or a value() at any depth", () => {
    for (const [nest, args] of nests) {
      const run = (f) => () => sql`by ${nest(f)}`.render(...args);
      expectError(run(sql.keyword("a")), "argument", "a format made by printfWith holds a keyword");
      expectError(run(sql.value()), "argument", "value() has no text");
    }
  });

  test("an escaping tag refuses its own markup at any depth, unless the whole is trusted", () => {
    const bold = html`<b>${s}</b>`;
    for (const [nest, args] of nests)
      expectError(() => html`${nest(bold)}`.render(...args), "argument", "made by printfWith holds markup");
    expect(html`${html.trusted(using(bold))}`.render("<")).toBe("<b>&lt;</b>");
    expect(html`${using(t.escapingTag(s)`<i>${s}`)}`.render("&")).toBe("&lt;i&gt;&amp;");
  });

  test("a conversion that the literal does not use is no obstacle", () => {
    const line = printfWith({ k: sql.keyword("a"), b: html`<b>${s}</b>` }).fromPrintf("<%s");
    expect([sql`${line}`.render("a"), html`${line}`.render("a")]).toEqual([["<?", "a"], "&lt;a"]);
  });
});

describe("in other formats", () => {
  const cellOf = (style, cell, value) => t.table([{ header: "h", cell }], { style }).render([value]);

  test("a Markdown cell escapes the conversion's whole text, but not the literal's", () => {
    expect(cellOf("markdown", using(fmt`*${s}*`, "**%v**"), "a|b")).toContain("**\\*a\\|b\\***");
  });

  test("a CSV cell guards a conversion's text, unless it writes only numbers", () => {
    const fieldOf = (cell, value) => cellOf("csv", cell, value).split("\r\n")[1];
    expect(fieldOf(using(fmt`${d} kg`), -1)).toBe("-1 kg");
    expect(fieldOf(using(fmt`${d} kg`, "%-6v"), -1)).toBe(fieldOf(t.padRight(6, fmt`${d} kg`), -1));
    expect(fieldOf(using(s), "-1 kg")).toBe("'-1 kg");
    expect(fieldOf(using(t.partial(fmt`${s}${d}`, "-a")), 1)).toBe("'-a1");
    expect(fieldOf(printfWith({ d: s }).fromPrintf("%d"), "-a")).toBe("'-a");
  });

  test("zeroPad finds the sign and the prefix that a conversion writes", () => {
    expect(t.zeroPad(7, using(t.prefixBin)).render(-2)).toBe("-0b0010");
    expect(t.zeroPad(4, using(t.maybe(d, "n/a"))).render(null)).toBe(" n/a");
  });

  test("the limit on size counts each use of a conversion", () => {
    let large = s;
    for (let n = 0; n < 10; n++) large = same`${large}${large}`;
    expectError(() => using(large, "%1$v".repeat(9000)).render(""), "limit", "number of parts");
  });
});

describe("scan", () => {
  test.each([
    [dateDash, new Date(864e5)],
    [t.hex, 255],
    [s, "ab"],
    [point, { x: 1, y: -2 }],
    [t.list(point), [{ x: 1, y: 2 }]],
    [t.maybe(d, "none"), undefined],
    [t.quoted(s), 'a"|'],
    [t.padLeft(3, field("n", d), "."), { n: 1 }],
    [using(point, "<%(at)8v>"), { at: { x: 1, y: 2 } }],
  ])("reads back conversion %#, also with a width, a number or a name", (conversion, value) => {
    for (const [literal, values] of [
      ["%v", [value]],
      ["%d|%v|", [1, value]],
      ["%14v|%-14v|", [value, value]],
      ["%2$v|%1$d|%2$14.20v", [1, value]],
      ["%(a)v|%(b)-14v|", [{ a: value, b: value }]],
    ]) {
      const line = using(conversion, literal);
      expect(scan(line, line.render(...values)), literal).toEqual({ ok: true, values });
    }
  });

  test("reads a replaced conversion as its format, and skips no padding that has no width", () => {
    expect(scan(printfWith({ o: d }).fromPrintf("%o"), "19").values).toEqual([19]);
    expect(scan(using(s), " a ").values).toEqual([" a "]);
    expect(scan(using(d), " 1").ok).toBe(false);
  });

  test("refuses what it refuses outside a dialect", () => {
    const write = () => "1";
    for (const f of [
      t.makeFormat(write),
      t.makeFormatN(1, write),
      t.partial(fmt`${d} ${d}`, 1),
      t.lazy(() => d),
    ])
      for (const literal of ["%v", "%4v"]) expectError(() => scan(using(f, literal), "1"), "unreadable");
    expectError(() => scan(using(d, "%*v"), "1"), "unreadable", "width");
    expectError(() => scan(using(older(d)), "1"), "argument", "older version");
  });
});
