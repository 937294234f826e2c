// Random nests of combinators, with values for them. Each is `{ f, values, code }`, where `code` shows it.
import fc from "fast-check";
import * as t from "typed-format";
import { greedy, safeInt } from "typed-format/scan";
import * as time from "typed-format/time";
import { oneOf } from "../support/arbitraries.js";

const { d, field, fmt, s, same } = t;

const word = fc.stringMatching(/^[a-zé猫]{1,4}$/);
const wordOrNone = fc.oneof(word, fc.constant(""));
const hostile = fc.string({ unit: oneOf(...'a ,;"=%/é\n\\|~'), minLength: 1, maxLength: 5 });
const integer = fc.oneof(fc.integer({ min: -2000, max: 2000 }), fc.nat(9), fc.nat(3e6));
const natural = fc.oneof(fc.nat(300), fc.nat());
const dates = (step) =>
  fc.nat(Math.floor(3e12 / step)).map((count) => new Date(4e10 - (4e10 % step) + count * step));
const [MINUTE, DAY] = [60_000, 86_400_000];

// The last starts at one, as the clocks were put forward at midnight.
const localDays = ["2024-03-01T03:00Z", "1999-05-31T03:00Z", "2018-11-04T03:00Z"].map(
  (text) => new Date(text),
);

const nest = (code, f, values) => ({ f, values, code, [fc.toStringMethod]: () => code });

const LEAVES = [
  nest("s", s, wordOrNone),
  nest("d", d, integer),
  nest("x", t.x, natural),
  nest("commas", t.commas, integer),
  nest("prefixHex", t.prefixHex, integer),
  nest("zeroPad(3, d)", t.zeroPad(3, d), fc.nat(999)),
  nest(
    "fixed(2)",
    t.fixed(2),
    fc.integer({ min: -9999, max: 9999 }).map((n) => n / 4),
  ),
  nest("oneOf", t.oneOf("on", "one"), oneOf("on", "one")),
  nest("csvField(s, always)", t.csvField(s, { quote: "always" }), hostile),
  nest("csvField(s)", t.csvField(s), wordOrNone),
  nest("csvField(d)", t.csvField(d), integer),
  nest(
    "urlEncoded(s)",
    t.urlEncoded(s),
    hostile.filter((text) => !text.includes("~")),
  ),
  nest("quoted(s)", t.quoted(s), hostile),
  nest(
    "quoted(s, needed)",
    t.quoted(s, { quote: "needed" }),
    fc.oneof(
      word,
      hostile.map((text) => `${text} `),
    ),
  ),
  nest("bytes()", t.bytes(), oneOf(0, 900, 2560, 2 ** 20)),
  nest(
    "duration",
    time.duration,
    fc.integer({ min: -99_999, max: 99_999 }).map((n) => n * 1000),
  ),
  nest(
    "clock",
    time.clock,
    fc.nat(1e6).map((n) => n * 1000),
  ),
  nest("elapsed", time.elapsed, oneOf(0.25, 12.5, 1490, 61_000, 7_200_000)),
  nest(
    "%d.%b.%y in German",
    time.fromStrftime("%d.%b.%y", { timeZone: "America/Sao_Paulo", locale: "de" }),
    oneOf(...localDays),
  ),
  nest("%F %T%.f %Z", time.fromStrftime("%F %T%.f %Z", { timeZone: "America/New_York" }), dates(250)),
  nest("same(date, time)", same`${time.dateDash}T${time.hms}`, dates(1000)),
  nest("utc", t.utc, dates(1)),
  nest("rfc3339", time.rfc3339, dates(1)),
  nest("%s%L", time.fromStrftime("%s%L"), dates(1)),
  nest("%-d %b %Y %-H%M", time.fromStrftime("%-d %b %Y %-H%M"), dates(MINUTE)),
  nest("same(day, date)", same`${time.dayName}${time.dateDash}`, dates(DAY)),
  nest("same(d, plural)", same`${d}${t.plural("x", "xs")}`, fc.nat(2)),
  nest("same(x, commas)", same`${t.prefixHex}=${t.commas}`, integer),
  nest("same(d, x)", same`${d}=${t.prefixHex}`, integer),
  nest(
    "contramap",
    t.contramap((n) => n * 2, safeInt, { inverse: (n) => n / 2 }),
    integer,
  ),
];

/** Those that end at the next text, as a string does, or repeat a value. */
const isString = ({ code }) => /^s$|^same|%s|csv|url|quoted/.test(code);
export const SELF_ENDING = LEAVES.filter((one) => !isString(one));

/** It shows its own end in one case, and not in the other. */
export const NUMBER_OR_STRING = nest(
  "variant(fixed(1), s)",
  t.variant("is", { number: fmt`a${field("v", t.fixed(1))}`, string: fmt`b${field("v", s)}` }),
  oneOf({ is: "number", v: 1.5 }, { is: "number", v: -20 }, { is: "string", v: "x" }),
);

/** Each leaves a plain text bare. */
export const ESCAPES = [
  ["csvField", t.csvField],
  ["urlEncoded", t.urlEncoded],
  ["bare", (f) => t.quoted(f, { quote: "needed" })],
];

const escaped = (leaves) =>
  leaves.flatMap(({ code, f, values }) =>
    ESCAPES.map(([name, escaping]) => nest(`${name}(${code})`, escaping(f), values)),
  );

/** Formats that are hard on the engine, and need not read what they write. */
const WILD_LEAVES = [
  nest("greedy", greedy, word),
  nest("l", t.l, oneOf("", "a", "a b")),
  nest("char", t.char, oneOf("a", "1", " ")),
  nest("maybe(d, '')", t.maybe(d, ""), oneOf(undefined, 1, 12)),
  nest("same(s, s)", same`${s},${s}`, oneOf("", "a", "1")),
  nest("%-m%-d", time.fromStrftime("%-m%-d"), dates(DAY)),
];

