// Expected texts of Python's own specs are CPython's.
import fc from "fast-check";
import { braces, formatSymbol, fromBraces, vbraces } from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { writtenBy } from "./rows.js";

const writes = writtenBy(braces);

describe("layout", () => {
  writes([
    ["{:4}|{:4}|{:^5}|{:*>4}", "a", 1, "ab", "a", "a   |   1| ab  |***a"],
    ["{:=+6d}|{:*=6d}|{:06d}|{:<06d}", 42, -42, -42, 42, "+   42|-***42|-00042|420000"],
    ["{:.2}|{:5.1s}|{:03}", "abc", "abc", "a", "ab|a    |a00"],
    ["{:<4}|{:猫>6}|{:🙂<3}", "猫", "a", "b", "猫  |猫猫 a|b🙂"],
    ["{{{}}} {}", 1, "{}", "{1} {}"],
  ]);
});

describe("integers", () => {
  writes([
    ["{:#x} {:#X} {:#o} {:#b}", -255, 255, 8, 5, "-0xff 0XFF 0o10 0b101"],
    ["{:,d} {:_x} {:#011_b}", -1234567, 0xabcde, 5, "-1,234,567 a_bcde 0b0000_0101"],
    ["{:08,d}|{:09,d}|{:08,d}", 1234, 1234, -1234, "0,001,234|0,001,234|-001,234"],
    ["{:d} {:,}", 1e21, 10n ** 21n, "1000000000000000000000 1,000,000,000,000,000,000,000"],
    ["{:c}|{:3c}|{: d}|{:n}", 65, 66, 1, 1234567, "A|  B| 1|1234567"],
  ]);
});

describe("floats", () => {
  writes([
    ["{} {} {} {:,}", 1, 1e21, -0, 1234.5, "1 1e+21 0 1,234.5"],
    ["{:.3} {:.3} {:.3} {:.1}", 1, 100, 0.00001, 0.25, "1.0 1e+02 1e-05 0.2"],
    ["{:.2f} {:.0f} {:#.0f} {:,.1f}", 2.675, 2.5, 1, 9999.96, "2.67 2 1. 10,000.0"],
    ["{:e} {:.1E} {:g} {:G}", 0, 12345, 1e6, 1e-7, "0.000000e+00 1.2E+04 1e+06 1E-07"],
    ["{:.1%} {:.0%} {:%}", 0.1234, 0.285, Infinity, "12.3% 28% inf%"],
    ["{:.1f} {:z.1f} {:z.1f}", -0.01, -0.01, -0.1, "-0.0 0.0 -0.1"],
    ["{:06f}|{:+F}|{:*>5f}", -Infinity, Infinity, Number.NaN, "  -inf|+INF|**nan"],
  ]);
});

describe("which value", () => {
  writes([
    ["{1} {0} {1}", "a", "b", "b a b"],
    ["{} {} {0}", "a", "b", "a b a"],
    ["{} {name}", 1, { name: "x" }, "1 x"],
    ["{a.b[1]} {a[c.d]} {.length}", "abc", { a: { b: [1, 2], "c.d": 3 } }, "2 3 3"],
    ["{:{}.{}f}|{n:{w}}", 1, 6, 2, { n: 7, w: 3 }, "  1.00|  7"],
    ["{!r} {!r:>6} {!s:4}|", "a", [1], 2, '"a"    [1] 2   |'],
  ]);
});

test("a Formattable gets the text after the colon, whether or not it is Python's", () => {
  const echo = { [formatSymbol]: (spec) => `<${spec}>` };
  expect(braces("{0}{0:>9d}{0:%H:%M}{0:{w}d}", echo, { w: 4 })).toBe("<><>9d><%H:%M><4d>");
});

test("a name finds inherited getters and values, and nothing that leads to code", () => {
  class Item {
    get label() {
      return "got";
    }
    method() {
      throw new Error("called");
    }
  }
  expect(braces("{label} {0.kind}", Object.create({ kind: "k" }), new Item())).toBe("got k");
  for (const name of ["method", "constructor", "__proto__", "toString", "label.constructor.name"]) {
    expectError(() => vbraces(`{${name}}`, [new Item()]), "missing", name);
  }
});

test.each([
  ["{}", [null], "argument", "argument 1: {} takes a string, number, bigint, boolean, Date or Formattable"],
  ["{:d}", [1.5], "argument", "{:d} takes an integer, got 1.5"],
  ["{:s}", [1], "argument", "{:s} takes a string, got 1"],
  ["{:+}", ["a"], "argument", "{:+} takes a number"],
  ["{:.1f}", [1n], "argument", "got 1n"],
  ["{a.b:d}", [{ a: { b: "x" } }], "argument", 'argument 1: field "a.b": {a.b:d} takes an integer'],
  ["{:{}}", [1, -1], "argument", "argument 2: {:{}} takes a whole number from 0 as its width"],
  ["ab {:%Y}", [1], "syntax", "unknown spec :%Y at column 4"],
  ["{} {}", [1], "missing", "argument 2 is missing for {}"],
  ["{a[2]}", [{ a: [] }], "missing", 'field "a.2" is missing'],
  ["{}", [1, 2], "argument", "too many arguments"],
])("vbraces(%j, %o) is refused", (text, args, code, words) => {
  expectError(() => vbraces(text, args), code, words);
});

test("the fast path for bare fields agrees with the general writers", () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.string(), fc.double(), fc.maxSafeInteger()),
      fc.maxSafeInteger(),
      (any, integer) => {
        expect(braces("{} {:d}", any, integer)).toBe(braces("{:<} {:<d}", any, integer));
      },
    ),
  );
});

test("a key in brackets may hold a colon or an exclamation mark", () => {
  const record = { "dc:title": "x", "a!b": 7, "w:": 3 };
  expect(vbraces("{0[dc:title]!r:>4} {0[a!b]:0{0[w:]}d} {0[dc:title]:[<2}", [record])).toBe(' "x" 007 x[');
});

test("a text that is like a date pattern takes an instant, as that does", () => {
  const { render } = fromBraces("{when}", { like: "{when:%F}" });
  expect(render({ when: { epochMilliseconds: 0 } })).toBe("1970-01-01T00:00:00.000Z");
});
