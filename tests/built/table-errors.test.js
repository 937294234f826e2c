// What the compilers say to the usual mistakes in a table.
import { expect, test } from "vitest";
import { compile, compilers } from "../../scripts/project.mjs";

const column = (keys) => `[{ header: "", ${keys} }]`;

// Each mistake, the words that its error's first line must have, and the most characters of the whole.
const MISTAKES = [
  [`table(${column("cell: (row: Row) => row.a")})`, "tableOf", 500],
  [`table(${column('cell: fmt`${field("a", s)} ${field("b", s)}`')})`, "same", 600],
  [`table(${column("cell: s, footer: (rows: string[]) => rows[0]")})`, "tableOf", 500],
  [`table(${column('cell: field("c", s)')}).render(rows)`, "c: string", 400],
  [`table(${column("cell: s, maxWidth: -2")})`, "whole number", 400],
  [`table(${column("cell: s")}, { width: 2.5 })`, "whole number", 400],
  [`tableOf<Row>(${column("cell: (row) => row.c")})`, "'c'", 200],
  [`tableOf<Row>(${column('cell: (row) => row.a, aling: "left"')})`, "aling", 200],
  [`tableOf<Row>(${column('cell: field("c", s)')})`, "c: string", 500],
  [`tableOf<Row>(${column("cell: fmt`${s} ${s}`")})`, "same", 500],
  [`tableOf<Row>(${column('cell: fmt`${field("a", s)} ${field("b", s)}`')})`, "same", 600],
  [`tableOf<Row>(${column('cell: "a"')})`, "field", 400],
  [`tableOf(${column("cell: s")}, { width: -2 })`, "whole number", 400],
  [`tableOf(${column("cell: s")}, { gap: 0.5 })`, "whole number", 400],
  [`tableOf<Row>(${column("cell: (row) => row.a")}).render([{ a: "" }])`, "'b' is missing", 200],
];

test.each(Object.keys(compilers))("TypeScript %s says briefly what is wrong", (version) => {
  const program = [
    'import { field, fmt, s, table, tableOf } from "typed-format";',
    "type Row = { a: string; b: string }; declare const rows: Row[];",
    ...MISTAKES.map(([call]) => `${call};`),
  ].join("\n");
  const { errors } = compile(version, { "mistakes.ts": program }, { noErrorTruncation: false });
  expect(errors.map(({ text }) => text.split("\n")[0])).toEqual(
    MISTAKES.map(([, words]) => expect.stringContaining(words)),
  );
  expect(errors.filter(({ text }, at) => text.length > MISTAKES[at][2]).map(({ text }) => text)).toEqual([]);
});
