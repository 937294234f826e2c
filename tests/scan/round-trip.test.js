// What a format writes is read back: alone, between texts, and padded.
import fc from "fast-check";
import * as t from "typed-format";
import { bigInt, safeInt, scan, takeTill, takeWhile } from "typed-format/scan";
import { describe, expect, test } from "vitest";
import { joined, oneOf } from "../support/arbitraries.js";
import { runs } from "../support/runs.js";

const asRead = (big) => (Number.isSafeInteger(Number(big)) ? Number(big) : big);
const integer = fc.oneof(fc.integer({ min: -1100, max: 1100 }), fc.maxSafeInteger(), fc.bigInt().map(asRead));
const natural = integer.map((value) => (value < 0 ? -value : value));
const float = fc.oneof(
  fc.double(),
  fc.integer().map((value) => value / 1000),
  oneOf(0, -0, Infinity, -Infinity, Number.NaN),
);
const finite = float.filter(Number.isFinite);
// No fill at either end, where it could not be told from padding.
const word = fc
  .string({ unit: oneOf(..."ab1 -é猫", "👩‍🚀"), maxLength: 8 })
  .map((text) => text.replace(/^[ -]+|[ -]+$/g, ""));

const SURROUNDINGS = [(inner) => inner, (inner) => t.fmt`<${inner}>`, (inner) => t.fmt`${inner}\tend`];
const PADDINGS = [
  (inner) => t.padLeft(12, inner),
  (inner) => t.padRight(12, inner),
  (inner) => t.center(13, inner, "*"),
  (inner) => t.padLeft(13, inner, "＊"),
];

/** An exact format gives the value itself. Any other gives one that it writes as the same text. */
function expectRoundTrip(format, value, exact) {
  const text = format.render(value);
  const { values, error } = scan(format, text);
  expect(error, text).toBeUndefined();
  if (exact) expect(values, text).toEqual([value]);
  // Rounding can lift the largest numbers past the largest double.
  else if (Math.abs(value) < 1e308 || !Number.isFinite(value)) expect(format.render(...values)).toBe(text);
}

describe("specifiers", () => {
  const exactly = (values, formats) =>
    Object.entries(formats).map(([name, one]) => [name, one, values, true]);
  const nearly = (values, formats) => exactly(values, formats).map((row) => row.with(3, false));
  const named = (...names) => Object.fromEntries(Object.entries(t).filter(([name]) => names.includes(name)));

  test.each([
    ...exactly(
      integer,
      named("d", "bin", "oct", "hex", "prefixBin", "prefixOct", "prefixHex", "commas", "ords"),
    ),
    ...exactly(integer, { base36: t.base(36), base3: t.base(3), groupInt: t.groupInt(4, "_") }),
    ...exactly(integer, { zeroPad: t.zeroPad(9, t.d), zeroPadPrefixed: t.zeroPad(9, t.prefixHex) }),
    ...exactly(natural, named("u", "o", "x")),
    ...exactly(fc.maxSafeInteger(), { safeInt }),
    ...exactly(fc.bigInt(), { bigInt }),
    ...exactly(
      float.filter((value) => !Object.is(value, -0)),
      named("shortest"),
    ),
    ...exactly(float, named("float")),
    ...exactly(word, named("s", "l", "build")),
    ...exactly(oneOf("a", "猫", "👩‍🚀"), named("char")),
    ...exactly(oneOf("a", "猫", "🙂"), named("asInt")),
    ...exactly(oneOf("a", "ab", "b"), { oneOf: t.oneOf("a", "ab", "b") }),
    ...exactly(fc.stringMatching(/^[a-z]*$/), {
      takeWhile: takeWhile((one) => /[a-z]/.test(one)),
      takeTill: takeTill((one) => !/[a-z]/.test(one)),
    }),
    ...nearly(float, { ...named("f", "e"), fixed0: t.fixed(0), expt: t.expt(2), prec: t.prec(3) }),
    ...nearly(float, {
      grouped: t.fixed(2, { group: ",", sign: "always" }),
      trimmed: t.fixed(3, { trim: true }),
    }),
    ...nearly(float, { percent: t.percent(1), zeroPadFixed: t.zeroPad(12, t.fixed(2)) }),
    // At the edge of its plain range, `g` may write a rounded value in its other form.
    ...nearly(
      fc.integer().map((value) => value / 8),
      { g: t.g, scifmt: t.scifmt("fixed", 2) },
    ),
    ...nearly(finite, { sci: t.sci }),
  ])("%s", (_, specifier, values, exact) => {
    fc.assert(
      fc.property(
        values,
        oneOf(...SURROUNDINGS),
        oneOf((inner) => inner, ...PADDINGS),
        (value, around, padded) => expectRoundTrip(around(padded(specifier)), value, exact),
      ),
    );
  });
});

