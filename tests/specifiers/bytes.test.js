import { bytes, fixed, fmt, prec, s, shortest } from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

test.each([
  ["jedec", 1024n, "B KB MB GB TB PB EB ZB YB"],
  ["iec", 1024n, "B KiB MiB GiB TiB PiB EiB ZiB YiB"],
  ["si", 1000n, "B kB MB GB TB PB EB ZB YB"],
])("the %s units", (units, step, names) => {
  const { render } = bytes(shortest, { units });
  for (const [power, name] of names.split(" ").entries())
    expect(render(step ** BigInt(power))).toBe(`1${name}`);
});

test("by default it has one place, trimmed, and counts in 1024s", () => {
  expect([-0, 1023, 2048, -2560].map(bytes().render)).toEqual(["0B", "1023B", "2KB", "-2.5KB"]);
});

test("past the last unit the amount grows", () => {
  expect(bytes().render(1024n ** 9n)).toBe("1024YB");
});

test("inner may have text of its own", () => {
  expect(bytes(fmt`~${fixed(1)} `).render(3072)).toBe("~3.0 KB");
});

test("refuses what is not a count", () => {
  for (const value of [Infinity, Number.NaN, "1", null, 10n ** 400n]) {
    expectError(() => bytes().render(value), "argument", "bytes takes a");
  }
  expectError(() => bytes(s).render(1), "argument", "s takes a string");
});

test("refuses bad parameters", () => {
  expectError(() => bytes({ units: "si" }), "argument", "bytes takes a format");
  expectError(() => bytes(fmt`${shortest}${s}`), "argument", "one argument");
  expectError(() => bytes(undefined, "si"), "argument", "options");
  expectError(() => bytes(undefined, { units: "SI" }), "argument", "units");
});

test("takes a fraction, as an average or a rate is", () => {
  expect([1536.5, 0.25, -1023.99].map((count) => bytes().render(count))).toEqual(["1.5KB", "0.2B", "-1KB"]);
});

test("moves up only where the amount makes a whole unit", () => {
  expect([950, 1023, 950 * 1024].map((count) => bytes(prec(1)).render(count))).toEqual([
    "1000B",
    "1KB",
    "1000KB",
  ]);
});
