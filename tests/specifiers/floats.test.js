import fc from "fast-check";
import { e, expt, f, fixed, float, g, percent, prec, shortest } from "typed-format";
import { describe, expect, test } from "vitest";
import { hardCase, scaled, significant, withPoint } from "../digits/oracle.js";
import { expectError } from "../support/errors.js";

const all = { f, e, g, shortest, float, fixed: fixed(2), percent: percent(2), expt: expt(2), prec: prec(2) };

describe.each(Object.entries(all))("%s", (name, specifier) => {
  test("refuses what is not a number", () => {
    for (const value of [1n, "1", null, undefined, true, [1]]) {
      expectError(() => specifier.render(value), "argument", `${name} takes a number`);
    }
  });

  test("spells what is not finite as JavaScript does", () => {
    const due = ["NaN", "Infinity", "-Infinity"].map((word) => (name === "percent" ? `${word}%` : word));
    expect([Number.NaN, Infinity, -Infinity].map(specifier.render)).toEqual(due);
  });
});

test.each(Object.entries({ fixed, percent, expt, prec }))(
  "%s refuses a bad count when built",
  (name, make) => {
    for (const count of [-1, 0.5, Number.NaN, "2", 2n, undefined])
      expectError(() => make(count), "argument", name);
    expectError(() => make(10_001), "limit", name);
    expect(make(10_000).render(1).length).toBeGreaterThan(10_000);
  },
);

test("fixed, percent and expt round the stored value as BigInt division does", () => {
  fc.assert(
    fc.property(hardCase, ([magnitude, places]) => {
      expect(fixed(places).render(-magnitude)).toBe(`-${withPoint(scaled(magnitude, places), places)}`);
      expect(percent(places).render(magnitude)).toBe(`${withPoint(scaled(magnitude, places + 2), places)}%`);
      const [digits, exponent] = significant(magnitude, places + 1);
      expect(expt(places).render(magnitude)).toBe(`${withPoint(digits, places)}e${exponent}`);
    }),
  );
});

test("f and e have six places", () => {
  expect([f.render(-2 / 3), e.render(-2 / 3)]).toEqual(["-0.666667", "-6.666667e-1"]);
});

test("g and prec are plain for 0, and from 0.1 to below 1e7", () => {
  const values = [0, 0.0999, 0.1, -9999999, 1e7];
  expect(values.map(g.render)).toEqual([
    "0.000000",
    "9.990000e-2",
    "0.100000",
    "-9999999.000000",
    "1.000000e7",
  ]);
  expect(values.map(prec(3).render)).toEqual(["0.00", "9.99e-2", "0.100", "-10000000", "1.00e7"]);
  expectError(() => prec(0), "argument", "from 1");
});

test("shortest and float lose nothing", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
      expect(shortest.render(number)).toBe(`${number}`);
      expect(float.render(number)).toMatch(/^-?\d+\.\d+(e-?\d+)?$/);
      expect(Number(float.render(number))).toBe(number);
    }),
  );
});

test("float has an exponent below 1e-6 and from 1e21", () => {
  expect([0, 2e-6, 2.5e-7, 300, 2e21].map(float.render)).toEqual([
    "0.0",
    "0.000002",
    "2.5e-7",
    "300.0",
    "2.0e21",
  ]);
});

describe("the options of fixed and percent", () => {
  test.each([
    [{ group: "'" }, 12345.678, "12'345.68", "1'234'567.80%"],
    [{ sign: "always" }, 0, "+0.00", "+0.00%"],
    [{ trim: true }, 20.1, "20.1", "2010%"],
    [{ trim: true, group: "." }, 1000, "1.000", "100.000%"],
    [{ negativeZero: false }, -0.004, "0.00", "-0.40%"],
    [{ negativeZero: false, sign: "always" }, -1e-9, "+0.00", "+0.00%"],
    [{ rounding: "halfExpand" }, -2.675, "-2.68", "-267.50%"],
    [{ rounding: "halfEven", sign: "auto", group: undefined }, 2.675, "2.67", "267.50%"],
  ])("%j on %d", (options, value, plain, percentage) => {
    expect([fixed, percent].map((make) => make(2, options).render(value))).toEqual([plain, percentage]);
  });

  test("halfExpand rounds as Intl does", () => {
    fc.assert(
      fc.property(fc.integer(), fc.nat(4), (integer, places) => {
        const value = Number(`${integer}5e-${places + 1}`);
        const intl = new Intl.NumberFormat("en", {
          minimumFractionDigits: places,
          maximumFractionDigits: places,
        });
        expect(fixed(places, { rounding: "halfExpand", group: "," }).render(value)).toBe(intl.format(value));
      }),
    );
  });

  test.each([
    [null],
    [","],
    [{ group: true }],
    [{ sign: "+" }],
    [{ trim: 1 }],
    [{ negativeZero: 0 }],
    [{ rounding: "up" }],
  ])("refuses %j", (options) => {
    expectError(() => fixed(1, options), "argument", "fixed takes");
    expectError(() => percent(1, options), "argument", "percent takes");
  });
});
