// Each fast path against the general writer, which a bigint, a capital letter or a boolean goes to.
import fc from "fast-check";
import { d, fixed, percent, vbraces, vsprintf, x, zeroPad } from "typed-format";
import { expect, test } from "vitest";
import { exactDecimal, movePoint, plainText } from "../../src/digits/decimal.ts";
import { joined, oneOf } from "../support/arbitraries.js";
import { runs } from "../support/runs.js";

const many = { numRuns: runs(1500) };
const integer = fc.oneof(fc.integer({ min: -120, max: 120 }), fc.integer(), fc.maxSafeInteger());
const float = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  integer.map((n) => n / 8),
);
const width = oneOf("", "1", "3", "12");
const precision = oneOf("", ".0", ".2");

const printfStart = joined(
  oneOf("%"),
  fc.subarray([..."-+ #0'"]).map((flags) => flags.join("")),
  width,
  precision,
);
const bracesStart = joined(
  oneOf("{:"),
  oneOf("", "<", "^", "=", "*>", "0<", "*="),
  oneOf("", "+", " "),
  oneOf("", "#"),
  oneOf("", "0"),
  width,
);

function outcome(write, text, value) {
  try {
    return write(text, [value]);
  } catch (error) {
    return error.code;
  }
}

test.each([
  [vsprintf, joined(printfStart, oneOf("", "l", "h"), oneOf(..."duoxXb"))],
  [vbraces, joined(bracesStart, oneOf("", ..."dboxXn"), oneOf("}"))],
])("%o writes a safe integer as it does the bigint", (write, texts) => {
  fc.assert(
    fc.property(texts, integer, (text, n) => {
      expect(outcome(write, text, n)).toBe(outcome(write, text, BigInt(n)));
    }),
    many,
  );
});

test.each([
  [vsprintf, printfStart, ""],
  [vbraces, joined(bracesStart, precision), "}"],
])("%o writes a float as it does in capitals", (write, starts, end) => {
  fc.assert(
    fc.property(starts, oneOf(..."efg"), float, (start, type, value) => {
      expect(write(start + type + end, [value])).toBe(
        write(start + type.toUpperCase() + end, [value]).toLowerCase(),
      );
    }),
    many,
  );
});

test.each([
  [vsprintf, joined(printfStart, oneOf("s"))],
  [vbraces, joined(oneOf("{:", "{:>", "{:*^", "{:0"), width, oneOf("}"))],
])("%o writes a string as it does the text of another value", (write, texts) => {
  fc.assert(
    fc.property(texts, fc.boolean(), (text, flag) => write(text, [`${flag}`]) === write(text, [flag])),
  );
});

test("zeroPad writes a bare integer as printf and padStart do", () => {
  fc.assert(
    fc.property(integer, fc.nat(18), (n, size) => {
      expect(zeroPad(size, d).render(n)).toBe(vsprintf("%0*d", [size, BigInt(n)]));
      expect(zeroPad(size, x).render(Math.abs(n))).toBe(Math.abs(n).toString(16).padStart(size, "0"));
    }),
  );
});

test("percent rounds as the exact value does", () => {
  fc.assert(
    fc.property(float.map(Math.abs), fc.nat(16), (value, places) => {
      expect(percent(places).render(value)).toBe(`${plainText(movePoint(exactDecimal(value), 2), places)}%`);
    }),
  );
});

test("fixed writes the same with and without an option", () => {
  fc.assert(
    fc.property(float, fc.nat(17), (value, places) => {
      expect(fixed(places).render(value)).toBe(
        fixed(places, { group: "_" }).render(value).replaceAll("_", ""),
      );
    }),
  );
});
