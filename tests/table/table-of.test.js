import fc from "fast-check";
import {
  build,
  d,
  escapingTag,
  field,
  fixed,
  fmt,
  formatSymbol,
  htmlEscaped,
  s,
  table,
  tableOf,
} from "typed-format";
import { describe, expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { expectError } from "../support/errors.js";

const lines = (...all) => all.map((line) => `${line}\n`).join("");
const itself = (row) => row;
const one = (keys, options) => tableOf([{ header: "A", cell: itself, ...keys }], options);

test("a function writes what a field would, in every style", () => {
  const value = oneOf("", "a b c", "=1", "*a*|", "猫\n\x1b[1m", -1.5, 12n, true, new Date(0), {
    [formatSymbol]: () => "-1 km",
  });
  const keys = fc.record({ maxWidth: oneOf(undefined, 3), overflow: oneOf("wrap", "truncate") });
  const options = fc.record({ style: oneOf("plain", "box", "markdown", "csv"), width: oneOf(0, 8) });
  fc.assert(
    fc.property(fc.array(fc.tuple(value), { maxLength: 3 }), keys, options, (rows, more, some) => {
      const byField = table(
        [{ header: "A", cell: field(0, build), footer: field("length", d), ...more }],
        some,
      );
      const byFunction = one({ cell: (row) => row[0], footer: (all) => all.length, ...more }, some);
      expect(byFunction.render(rows)).toBe(byField.render(rows));
    }),
  );
});

test("numbers go right, are never narrowed, and get no guard in CSV", () => {
  expect(one({}, { width: 3 }).render([123456, -1n])).toBe(lines("     A", "123456", "    -1"));
  expect(one({}).render([123, "x"])).toBe(lines("A", "123", "x"));
  expect(one({}, { style: "csv" }).render([-Infinity, -1e21, "-Infinity"])).toBe(
    "A\r\n-Infinity\r\n-1e+21\r\n'-Infinity\r\n",
  );
});

test("a function is called once, with its row alone, and a footer with an array of its own", () => {
  const calls = [];
  const rows = ["b", "a"];
  const cell = (...all) => calls.push(all);
  expect(one({ cell, footer: (all) => all.sort()[0] }).render(rows)).toBe(lines("A", "1", "2", "a"));
  expect([calls, rows]).toEqual([
    [["b"], ["a"]],
    ["b", "a"],
  ]);
});

test("a function's own error stays as it is, and a wrong result is named", () => {
  expect(() => one({ cell: (row) => row.a.b }).render([{}])).toThrow(TypeError);
  expectError(() => one({}).render([1, null]), "argument", 'row 2: column "A": a cell takes a string');
  expectError(() => one({ footer: itself }).render([]), "argument", 'footer: column "A": a cell takes');
});

test("it nests: in a cell, and under a tag", () => {
  const inner = one({}, { header: false });
  expect(one({ cell: (row) => inner.render(row) }).render([[1, 22]])).toBe(lines("A", " 1", "22"));
  expect(one({ cell: fmt`${inner}` }).render([[1, 22]])).toBe(lines("A", " 1", "22"));
  expect(escapingTag(htmlEscaped(s))`<pre>${inner}</pre>`.render(["<"])).toBe("<pre>&lt;\n</pre>");
});

describe("minWidth", () => {
  const pair = (keys, options) =>
    tableOf(
      [
        { header: "A", cell: field(0, s), ...keys },
        { header: "B", cell: field(1, s) },
      ],
      { header: false, ...options },
    );

  test("is the least that a column takes", () => {
    expect(pair({ minWidth: 4 }).render([["a", "b"]])).toBe(lines("a     b"));
    expect(pair({ minWidth: 4, align: "decimal" }).render([["1.5", "b"]])).toBe(lines(" 1.5  b"));
    expect(pair({ minWidth: 4 }, { style: "csv" }).render([["a", "b"]])).toBe("a,b\r\n");
  });

  test("holds while the other columns give way", () => {
    const at = (width) => pair({ minWidth: 7 }, { width }).render([["abcdefghi", "abcdefg"]]);
    expect([16, 14, 1].map(at)).toEqual(
      ["abcdef…  abcdefg", "abcdef…  abcd…", "abcdef…  ab…"].map((line) => lines(line)),
    );
  });

  test("with maxWidth, lines up rows that are written one at a time", () => {
    const row = one({ cell: fixed(1), minWidth: 5, maxWidth: 5, align: "right" }, { header: false });
    expect([1, 123456].map((value) => row.render([value]))).toEqual([lines("  1.0"), lines("1234…")]);
  });
});

test("table still passes over the keys that it does not know", () => {
  expect(table([{ header: "A", cell: s, align: "right", minWidth: 9, id: 1 }]).render(["a"])).toBe(
    lines("A", "a"),
  );
});

test.each([
  [() => one({ aling: "right" }), 'got "aling"'],
  [() => one({ width: 10 }), "tableOf: column 1 takes only the keys header, cell, align, minWidth"],
  [() => one({ minWidth: 1.5 }), "a whole number from 0 as its minWidth"],
  [() => one({ minWidth: 5, maxWidth: 4 }), "at most its maxWidth, 4, got 5"],
  [() => one({ cell: "name" }), "a function or a format as its cell, as from field"],
  [() => one({ footer: 1 }), "a function or a format of all the rows"],
  [() => tableOf([]), "tableOf takes at least one column"],
  [() => table([{ header: "A", cell: itself }]), "tableOf takes a function"],
])("mistake %# is refused", (run, words) => expectError(run, "argument", words));

test.each(["plain", "box", "markdown", "csv"])(
  "a function's number is written as its text is: %s",
  (style) => {
    const numbers = [-1.5, 1e21, -1e-7, Number.NaN, -123456789n];
    for (const maxWidth of [undefined, 4]) {
      const textOf = (cell) =>
        tableOf([{ header: "", cell, align: "left", maxWidth }], { style, formulas: "keep" }).render(numbers);
      expect(textOf((number) => number)).toBe(textOf(String));
    }
  },
);
