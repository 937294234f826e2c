// Wrapping and fitted tables. At ten times the usual size, a text has 10 MB and a table 100,000 rows.
import { contramap, d, field, fixed, fmt, lit, printable, s, table, wrap } from "typed-format";

function countOf(text, sought) {
  let count = 0;
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + 1)) count++;
  return count;
}

/** A megabyte of `unit`, which has one `z`. */
const wrapping = (unit, start = "") => ({
  usual: Math.ceil(1_000_000 / Buffer.byteLength(unit)),
  each: 1,
  run: (size) => countOf(wrap(80, s).render(start + unit.repeat(size)), "z"),
});

const oneCell = (unit, cell, style) => ({
  usual: 10_000,
  each: 1,
  run: (size) =>
    countOf(
      table([{ header: "", cell, maxWidth: 20, overflow: "wrap" }], { style }).render([unit.repeat(size)]),
      "z",
    ),
});

export const workloads = {
  "wrap: a text": wrapping("the lazy fox "),
  "wrap: one word": wrapping("abcdefghiz"),
  "wrap: one word that is not ASCII": wrapping("àbcdéfghz"),
  "wrap: CJK and colours": wrapping("\x1b[1m東京\x1b[22mの天気、z "),
  "wrap: inside a link of 100 kB": wrapping("the lazy fox ", `\x1b]8;;${"a".repeat(100_000)}\x07`),
  "printable text": {
    usual: 40_000,
    each: 8,
    run: (size) => printable(s).render("a\x1bb\n".repeat(size)).length,
  },
  "a table, fitted to a width": {
    usual: 10_000,
    each: 1,
    run(size) {
      const rows = Array.from({ length: size }, (_, n) => ({
        n,
        note: n % 8 ? "a note of a few words" : "抹茶ラテの大きいサイズ",
      }));
      const columns = [
        { header: "Cut", cell: field("note", s) },
        { header: "Wrapped", cell: field("note", s), overflow: "wrap" },
        {
          header: "N",
          cell: field("n", fmt`${fixed(1)}z`),
          align: "decimal",
          footer: contramap((all) => all.length, d),
        },
      ];
      return countOf(table(columns, { style: "box", width: 50 }).render(rows), "z");
    },
  },
  "a Markdown cell whose own text is an open link and spaces": {
    usual: 40_000,
    each: 1,
    run(size) {
      const cell = fmt`${lit(`[a](${" ".repeat(size)}`)}${s}`;
      const text = table([{ header: "", cell }], { style: "markdown" }).render(["z"]);
      return text.lastIndexOf("z") - text.lastIndexOf("(") - 1;
    },
  },
  "one cell of links that are not closed": oneCell("\x1b]8;;z", s, "plain"),
  "one Markdown cell of markup": oneCell("<a_z@b.cc \n", fmt`[**${s}**](/)`, "markdown"),
};
