import fc from "fast-check";
import stringWidth from "string-width";
import { blockList, d, field, fmt, maybe, s, same, table } from "typed-format";
import { describe, expect, test } from "vitest";
import { columns } from "../../src/text/columns.ts";
import { expectError } from "../support/errors.js";
import { pieces, textOf } from "../text/samples.js";

const lines = (...all) => all.map((line) => `${line}\n`).join("");
const pair = (options, more) =>
  table(
    [
      { header: "A", cell: field(0, s), ...more },
      { header: "B", cell: field(1, s) },
    ],
    options,
  );

test("every line of a box table has the same width", () => {
  const cell = fc
    .array(fc.oneof(pieces.map(textOf), fc.constantFrom("\n", "\r\n", "\r", "\t")), { maxLength: 4 })
    .map((texts) => texts.join(""));
  const column = fc.record({
    align: fc.constantFrom(undefined, "right", "center"),
    maxWidth: fc.option(fc.nat(6), { nil: undefined }),
  });
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell), { maxLength: 4 }), column, (rows, more) => {
      const text = pair({ style: "box" }, more).render(rows);
      expect(text).not.toMatch(/[\t\r]/);
      expect(
        new Set(
          text
            .trimEnd()
            .split("\n")
            .map((line) => columns(line)),
        ).size,
      ).toBe(1);
    }),
  );
});

test("another measure agrees on CJK, emoji and colours", () => {
  const text = pair({ style: "box" }).render([
    ["抹茶ラテ", "👩‍🚀"],
    ["\x1b[31mé", "a\tb"],
  ]);
  expect(
    new Set(
      text
        .trimEnd()
        .split("\n")
        .map((line) => stringWidth(line)),
    ).size,
  ).toBe(1);
});

describe("the plain style", () => {
  test("ends no line with padding, and keeps a value's own spaces", () => {
    expect(
      pair().render([
        ["long", ""],
        ["", "x "],
        ["", ""],
      ]),
    ).toBe(lines("A     B", "long", "      x ", ""));
  });

  test("gives a cell several lines, and none for its last line break", () => {
    const list = table([
      { header: "All\nitems", cell: blockList(s) },
      { header: "N", cell: field("length", d) },
    ]);
    expect(list.render([["a", "b"]])).toBe(lines("All    N", "items", "- a    2", "- b"));
  });

  test("centres, and truncates each line and the header", () => {
    const narrow = table([{ header: "Header", cell: s, align: "center", maxWidth: 5 }]);
    expect(narrow.render(["a\nabcdefg"])).toBe(lines("Head…", "  a", "abcd…"));
  });
});

test("a column is aligned right only for a field of numbers, in each set of rows", () => {
  const first = (cell, rows) =>
    table([{ header: "wide", cell }])
      .render(rows)
      .split("\n")[1];
  const any = field("a", maybe(undefined, "-"));
  expect(first(any, [{}, { a: 1n }])).toBe("   -");
  expect(first(any, [{ a: 1 }, { a: "x" }])).toBe("1");
  expect(first(any, [{}])).toBe("-");
  expect(first(field("a", field("b", fmt`${d}%`)), [{ a: { b: 1 } }])).toBe("  1%");
  expect([first(d, [1]), first(same`#${field("a", d)}`, [{ a: 1 }])]).toEqual(["1", "#1"]);
});

describe("nothing leaks out of a cell", () => {
  const cellsOf = (text) =>
    pair({ header: false })
      .render([[text, "|\n|"]])
      .split(/ +\|\n/)
      .slice(0, 2);

  test("an open colour or link is closed, and goes on in the cell's next line", () => {
    expect(cellsOf("\x1b[1;38;5;0ma\n\x1b[22mb")).toEqual([
      "\x1b[1;38;5;0ma\x1b[0m",
      "\x1b[1;38;5;0m\x1b[22mb\x1b[0m",
    ]);
    const [link, end] = ["\x1b]8;;file:///a\x07", "\x1b]8;;\x1b\\"];
    expect(cellsOf(`${link}a\nb${end}`)).toEqual([`${link}a${end}`, `${link}b${end}`]);
  });

  test.each(["\x1b[31ma\x1b[39m", "\x1b[4:3;48;2;0;0;0ma\x1b[4:0;49m", "\x1b[1ma\x1b[m", "\x1b[7ma\x1b[;m"])(
    "%j stays as it is",
    (text) => {
      expect(cellsOf(`${text}\nb`)).toEqual([text, "b"]);
    },
  );
});

test("a box without a header has no rule under one", () => {
  expect(pair({ style: "box", header: false }).render([["a", ""]])).toBe(
    lines("┌───┬──┐", "│ a │  │", "└───┴──┘"),
  );
});

test("Markdown shows the alignment, keeps literal markup, and cuts before it escapes", () => {
  const report = table(
    [
      { header: "user_id", cell: field(0, fmt`**${s}**|`), align: "center" },
      { header: "*", cell: field(1, s), maxWidth: 3 },
    ],
    { style: "markdown" },
  );
  expect(report.render([["_a", "**b**\nc"]])).toBe(
    lines("|  user_id  | \\*         |", "| :-------: | ---------- |", "| **\\_a**\\| | \\*\\*…<br>c |"),
  );
});

test("CSV is never padded or cut", () => {
  expect(pair({ style: "csv" }, { maxWidth: 1 }).render([["a\nb", "@x"]])).toBe(`A,B\r\n"a\nb",'@x\r\n`);
});

test("rows may come from a generator, and each value is read once", () => {
  let reads = 0;
  function* rows() {
    for (let n = 0; n < 2; n++)
      yield {
        get n() {
          return ++reads;
        },
      };
  }
  expect(table([{ header: "N", cell: field("n", d) }]).render(rows())).toBe(lines("N", "1", "2"));
});

test("a bad value's error names the row and the column", () => {
  for (const style of ["plain", "box", "markdown", "csv"]) {
    expectError(
      () =>
        pair({ style }).render([
          ["", ""],
          ["", 1],
        ]),
      "argument",
      'argument 1: row 2: column "B": field 1: s takes',
    );
  }
});

test.each([
  [() => table([]), "at least one column"],
  [() => table({ header: "", cell: s }), "an array of columns"],
  [() => table([s]), "column 1 takes a string as its header"],
  [() => table([{ header: "", cell: "name" }]), "column 1 takes a format"],
  [() => pair({}, { align: "^" }), "as its align"],
  [() => pair({}, { maxWidth: -1 }), "as its maxWidth"],
  [() => pair("box"), "an object as its options"],
  [() => pair({ style: "markdown", header: false }), "needs the header"],
  [() => pair().render("ab"), "an iterable of rows"],
])("mistake %# is refused", (run, words) => expectError(run, "argument", words));
