import fc from "fast-check";
import { contramap, d, field, fixed, fmt, lit, maybe, s, shortest, table, widthOf } from "typed-format";
import { describe, expect, test } from "vitest";
import { narrowed } from "../../src/table/widths.ts";
import { oneOf } from "../support/arbitraries.js";
import { expectError } from "../support/errors.js";
import { pieces, textOf } from "../text/samples.js";

const lines = (...all) => all.map((line) => `${line}\n`).join("");
const texts = (options, ...more) =>
  table(
    more.map((keys, at) => ({ header: "ABC"[at], cell: field(at, s), ...keys })),
    { header: false, ...options },
  );
const wraps = { overflow: "wrap" };

describe("width", () => {
  test("is taken from the widest column, and of equals from the last", () => {
    const at = (width) => texts({ width }, {}, {}).render([["abcdefg", "abcde"]]);
    expect([14, 13, 11, 10, 1].map(at)).toEqual(
      ["abcdefg  abcde", "abcde…  abcde", "abcd…  abc…", "abc…  abc…", "ab…  ab…"].map((line) => lines(line)),
    );
  });

  test("of 0, as a terminal with no size has, sets no limit", () => {
    for (const style of ["plain", "box"])
      expect(texts({ width: 0, style }, {}).render([["abcdefg"]])).toContain("abcdefg");
  });

  test("gives what taking one at a time would", () => {
    const columns = fc.array(fc.tuple(fc.nat(12), fc.nat(8)), { maxLength: 5 });
    fc.assert(
      fc.property(columns, fc.nat(30), (pairs, excess) => {
        const widths = pairs.map(([width]) => width);
        const leastAt = (at) => pairs[at][1];
        const left = [...widths];
        for (let n = 0; n < excess; n++) {
          const yielding = left.map((width, at) => (width > leastAt(at) ? width : 0));
          if (yielding.some(Boolean)) left[yielding.lastIndexOf(Math.max(...yielding))]--;
        }
        expect(narrowed(widths, excess, leastAt)).toEqual(left);
      }),
    );
  });

  test("counts the rules of a box, and the gaps of a plain table", () => {
    const row = [["abcdef", "abcdef"]];
    expect(texts({ width: 16, style: "box" }, {}, {}).render(row)).toContain("│ abcd… │ abc… │");
    expect(texts({ width: 11, gap: 0 }, {}, {}).render(row)).toBe(lines("abcdefabcd…"));
  });

  test("narrows no numbers, however they are aligned, and no decimals", () => {
    const narrow = texts(
      { width: 1 },
      { cell: field(0, d), align: "left" },
      { align: "decimal" },
      { align: "right" },
    );
    expect(narrow.render([[123456, "1.2345", "123456"]])).toBe(lines("123456  1.2345  12…"));
  });

  test("is left unused by Markdown and CSV", () => {
    for (const style of ["markdown", "csv"])
      expect(texts({ width: 3, header: true, style }, wraps).render([["abc def"]])).toContain("abc def");
  });

  test("holds for any cells, and every line of a box is as wide as the others", () => {
    const cell = fc
      .array(fc.oneof(pieces.map(textOf), oneOf("\n", "\t", " ", "1.5")), { maxLength: 4 })
      .map((all) => all.join(""));
    const column = (...aligns) =>
      fc.record({
        header: cell,
        footer: fc.option(cell, { nil: undefined }),
        align: oneOf(...aligns),
        overflow: oneOf("truncate", "wrap"),
        maxWidth: fc.option(fc.integer({ min: 1, max: 9 }), { nil: undefined }),
      });
    const rows = fc.array(fc.tuple(cell, cell), { maxLength: 3 });
    const columns = fc.tuple(column("left", "right"), column("center", "decimal"));
    fc.assert(
      fc.property(rows, columns, fc.integer({ min: 13, max: 40 }), (rows, [first, second], width) => {
        const widthsIn = (style) =>
          texts({ width, style, header: true }, first, second)
            .render(rows)
            .split("\n")
            .slice(0, -1)
            .map(widthOf);
        expect(new Set(widthsIn("box")).size).toBe(1);
        if (second.align !== "decimal")
          expect(Math.max(...widthsIn("box"), ...widthsIn("plain"))).toBeLessThanOrEqual(width);
      }),
    );
  });
});

describe("a column that wraps", () => {
  test("keeps its width, and wraps its header and its footer too", () => {
    const column = { ...wraps, maxWidth: 5, header: "Big cat", footer: "The end" };
    expect(texts({ header: true }, column, {}).render([["abc def", "|"]])).toBe(
      lines("Big    B", "cat", "abc    |", "def", "The", "end"),
    );
  });

  test("is wrapped once, at its last width", () => {
    expect(texts({ width: 5 }, { ...wraps, maxWidth: 8 }).render([["aa bb cc dd"]])).toBe(
      lines("aa bb", "cc dd"),
    );
  });

  test("keeps a colour off its neighbour, and makes room for a wider grapheme", () => {
    expect(texts({}, { ...wraps, maxWidth: 1 }, {}).render([["\x1b[1ma東", "|"]])).toBe(
      lines("\x1b[1ma\x1b[0m   |", "\x1b[1m東\x1b[0m"),
    );
  });
});

