import { formatSymbol, sprintf, vsprintf } from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { writtenBy } from "./rows.js";

const writes = writtenBy(sprintf);

describe("integers", () => {
  writes([
    ["%d %i %u", -7, 8, 9, "-7 8 9"],
    ["%+d|% d|%+ d|%+u", 7, 7, 7, 7, "+7| 7|+7|7"],
    ["%06d|%-6d|%-06d|%06.3d", -42, -42, -42, -42, "-00042|-42   |-42   |  -042"],
    ["[%.0d|%+.0d|%#.0o|%#.0x]", 0, 0, 0, 0, "[|+|0|]"],
    ["%#x %#X %#o %#b %#x", 255, 255, 8, 5, 0, "0xff 0XFF 010 0b101 0"],
    ["%#08x|%#.4o", 255, 8, "0x0000ff|0010"],
    ["%'d|%'10d|%'x", -1234567, 1234, 0xabcde, "-1,234,567|     1,234|abcde"],
    ["%d %d %d", 2.9, -2.9, -0.5, "2 -2 0"],
    ["%d %x", 1e21, 2n ** 70n, "1000000000000000000000 400000000000000000"],
    ["%hhd %hhu %hd %hx", 200, -1, 40000, -1, "-56 255 -25536 ffff"],
    ["%u %x %lx %zu", -1, -2, -1, -1n, "4294967295 fffffffe ffffffffffffffff 18446744073709551615"],
  ]);

  test("a negative that does not fit its word is an error", () => {
    expect(sprintf("%x", -(2 ** 31))).toBe("80000000");
    expectError(() => sprintf("%x", -(2 ** 31) - 1), "argument", "fits in 32 bits");
    expectError(() => sprintf("%llu", -(2n ** 63n) - 1n), "argument", "fits in 64 bits");
  });
});

describe("floats", () => {
  writes([
    ["%.0f %.0f %.0f %.2f %.2f", 0.5, 1.5, 2.5, 0.125, 2.675, "0 2 2 0.12 2.67"],
    ["%.1f %.2e %g", 9.96, 9.996, 999999.5, "10.0 1.00e+01 1e+06"],
    ["%f|%.1f|%+.0f", -0, -0.01, 0, "-0.000000|-0.0|+0"],
    ["%.0f", 1e23, "99999999999999991611392"],
    ["%.30f", 0.1, "0.100000000000000005551115123126"],
    ["%e %E", 1e-300, 12345.678, "1.000000e-300 1.234568E+04"],
    ["%g %g %g %G %.0g", 0.0001, 0.00001, 100000, 1e-10, 25, "0.0001 1e-05 100000 1E-10 2e+01"],
    ["%#g %#.0f %#.0e", 1, 1, 1, "1.00000 1. 1.e+00"],
    ["%010.2f|%-8.1f|%'.2f", -Math.PI, 2, 1234567.891, "-000003.14|2.0     |1,234,567.89"],
    ["%06f|%+F|%-5e|", -Infinity, Infinity, Number.NaN, "  -inf|+INF|nan  |"],
    ["%a %A %a %a", 1, 255.5, 0, 5e-324, "0x1p+0 0X1.FFP+7 0x0p+0 0x0.0000000000001p-1022"],
    ["%.0a %.1a %#a %012a", 1.5, 1.03125, 2, -1, "0x2p+0 0x1.0p+0 0x1.p+1 -0x000001p+0"],
    ["%a", 8 - 2 ** -50, "0x1.fffffffffffffp+2"],
  ]);
});

describe("text", () => {
  writes([
    ["%5s|%-5s|%.2s|%05s", "ab", "ab", "abc", "ab", "   ab|ab   |ab|   ab"],
    ["%-5s|%4.3s|%3c", "猫", "猫猫", "👋🏿", "猫   |  猫| 👋🏿"],
    ["%c%c", 65, 0x1f642, "A🙂"],
    ["%s %s %s %s", 1.5, 2n, true, new Date(0), "1.5 2 true 1970-01-01T00:00:00.000Z"],
    ["%s%%%s", "%d", "$&", "%d%$&"],
  ]);
});

describe("which argument", () => {
  writes([
    ["%*d|%*d|%.*f|%.*f", 4, 1, -4, 1, 1, 0.25, -1, 0.25, "   1|1   |0.2|0.250000"],
    ["%2$s %1$s %2$s", "a", "b", "b a b"],
    ["%3$*1$.*2$f", 6, 1, 2, "   2.0"],
    ["%(a b)s %(n)03d", { "a b": "x", n: 7 }, "x 007"],
  ]);
});

test("a Formattable gets the whole placeholder, and no padding", () => {
  const echo = { [formatSymbol]: (spec) => `<${spec}>` };
  expect(sprintf("%20.2f%s%-9d", echo, echo, echo)).toBe("<%20.2f><%s><%-9d>");
});

test.each([
  ["%d", ["1"], "argument", 'argument 1: %d takes a finite number or a bigint, got "1"'],
  ["%s %d", ["a", Number.NaN], "argument", "argument 2: %d takes a finite number or a bigint, got NaN"],
  ["%f", [1n], "argument", "%f takes a number, got 1n"],
  ["%s", [undefined], "argument", "got undefined"],
  ["%5s", [{}], "argument", "got an object"],
  ["%s", [Promise.resolve()], "argument", "got an object (Promise)"],
  ["%c", ["ab"], "argument", "%c takes a code point or one character"],
  ["%c", [0x110000], "argument", "%c takes a code point or one character"],
  ["%*d", [1.5, 1], "argument", "argument 1: %*d takes an integer as its width"],
  ["%s %5d", ["a"], "missing", "argument 2 is missing for %5d"],
  ["%2$s", ["a"], "missing", "argument 2 is missing for %2$s"],
  ["%(n)d", [{}], "missing", 'argument 1: field "n" is missing'],
  ["%(toString)s", [{}], "missing", "toString"],
  ["%s", ["a", "b"], "argument", "too many arguments: the text takes 1, got 2"],
  ["%s", "a", "argument", "takes an array of arguments"],
  [undefined, [], "argument", "got undefined"],
])("vsprintf(%j, %o) is refused", (text, args, code, words) => {
  expectError(() => vsprintf(text, args), code, words);
});

test("sprintf leaves the counting of extra arguments to the compiler", () => {
  expect(sprintf("%s", "a", "b")).toBe("a");
});

test("%r writes any value as repr does", () => {
  expect(vsprintf("%r|%-6r|%.3r|%r", ["a", [1], "abcdef", undefined])).toBe('"a"|[1]   |"ab|undefined');
  expect(vsprintf("%(v)r", [{ v: null }])).toBe("null");
  expectError(() => vsprintf("100% ready", [1]), "syntax", "write %% for a percent sign");
});

test.each(["%j", "got %j here", "%j, %s", "%1$j", "%(a)j\n", "%j %s"])("%j points to json", (text) => {
  expectError(() => vsprintf(text, [{}]), "syntax", "use the json specifier");
});

test("%#g and %a fill their precision with zeros", () => {
  expect(sprintf("%#g %.15a", 1e10, 1)).toBe("1.00000e+10 0x1.000000000000000p+0");
});