const hasBlankMark = (code) => /[|~^@] "/.test(code);

/** `leaves` are groups, of which each is as likely. `marks` gives the texts that may stand between the parts at each level. */
function nests(leaves, marks, level = 0) {
  const leaf = fc.oneof(...leaves.map((group) => oneOf(...group)));
  if (level === marks.length) return leaf;
  const inner = nests(leaves, marks, level + 1);
  const some = (values, minLength = 0) => fc.array(values, { minLength, maxLength: 3 });
  // `wrap` takes a mark, and one nest or two.
  const make = (name, wrap) =>
    fc.tuple(oneOf(...marks[level]), ...Array(wrap.length - 1).fill(inner)).map(([mark, ...parts]) => {
      const inside = parts.map(({ code }) => code).join(", ");
      return nest(`${name}(${JSON.stringify(mark)}, ${inside})`, ...wrap(mark, ...parts));
    });
  return fc.oneof(
    leaf,
    make("maybe", (_, { f, values }) => [t.maybe(f, `?${level}`), fc.option(values, { nil: undefined })]),
    make("joined", (mark, { f, values }) => [
      t.joined(mark, f),
      // A list of one item with no text is lost.
      some(values, 1).map((items) => (f.render(items[0]) === "" ? [items[0], ...items] : items)),
    ]),
    make("list", (mark, { f, values }) => [t.list(fmt`${f}${mark}`), some(values)]),
    make("unlines", (mark, { f, values }) => [
      fmt`${t.unlines(fmt`${f}${mark}`)}$${level ? "$".repeat(level) : "."}`,
      some(values),
    ]),
    // Right before a field, padding reads just its width, and a wider value is lost.
    // So is a blank at the end of a text that is padded with blanks, as a mark beside an empty string has.
    make("padLeft", (mark, { f, values, code }) => [
      fmt`${t.padLeft(9, f, hasBlankMark(code) ? "_" : " ")}${mark || ";"}`,
      values,
    ]),
    make("padRight", (mark, { f, values }) => [fmt`${t.padRight(24, f, "*")}${mark || ";"}`, values]),
    make("center", (mark, { f, values, code }) => [
      fmt`${t.center(12, f, hasBlankMark(code) ? "*" : "＊")}${mark || ";"}`,
      values,
    ]),
    make("csvField", (mark, { f, values }) => [
      fmt`${t.csvField(f, { quote: "always" })}${mark || ";"}`,
      values,
    ]),
    make("quoted", (_, { f, values }) => [t.quoted(f), values]),
    make("tupled", (mark, a, b) => [t.tupled(fmt`${a.f}${mark}${b.f}`), fc.tuple(a.values, b.values)]),
    make("same", (mark, a, b) => [
      same`${field("a", a.f)}${mark}${field("b", b.f)}`,
      fc.record({ a: a.values, b: b.values }, { noNullPrototype: true }),
    ]),
    make("variant", (mark, a, b) => [
      t.variant("is", {
        none: `N${level}`,
        a: same`${field("n", t.csvField(d))}A${field("v", a.f)}${mark}`,
        b: same`${field("n", t.oct)}B${field("v", b.f)}${mark}`,
      }),
      fc.oneof(
        fc.constant({ is: "none" }),
        a.values.map((v) => ({ is: "a", n: 12, v })),
        b.values.map((v) => ({ is: "b", n: 12, v })),
      ),
    ]),
  );
}

const withValue = (arbitrary) => arbitrary.chain((one) => fc.tuple(fc.constant(one), one.values));

const STRINGS = LEAVES.filter(({ code }) => /^s$|^csvField\(s\)/.test(code));

/** Each level has a mark of its own, which no bare value holds. */
export const soundNests = withValue(
  nests(
    [LEAVES, LEAVES, escaped(LEAVES), STRINGS],
    [
      ["|", " | "],
      ["~", " ~ "],
      ["^", "^ "],
      ["@", " @ "],
    ],
  ),
);

/** The marks are alike, and look like parts of the values. */
export const CLASHING = [",", " ", "", "0", ", ", ".", "-"];
export const wildNests = withValue(
  nests([LEAVES, WILD_LEAVES, escaped(LEAVES)], [CLASHING, CLASHING, CLASHING]),
);

/** Whatever the marks, a text is read as values that write it, or refused. */
export const clashingNests = withValue(
  nests([SELF_ENDING, SELF_ENDING, escaped(SELF_ENDING)], [CLASHING, CLASHING]),
);

const padded = fc
  .tuple(
    oneOf(t.padLeft, t.padRight, t.center),
    oneOf(3, 7, 40),
    oneOf(...STRINGS, ...LEAVES.filter(({ code }) => /^(d|x|fixed|oneOf|clock|bytes)\b/.test(code))),
  )
  .map(([pad, width, { code, f, values }]) => nest(`${pad.name}(${width}, ${code})`, pad(width, f), values));

/** A name of several words, and then columns. Each has a value, or it could not be told from the padding. */
export const greedyRows = withValue(
  fc
    .tuple(oneOf(" ", "  "), fc.array(padded, { minLength: 1, maxLength: 3 }))
    .map(([mark, columns]) =>
      nest(
        `greedy, ${JSON.stringify(mark)}, ${columns.map(({ code }) => code).join(", ")}`,
        t.tupled(columns.reduce((row, { f }) => fmt`${row}${mark}${f}`, greedy)),
        fc.tuple(
          oneOf("Monk", "Red Mage", "a b 1"),
          ...columns.map(({ values }) => values.filter((value) => value !== "")),
        ),
      ),
    ),
);
