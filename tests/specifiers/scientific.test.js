import { sci, scifmt } from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

test.each([
  [0, "0.0"],
  [0.3, "0.3"],
  ["+.250", "0.25"],
  ["-0", "-0.0"],
  ["9999999.", "9999999.0"],
  ["99E-3", "9.9e-2"],
  [-(10n ** 20n) - 1n, "-1.00000000000000000001e20"],
  [-Infinity, "-Infinity"],
])("sci writes %s as %s", (value, text) => {
  expect([sci.render(value), scifmt("generic").render(value)]).toEqual([text, text]);
});

test.each([
  ["fixed", undefined, "3e-9", "0.000000003"],
  ["fixed", 0, "6.5", "6"],
  ["fixed", 2, 2.675, "2.68"],
  ["exponent", undefined, 1200, "1.2e3"],
  ["exponent", 0, "95", "1e2"],
  ["generic", 1, "0.25", "0.2"],
  ["generic", 1, "0.025", "2.5e-2"],
])("scifmt(%s, %s) writes %s as %s", (notation, places, value, text) => {
  expect(scifmt(notation, places).render(value)).toBe(text);
});

test.each([[""], ["."], [" 1"], ["1\n"], ["1e"], ["1,000"], ["0x10"], ["NaN"], [null], [true], [["1"]]])(
  "refuses %j",
  (value) => expectError(() => sci.render(value), "argument", "a decimal string"),
);

test("an exponent may reach the limit, on either side", () => {
  expect(["2e100000", "2e-100000"].map(sci.render)).toEqual(["2.0e100000", "2.0e-100000"]);
  for (const value of ["2e100001", "2e-100001"]) expectError(() => sci.render(value), "limit", "exponent");
});

test("scifmt refuses bad parameters", () => {
  expectError(() => scifmt("Fixed"), "argument", '"fixed" or "exponent" or "generic"');
  expectError(() => scifmt("fixed", -1), "argument", "places");
  expectError(() => scifmt("fixed", 10_001), "limit");
});
