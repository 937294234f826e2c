// What a randomly composed format writes, it reads back to values that write the same text.
import fc from "fast-check";
import * as t from "typed-format";
import { safeInt, scan } from "typed-format/scan";
import * as time from "typed-format/time";
import { expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";

const { d, field, fmt, s, same } = t;

const word = fc.stringMatching(/^[a-zé猫]{1,4}$/);
const hostile = fc.string({ unit: oneOf(...'a ,;"=%/é\n'), minLength: 1, maxLength: 5 });
const date = fc.date({ min: new Date("1971"), max: new Date("2068"), noInvalidDate: true });
const integer = fc.integer({ min: -2000, max: 2000 });

// Each is a format of one argument, with values for it.
const LEAVES = [
  [s, word],
  [d, integer],
  [t.prefixHex, integer],
  [t.fixed(2), integer.map((n) => n / 8)],
  [t.oneOf("on", "one"), oneOf("on", "one")],
  [t.csvField(s, { quote: "always" }), hostile],
  [t.csvField(s), word],
  [t.urlEncoded(s), hostile],
  [t.bytes(), fc.nat()],
  [time.duration, fc.integer()],
  [time.elapsed, fc.nat(1e6).map((n) => n / 7)],
  [time.clock, fc.integer()],
  [t.utc, date],
  [time.fromStrftime("%d.%b.%y", { timeZone: "America/Sao_Paulo", locale: "de" }), date],
  [same`${time.dateDash}T${time.hms}`, date],
  [same`${d}${t.plural("x", "xs")}`, fc.nat(2)],
  [t.contramap((n) => n * 2, safeInt, { inverse: (n) => n / 2 }), integer],
];

// Each level has marks of its own, which no value holds.
const MARKS = ["|", "~", "^", "@"];

function composed(level) {
  const leaf = oneOf(...LEAVES);
  if (level === MARKS.length) return leaf;
  const mark = MARKS[level];
  const inner = composed(level + 1);
  const few = (values) => fc.array(values, { minLength: 1, maxLength: 3 });
  const one = (wrap) => inner.map(([f, values]) => wrap(f, values));
  const two = (wrap) => fc.tuple(inner, inner).map(([[f, some], [g, others]]) => wrap(f, g, some, others));
  return fc.oneof(
    leaf,
    one((f, values) => [t.maybe(f, `?${level}`), fc.option(values, { nil: undefined })]),
    one((f, values) => [t.joined(mark, f), few(values)]),
    one((f, values) => [t.list(fmt`${f}${mark}`), fc.array(values, { maxLength: 3 })]),
    one((f, values) => [fmt`${t.padLeft(30, f)}${mark}`, values]),
    one((f, values) => [fmt`${t.padRight(30, f, "*")}${mark}`, values]),
    one((f, values) => [t.csvField(f, { quote: "always" }), values]),
    two((f, g, a, b) => [t.tupled(fmt`${f}${mark}${g}`), fc.tuple(a, b)]),
    two((f, g, a, b) => [same`${field("a", f)}${mark}${field("b", g)}`, fc.record({ a, b })]),
    two((f, g, a, b) => [
      t.variant("is", {
        none: `N${level}`,
        left: fmt`L${field("a", f)}`,
        right: fmt`R${field("b", g)}${mark}`,
      }),
      fc.record({ is: oneOf("none", "left", "right"), a, b }),
    ]),
  );
}

test.each(["exact", "loose"])("with %s spaces", (spaces) => {
  const sample = composed(0).chain(([f, values]) => fc.tuple(fc.constant(f), values));
  fc.assert(
    fc.property(sample, ([f, value]) => {
      const text = f.render(value);
      const { values, error } = scan(f, text, { spaces });
      expect(error?.message, text).toBeUndefined();
      expect(f.render(...values)).toBe(text);
    }),
    { numRuns: Math.max(Number(process.env.RUNS ?? 0), 1500) },
  );
});
