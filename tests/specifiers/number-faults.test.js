// The faults that formatting libraries are known for, a group for each kind.
import fc from "fast-check";
import {
  bytes,
  commas,
  d,
  e,
  expt,
  f,
  fixed,
  float,
  g,
  groupInt,
  hex,
  ords,
  percent,
  prec,
  prefixBin,
  prefixHex,
  scifmt,
  shortest,
  zeroPad,
} from "typed-format";
import { describe, expect, test } from "vitest";

const gives = (rows) =>
  test.each(rows.map(([format, value, text]) => [value, text, format]))("%s is %j", (value, text, format) => {
    expect(format.render(value)).toBe(text);
  });

describe("a carry is not lost in rounding", () => {
  gives([
    [fixed(1), 19.96, "20.0"],
    [fixed(3), 0.9996, "1.000"],
    [f, 99.9999996, "100.000000"],
    [e, 9.9999996e-3, "1.000000e-2"],
    [expt(0), 9.6, "1e1"],
    [prec(2), 9.96, "10"],
    [prec(2), 0.996, "1.0"],
    [percent(1), 0.99996, "100.0%"],
    [fixed(0, { group: "," }), 999.5, "1,000"],
    [scifmt("fixed", 1), "99999999999999999999.95", "100000000000000000000.0"],
  ]);
});

describe("no exponent leaks into fixed or grouped output", () => {
  gives([
    [fixed(1), 2e21, "2000000000000000000000.0"],
    [fixed(10), 4e-10, "0.0000000004"],
    [fixed(9, { rounding: "halfExpand" }), 1.5e-9, "0.000000002"],
    [fixed(0, { group: " " }), 1e22, "10 000 000 000 000 000 000 000"],
    [percent(6), 1e-8, "0.000001%"],
    [commas, -5e21, "-5,000,000,000,000,000,000,000"],
  ]);

  test("at any magnitude", () => {
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
        expect(fixed(2, { group: "," }).render(number)).toMatch(/^-?\d{1,3}(,\d{3})*\.\d\d$/);
      }),
    );
  });
});

describe("a big integer loses no digit", () => {
  gives([
    [d, 1e23, "99999999999999991611392"],
    [d, 2 ** 63, "9223372036854775808"],
    [commas, 9007199254740993n, "9,007,199,254,740,993"],
    [hex, 2n ** 64n - 1n, "ffffffffffffffff"],
    [ords, 10n ** 20n + 2n, "100000000000000000002nd"],
  ]);
});

describe("a minus is not counted as a digit", () => {
  gives([
    [commas, -100, "-100"],
    [commas, -100000n, "-100,000"],
    [groupInt(4, "_"), -1000, "-1000"],
    [fixed(1, { group: "," }), -123, "-123.0"],
    [fixed(0, { group: ",", sign: "always" }), 123456, "+123,456"],
    [prec(3), -1.234, "-1.23"],
  ]);
});

describe("zeros never stand before the sign", () => {
  gives([
    [zeroPad(4, d), -7, "-007"],
    [zeroPad(6, fixed(1, { sign: "always" })), 2, "+002.0"],
    [zeroPad(7, prefixHex), -10, "-0x000a"],
    [zeroPad(6, prefixBin), 2, "0b0010"],
    [zeroPad(8, expt(1)), -0.05, "-05.0e-2"],
  ]);
});

describe("a zero and an infinity keep their sign", () => {
  gives([
    [f, -0, "-0.000000"],
    [e, -0, "-0.000000e0"],
    [g, -0, "-0.000000"],
    [float, -0, "-0.0"],
    [fixed(0), -0.4, "-0"],
    [fixed(2, { trim: true }), -0.001, "-0"],
    [fixed(0, { negativeZero: false }), -0, "0"],
    [fixed(0, { negativeZero: false }), -Infinity, "-Infinity"],
    [fixed(0, { sign: "always", group: "," }), Infinity, "+Infinity"],
    [fixed(0, { sign: "always" }), Number.NaN, "NaN"],
    [zeroPad(11, shortest), -Infinity, "  -Infinity"],
  ]);
});

describe("a unit is picked after rounding", () => {
  gives([
    [bytes(), 1024 ** 3 - 1, "1GB"],
    [bytes(), 1 - 1024 ** 2, "-1MB"],
    [bytes(), 1024 ** 2 - 100, "1023.9KB"],
    [bytes(fixed(1), { units: "si" }), 999_960, "1.0MB"],
    [bytes(fixed(0, { group: "," }), { units: "iec" }), 1024 ** 2 - 1, "1MiB"],
  ]);

  test("just below every unit", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 5 }), fc.nat(1e6), fc.nat(3), (power, less, places) => {
        const text = bytes(fixed(places)).render(Math.max(1024 ** power - less, 0));
        expect(Number.parseFloat(text)).toBeLessThan(1024);
      }),
    );
  });
});

describe("the teens end in th", () => {
  gives([
    [ords, 11, "11th"],
    [ords, 111, "111th"],
    [ords, 101, "101st"],
    [ords, -112, "-112th"],
    [ords, 1000013n, "1000013th"],
    [ords, 123, "123rd"],
  ]);
});
