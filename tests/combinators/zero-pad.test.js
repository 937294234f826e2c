import fc from "fast-check";
import * as t from "typed-format";
import { currency, localeNumber } from "typed-format/intl";
import { expect, test } from "vitest";

const { d, field, fmt, fromPrintf, hex, maybe, prefixBin, s, x, zeroPad } = t;

test.each([
  ["12345", "12345"],
  ["-5", "-0005"],
  [" 5", " 0005"],
  ["\u22125", "\u22120005"],
  ["\u200e-5", "\u200e-0005"],
  ["\x1b[31m-5\x1b[0m", "\x1b[31m-0005\x1b[0m"],
  ["0x7", "0x007"],
  ["0b3f", "00b3f"],
  ["0o7", "000o7"],
  ["-$4", "-$004"],
  ["NaN", "  NaN"],
  ["-inf", " -inf"],
  ["-∞", "   -∞"],
  ["-", "    -"],
])("with nothing known, %j is padded to %j", (text, padded) => {
  expect(zeroPad(5, s).render(text)).toBe(padded);
});

const WRAPPERS = {
  nothing: (inner) => inner,
  zeroPad: (inner) => zeroPad(2, inner),
  padRight: (inner) => t.padRight(1, inner),
  truncate: (inner) => t.truncate(40, inner),
  maybe,
  csvField: t.csvField,
  same: (inner) => t.same`${inner}`,
  into: (inner) => inner.into((text) => text),
  join: (inner) => t.lit("")["%"](inner),
  field: (inner) => t.contramap((n) => ({ n }), field("n", inner)),
  joined: (inner) => t.contramap((n) => [n], t.joined(",", inner)),
  variant: (inner) =>
    t.contramap((n) => ({ k: "a", n }), t.variant("k", { none: "-", a: field("n", inner) })),
};

test("no wrapper changes the value", () => {
  const spellings = [
    [x, "0x"],
    [fromPrintf("%02x"), "0x"],
    [fromPrintf("%1$04x", { like: "%x%x" }), "0x", 2],
    [prefixBin, ""],
    [t.prefixOct, ""],
    [t.fromBraces("{:#b}"), ""],
    [fromPrintf("%#X"), ""],
    [fmt`0b${t.bin}`, ""],
  ].map(([inner, prefix, arity]) => [arity ? t.same`${inner}` : inner, prefix]);
  const wrappers = fc.array(fc.constantFrom(...Object.values(WRAPPERS)), { maxLength: 3 });
  const value = fc.oneof(fc.constantFrom(11, 0xb1, 0xb10), fc.nat(4095));
  fc.assert(
    fc.property(fc.constantFrom(...spellings), wrappers, value, ([inner, prefix], around, n) => {
      const text = zeroPad(
        16,
        around.reduce((done, wrap) => wrap(done), inner),
      ).render(n);
      expect([text.length, Number(prefix + text)]).toEqual([16, n]);
    }),
  );
});

test("digits are not taken for a prefix or a word", () => {
  expect(zeroPad(6, hex).render(Uint8Array.of(0x0b, 0x12))).toBe("000b12");
  expect(zeroPad(5, maybe(t.base(36))).render(Number.parseInt("nan", 36))).toBe("00nan");
  expect(zeroPad(6, fromPrintf("%0*x")).render(4, 0xb10)).toBe("000b10");
});

test("a fallback is not turned into a number", () => {
  const padded = (fallback) => zeroPad(4, maybe(d, fallback)).render(null);
  expect(["-", "n/a", "", "0"].map(padded)).toEqual(["   -", " n/a", "    ", "0000"]);
});

test("zeros go after a currency, and are the locale's own", () => {
  expect(zeroPad(8, fmt`$${t.fixed(2)}`).render(4)).toBe("$0004.00");
  expect(zeroPad(10, currency("en", "CAD")).render(-4)).toBe("-CA$004.00");
  expect(zeroPad(9, currency("de", "EUR")).render(-4)).toBe("-004,00\u00a0€");
  expect(zeroPad(3, localeNumber("ar-EG")).render(7)).toBe("٠٠٧");
  expect(zeroPad(3, localeNumber("en")).render(Infinity)).toBe("  ∞");
});

test("a deep nest keeps the stack flat", () => {
  const nested = Array.from({ length: 20_000 }).reduce((inner) => zeroPad(6, inner), t.prefixHex);
  expect(nested.render(11)).toBe("0x000b");
});

test.each([
  ["oneOf", t.oneOf("-", "+"), "-", "-0b00101"],
  ["oneOf with an empty word", t.oneOf("", "-"), "", "0b000101"],
  ["maybe", maybe(t.oneOf("-"), ""), null, "0b000101"],
  ["variant", t.variant("is", { low: "-", high: "+" }), { is: "high" }, "+0b00101"],
  ["a field", field("sign", t.oneOf("-", "+")), { sign: "+" }, "+0b00101"],
])("the prefix is found after a sign that %s writes", (_, sign, value, text) => {
  expect(zeroPad(8, fmt`${sign}${prefixBin}`).render(value, 5)).toBe(text);
  expect(zeroPad(8, fmt`${sign}0b${t.bin}`).render(value, 5)).toBe(text);
  expect(zeroPad(8, fmt`${zeroPad(0, sign)}${prefixBin}`).render(value, 5)).toBe(text);
});

test("digits after a sign are not taken for a prefix", () => {
  expect(zeroPad(6, fmt`${t.oneOf("-", "+")}${zeroPad(3, hex)}`).render("-", 0xb1)).toBe("-000b1");
});
