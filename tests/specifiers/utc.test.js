import { runInNewContext } from "node:vm";
import { utc } from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

test.each([
  ["2030-06-01T00:00:00+02:00", "2030-05-31 22:00:00 UTC"],
  ["2030-06-01T00:00:10.020Z", "2030-06-01 00:00:10.02 UTC"],
  ["1969-12-31T23:59:59.999Z", "1969-12-31 23:59:59.999 UTC"],
  ["0042-01-01T00:00:00Z", "0042-01-01 00:00:00 UTC"],
  ["-000042-01-01T00:00:00Z", "-0042-01-01 00:00:00 UTC"],
  ["+012345-01-01T00:00:00Z", "12345-01-01 00:00:00 UTC"],
])("%s is %s", (iso, text) => {
  expect(utc.render(new Date(iso))).toBe(text);
});

test("takes another realm's date", () => {
  expect(utc.render(runInNewContext("new Date(1000)"))).toBe("1970-01-01 00:00:01 UTC");
});

test("refuses what is not a valid date", () => {
  for (const value of [0, "2030-06-01", null, {}]) expectError(() => utc.render(value), "argument", "a Date");
  expectError(() => utc.render(new Date("soon")), "argument", "Invalid Date");
});