describe("placeholders", () => {
  const flags = fc.subarray([..."-+ #0'"]).map((some) => some.join(""));
  const width = oneOf("", "1", "8", "20");
  const printf = (precision, conversions) =>
    joined(oneOf("%"), flags, width, precision, oneOf(...conversions));
  const braces = (precision, types, separator) =>
    joined(
      oneOf("{:"),
      oneOf("", "", "<", ">", "^", "=", "*<", "*^", "*=", "0="),
      oneOf("", "+", " "),
      oneOf("", "#"),
      oneOf("", "0"),
      width,
      separator,
      precision,
      oneOf(...types),
      oneOf("}"),
    ).filter((text) => !/:[<^][+ ]?#?0/.test(text));
  const places = oneOf("", ".0", ".1", ".4");

  test.each([
    ["%d", t.fromPrintf, printf(places, "di"), integer, true],
    ["%x", t.fromPrintf, printf(places, "uoxXb"), natural, true],
    ["%f", t.fromPrintf, printf(places, "eEfFgG"), float, false],
    ["%a", t.fromPrintf, printf(oneOf(""), "aA"), float, true],
    ["%s", t.fromPrintf, printf(oneOf(""), "s"), word, true],
    ["%c", t.fromPrintf, printf(oneOf(""), "c"), oneOf("a", "猫"), true],
    ["{:d}", t.fromBraces, braces(oneOf(""), "d", oneOf("", ",", "_")), integer, true],
    ["{:x}", t.fromBraces, braces(oneOf(""), "boxX", oneOf("", "_")), integer, true],
    ["{:f}", t.fromBraces, braces(places, "eEfFgG", oneOf("", ",")), float, false],
    ["{:%}", t.fromBraces, braces(places, "%", oneOf("", ",")), fc.integer().map((n) => n / 7e3), false],
    ["{:,}", t.fromBraces, braces(oneOf(""), [""], oneOf(",")), integer, true],
    ["{:s}", t.fromBraces, joined(oneOf("{:", "{:>", "{:*^"), width, oneOf("}", "s}")), word, true],
    ["{:c}", t.fromBraces, joined(oneOf("{:", "{:<"), width, oneOf("c}")), oneOf(65, 0x1f642), true],
    [
      "${}",
      t.fromTemplate,
      oneOf("${a}:${b}"),
      fc.record({ a: word, b: word }, { noNullPrototype: true }),
      true,
    ],
  ])("%s", (_, from, texts, values, exact) => {
    fc.assert(
      fc.property(texts, values, oneOf(...SURROUNDINGS), (text, value, around) =>
        expectRoundTrip(around(from(text)), value, exact),
      ),
      { numRuns: runs(1000) },
    );
  });

  test("padded fields with nothing between them", () => {
    const row = t.fromPrintf("%-20s%6d%08.2f%20s%x");
    const cents = fc.integer({ min: -99_999, max: 99_999 }).map((value) => value / 100);
    fc.assert(
      fc.property(word, fc.integer({ min: -99_999, max: 99_999 }), cents, word, natural, (...values) => {
        expect(scan(row, row.render(...values))).toEqual({ ok: true, values });
      }),
    );
  });
});
