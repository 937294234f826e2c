import { parse } from "csv-parse/sync";
import fc from "fast-check";
import * as t from "typed-format";
import { currency, localeNumber } from "typed-format/intl";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { fragment, nest } from "../tags/nests.js";

const { commas, contramap, csvField, d, field, fmt, maybe, percent, s, same, table, tupled, variant } = t;

const fieldOf = (cell, row, options) =>
  table([{ header: "", cell }], { style: "csv", header: false, ...options })
    .render([row])
    .slice(0, -2);

const share = percent(1);
const either = variant("is", {
  share: field("v", share),
  note: field("v", s),
  raw: field("v", csvField(s)),
  none: "-",
});

test("csvField finds a sign behind blanks and controls, and reads its guard back", () => {
  const guarded = [" =1", "\0@a", "\ufeff+a", "\u3000\x85 －a", "\0-1", "\ta"];
  const plain = [" a", " -1", "a =1", " ", "\0"];
  const isGuarded = (text) => /^"?'/.test(csvField(s).render(text));
  expect([...guarded, ...plain].filter(isGuarded)).toEqual(guarded);
  for (const text of [...guarded, ...plain])
    expect(scan(csvField(s), csvField(s).render(text)).values).toEqual([text]);
});

test.each([
  ["-12.5%", share, -0.125],
  ['"-1,250"', contramap((n) => n * 10, commas), -125],
  ["-Infinity", t.shortest, -Infinity],
  ["-5 ms", fmt`${d} ms`, -5],
  ['"-1,000"', fmt`-${commas}`, 1000],
  ["-5/-6", same`${field(0, d)}/${field(1, d)}`, [-5, -6]],
  ["-1 -2", t.unwords(d), [-1, -2]],
  ["-50.0%", field("a", maybe(share, "-")), { a: -0.5 }],
  ["-50.0%", tupled(t.when(share)), [true, -0.5]],
  ["-50.0%", field("a", either), { a: { is: "share", v: -0.5 } }],
  ["-50.0%", contramap((v) => ({ is: "a", v }), variant("is", { a: field("v", share), b: "-" })), -0.5],
  ["-50.0%", contramap((v) => ({ is: "share", v }), either), -0.5],
  ["-$5.00", t.dedent`${currency("en", "USD")}`, -5],
  ["  -50.0%", t.padLeft(8, share), -0.5],
  ["+5.0%", t.fromPrintf("%+.1f%%"), 5],
  ["  -5%", tupled(t.fromPrintf("%*d%%")), [4, -5]],
  ['" -1,000"', t.fromBraces("{n:7,d}"), { n: -1000 }],
  ['"-$1,000.00"', currency("en", "USD"), -1000],
  ['"-1.000,5"', localeNumber("de"), -1000.5],
])("the number %s has no guard", (wanted, cell, row) => expect(fieldOf(cell, row)).toBe(wanted));

test.each([
  ["'-12.5%", s, "-12.5%"],
  ["'-1+A1", tupled(fmt`${d}${s}`), [-1, "+A1"]],
  ["'-1+A1", fmt`${d}${"+A1"}`, -1],
  ["'-1+A1", tupled(fmt`${d}${t.when(fmt`${"+A1"}`)}`), [-1, true]],
  ["'=1", fmt`=${d}`, 1],
  ["'- 1 item", fmt`- ${d} item`, 1],
  ["'-n/a", maybe(share, "-n/a"), null],
  ["'-", either, { is: "none" }],
  ["'-50.0%", either, { is: "note", v: "-50.0%" }],
  ["'-50.0%", contramap((v) => ({ is: "note", v }), either), "-50.0%"],
  ["'-1+A1", d.into((text) => `${text}+A1`), -1],
  ["'==1", t.padLeft(3, d, "="), 1],
  ["'-1+cmd|x!A1", t.fromBraces("{:d}"), { [t.formatSymbol]: () => "-1+cmd|x!A1" }],
])("%s is not known to be a number", (wanted, cell, row) => expect(fieldOf(cell, row)).toBe(wanted));

test("a number keeps its guard in a nest that is too deep to look through", () => {
  const nest = (depth, around) => Array.from({ length: depth }).reduce(around, share);
  const padded = (inner) => t.padLeft(1, inner);
  expect([90, 300].map((depth) => fieldOf(nest(depth, padded), -1))).toEqual(["-100.0%", "'-100.0%"]);
});

test("a csvField is quoted once, by its own options", () => {
  const quoted = csvField(s);
  expect([
    fieldOf(field("a", maybe(quoted, "x,y")), { a: "=a,b" }),
    fieldOf(field("a", maybe(quoted, "x,y")), {}),
    fieldOf(contramap(String, csvField(s, { quote: "always", formulas: "keep" })), "=1"),
    fieldOf(csvField(same`${d},${d}`), 1),
    fieldOf(either, { is: "raw", v: "a,b" }),
    fieldOf(
      contramap((v) => ({ is: "raw", v }), either),
      "a,b",
    ),
    fieldOf(fmt`<${quoted}`, "a,b"),
  ]).toEqual([`"'=a,b"`, '"x,y"', '"=1"', '"1,1"', '"a,b"', '"a,b"', '"<""a,b"""']);
});

test("csv-parse gets every value back, with each delimiter", () => {
  const text = fc.string({ unit: oneOf(...'a,;\t"\r\n= \ufeff'), maxLength: 4 });
  const columns = [
    { header: "A", cell: field(0, s) },
    { header: "B", cell: field(1, csvField(s, { formulas: "keep" })) },
  ];
  fc.assert(
    fc.property(
      fc.array(fc.tuple(text, text)),
      oneOf(",", ";", "\t"),
      fc.boolean(),
      (rows, delimiter, bom) => {
        const file = table(columns, { style: "csv", delimiter, bom, formulas: "keep" }).render(rows);
        expect(file[0]).toBe(bom ? "\ufeff" : "A");
        expect(parse(file, { delimiter, bom })).toEqual([["A", "B"], ...rows]);
      },
    ),
  );
});

test("any nest of combinators is one field, with the text that it writes", () => {
  fc.assert(
    fc.property(nest, ({ build, argument }) => {
      const cell = build(fragment);
      expect(parse(`${fieldOf(cell, argument, { formulas: "keep" })}\r\n`)).toEqual([
        [cell.render(argument)],
      ]);
    }),
  );
});

test("a first cell keeps a U+FEFF that it starts with", () => {
  for (const bom of [false, true]) {
    const text = table([{ header: "", cell: s }], { style: "csv", header: false, bom }).render(["\ufeffa"]);
    expect(parse(text, { bom: true })).toEqual([["\ufeffa"]]);
  }
});