describe("decimals", () => {
  const column = (keys, rows) => table([{ header: "N", cell: s, align: "decimal", ...keys }]).render(rows);

  test("line up at the first point after a digit, the last digit, or the end", () => {
    expect(
      column({ footer: "∑ 3.0" }, ["v. 1.2.3", "12 kg", "n/a", "", "\x1b[31m猫7\x1b[0m", "1.5\n10"]),
    ).toBe(
      lines("       N", "v. 1.2.3", "  12 kg", " n/a", "", " \x1b[31m猫7\x1b[0m", "   1.5", "  10", " ∑ 3.0"),
    );
  });

  test("go right under a wide header", () => {
    expect(column({ header: "Weight", cell: maybe(shortest, "-") }, [1.25, 10, null])).toBe(
      lines("Weight", "  1.25", " 10", "  -"),
    );
  });

  test("stay whole and within a maxWidth", () => {
    expect(column({ maxWidth: 5 }, ["1234", "0.125", "7"])).toBe(lines("    N", "1234", "0.125", "   7"));
  });
});

describe("a footer", () => {
  const sum = contramap((rows) => rows.reduce((total, row) => total + row[1], 0), fixed(1));
  const bill = (options) => texts(options, { footer: "=All" }, { cell: field(1, d), footer: sum }, {});
  const rows = [
    ["a", 1, "x"],
    ["b", -30, "y"],
  ];

  test("is the last row of every style, from rows that can be walked once", () => {
    expect(bill().render(rows.values())).toBe(lines("a         1  x", "b       -30  y", "=All  -29.0"));
    expect(bill({ style: "csv" }).render(rows.values())).toBe("a,1,x\r\nb,-30,y\r\n'=All,-29.0,\r\n");
  });

  test("has one rule above it in a box, even with no rows", () => {
    expect(texts({ style: "box", header: true }, { footer: lit("z") }).render([])).toBe(
      lines("┌───┐", "│ A │", "├───┤", "│ z │", "└───┘"),
    );
  });

  test("can't change the rows of the caller, or of another footer", () => {
    const last = { footer: contramap((all) => all.pop()[0], s) };
    expect(texts({}, last, { ...last, cell: field(0, s) }).render(rows)).toContain("b  b\nb  b");
    expect(rows).toHaveLength(2);
  });

  test("is named in an error", () => {
    expectError(() => texts({}, { footer: d }).render([]), "argument", 'footer: column "A": d takes');
  });
});

describe("a value can't command the terminal", () => {
  const cell = (text) =>
    texts({}, {})
      .render([[text]])
      .slice(0, -1);

  test.each([
    ["\x1b[2J\x1b[H", "\\x1b[2J\\x1b[H"],
    ["\x9b2J\b\0", "\\x9b2J\\x08\\x00"],
    ["\x1b]52;c;aGk=\x07", "\\x1b]52;c;aGk=\\x07"],
    ["\x1b]8;;file:///a", "\\x1b]8;;file:///a"],
    ["\x1b]8;;a\nb\x07", "\\x1b]8;;a\nb\\x07"],
    ["\x1b[>4;2m", "\\x1b[>4;2m"],
    ["a\u202eb\u2028", "a\\u202eb\\u2028"],
    ["\x1b\x1b[Kc", "\\x1bc"],
    ["\x1b[01;31m\x1b[Ka\x1b[m\x1b[K", "\x1b[01;31ma\x1b[m"],
    ["\x1b[31ma\x1b(B\x1b[m", "\x1b[31ma\x1b[m"],
    ["\x1b[31ma\x1b[m\x0f\x1b[0K", "\x1b[31ma\x1b[m"],
    ["\x1b(0\x0e\x1b[1K\x1b[2K", "\\x1b(0\\x0e\\x1b[1K\\x1b[2K"],
    ["\x9b38;5;9ma\x9b0m", "\x9b38;5;9ma\x9b0m"],
    ["\x9d8;id=1;a\x9cb\x9d8;;\x9c", "\x9d8;id=1;a\x9cb\x9d8;;\x9c"],
  ])("%j", (text, wanted) => expect(cell(text)).toBe(wanted));

  test.each(["38;05;0", "38;2;9;0", "1;0:1", "31;39:1"])("the colour %s is closed", (codes) => {
    expect(cell(`\x1b[${codes}ma`)).toBe(`\x1b[${codes}ma\x1b[0m`);
  });

  test("nor can a header or a footer", () => {
    expect(texts({ header: true }, { header: "\x07", footer: "\x1bc" }).render([])).toBe(
      lines("\\x07", "\\x1bc"),
    );
  });
});

test.each([
  [() => texts({ width: -1 }, {}), "as its width"],
  [() => texts({ gap: "  " }, {}), "as its gap"],
  [() => texts({ delimiter: "|" }, {}), "as its delimiter"],
  [() => texts({ bom: 1 }, {}), "as its bom"],
  [() => texts({ formulas: false }, {}), "as its formulas"],
  [() => texts({}, { overflow: "hidden" }), "as its overflow"],
  [() => texts({}, { ...wraps, maxWidth: 0 }), "from 1 as its maxWidth"],
  [() => texts({}, { footer: 1 }), "column 1: footer takes a string, or a format"],
  [() => texts({}, { footer: fmt`${d}${d}` }), "a format of one argument"],
])("mistake %# is refused", (run, words) => expectError(run, "argument", words));
