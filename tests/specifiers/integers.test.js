import {
  base,
  bin,
  commas,
  d,
  groupInt,
  hex,
  int,
  o,
  oct,
  ords,
  plural,
  prefixBin,
  prefixHex,
  prefixOct,
  u,
  x,
} from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

describe.each([
  ["d", d, "1234", "-1234"],
  ["int", int, "1234", "-1234"],
  ["u", u, "1234"],
  ["o", o, "2322"],
  ["x", x, "4d2"],
  ["base", base(32), "16i", "-16i"],
  ["bin", bin, "10011010010", "-10011010010"],
  ["oct", oct, "2322", "-2322"],
  ["hex", hex, "4d2", "-4d2"],
  ["prefixBin", prefixBin, "0b10011010010", "-0b10011010010"],
  ["prefixOct", prefixOct, "0o2322", "-0o2322"],
  ["prefixHex", prefixHex, "0x4d2", "-0x4d2"],
  ["commas", commas, "1,234", "-1,234"],
  ["groupInt", groupInt(1, "$&"), "1$&2$&3$&4", "-1$&2$&3$&4"],
  ["ords", ords, "1234th", "-1234th"],
])("%s", (_, specifier, positive, negative) => {
  test("writes a number and a bigint alike", () => {
    expect([1234, 1234n].map(specifier.render)).toEqual([positive, positive]);
    expect(specifier.render(2 ** 90)).toBe(specifier.render(2n ** 90n));
  });

  test(negative ? "puts the minus first" : "refuses a negative", () => {
    for (const value of [-1234, -1234n]) {
      if (negative) expect(specifier.render(value)).toBe(negative);
      else expectError(() => specifier.render(value), "argument", "from 0");
    }
  });

  test("has no negative zero", () => {
    expect(specifier.render(-0)).toBe(specifier.render(0n));
  });

  test("refuses what is not an integer", () => {
    for (const value of [0.1, Number.NaN, Infinity, "12", true, null, undefined, [1], new Date(0)]) {
      expectError(() => specifier.render(value), "argument", "an integer");
    }
  });
});

test.each([1, 37, 2.5, Number.NaN, "16", undefined])("base refuses the radix %j", (radix) => {
  expectError(() => base(radix), "argument", "from 2 to 36");
});

test("groupInt refuses bad parameters", () => {
  for (const size of [0, -3, 1.5, "3"]) expectError(() => groupInt(size, ","), "argument", "size");
  expectError(() => groupInt(10_001, ","), "limit");
  expectError(() => groupInt(3), "argument", "separator");
});

test("plural takes its first word for exactly 1", () => {
  const mice = plural("mouse", "mice");
  expect([1, 1n].map(mice.render)).toEqual(["mouse", "mouse"]);
  expect(new Set([0, -1, 1.5, 2n, Number.NaN].map(mice.render))).toEqual(new Set(["mice"]));
  expectError(() => mice.render("1"), "argument", "plural takes a number");
  expectError(() => plural("mouse"), "argument", "plural takes a string");
  expectError(() => plural(1, "mice"), "argument", "plural takes a string");
});
