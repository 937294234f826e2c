import fc from "fast-check";
import { field, s, table } from "typed-format";
import { expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { expectError } from "../support/errors.js";

const lines = (...all) => all.map((line) => `${line}\n`).join("");
const box = (options, footer) =>
  table(
    [
      { header: "A", cell: field(0, s), footer },
      { header: "B", cell: field(1, s) },
    ],
    { style: "box", ...options },
  );

test.each([
  ["square", ["┌───┬───┐", "│ A │ B │", "├───┼───┤", "│ a │ b │", "└───┴───┘"]],
  ["rounded", ["╭───┬───╮", "│ A │ B │", "├───┼───┤", "│ a │ b │", "╰───┴───╯"]],
  ["ascii", ["+---+---+", "| A | B |", "+---+---+", "| a | b |", "+---+---+"]],
])("the %s border", (border, wanted) => expect(box({ border }).render([["a", "b"]])).toBe(lines(...wanted)));

test("rowRules parts rows, and not the lines of one", () => {
  expect(
    box({ rowRules: true, header: false }).render([
      ["a\nb", "c"],
      ["d", "e"],
    ]),
  ).toBe(lines("┌───┬───┐", "│ a │ c │", "│ b │   │", "├───┼───┤", "│ d │ e │", "└───┴───┘"));
});

test("two rules never touch, and a box with nothing in it is no text", () => {
  const options = fc.record({ header: fc.boolean(), rowRules: fc.boolean() });
  fc.assert(
    fc.property(options, oneOf(undefined, "z"), fc.nat(2), (some, footer, count) => {
      const text = box(some, footer).render(Array(count).fill(["a", "b"]));
      expect(text.replace(/(.).*\n/g, "$1")).toMatch(/^(┌│+(├│+)*└)?$/);
      expect(text === "").toBe(!some.header && !footer && count === 0);
    }),
  );
});

test("paintBorder gets each rule and each bar, alone, and nothing of a cell", () => {
  const paintBorder = (...all) => `<${all}>`;
  expect(box({ paintBorder, header: false, width: 9 }).render([["│", "b"]])).toBe(
    lines("<┌───┬───┐>", "<│> │ <│> b <│>", "<└───┴───┘>"),
  );
});

test("another style leaves the options of a box unused", () => {
  const options = { border: "ascii", rowRules: true, paintBorder: () => "!" };
  for (const style of ["plain", "markdown", "csv"])
    expect(box({ ...options, style }).render([["a", "b"]])).toBe(box({ style }).render([["a", "b"]]));
});

test.each([
  [() => box({ border: "double" }), "as its border"],
  [() => box({ rowRules: 1 }), "as its rowRules"],
  [() => box({ paintBorder: "gray" }), "paintBorder takes a function"],
  [() => box({ paintBorder() {} }).render([]), "paintBorder must give a string, got undefined"],
])("mistake %# is refused", (run, words) => expectError(run, "argument", words));

test("without rowRules, no rule parts the rows", () => {
  expect(box({ header: false }).render(Array(2).fill(["a", "b"]))).toBe(
    lines("┌───┬───┐", "│ a │ b │", "│ a │ b │", "└───┴───┘"),
  );
});
