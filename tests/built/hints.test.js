// The error for a first-day mistake says what to write.
import * as t from "typed-format";
import { messages } from "typed-format/intl";
import { beforeAll, describe, expect, test } from "vitest";
import { compile, compilers } from "../../scripts/project.mjs";
import { expectError } from "../support/errors.js";

const MISTAKES = [
  ["t.unlines((text: string) => text)", "makeFormat"],
  ['t.field("a", (text: string) => text)', "makeFormat"],
  ['t.variant("k", { a: (text: string) => text })', "makeFormat"],
  ['t.unlines(t.fmt`${t.field("a", t.s)} ${t.field("b", t.d)}`)', "use same"],
  ['t.same`${t.s} ${t.d}`.render("a")', "no value suits every hole"],
  ['t.fieldOf<{ tags: string[] }>()("tags")', "needs a format"],
  ["t.list(t.fmt`${t.s}=${t.d}`)", "tupled"],
  ['t.fmt`${open ? t.d : "none"}`', "the same number of arguments"],
  ["t.ifElse(Number.isFinite, t.fmt`${t.d}/${t.d}`)", "use same"],
  ["t.ifElse((n: number) => n > 0, t.s).render(1)", "no value suits the test"],
  ["t.padLeft(-5, t.d)", "whole number"],
  ["t.fixed(0.01)", "whole number"],
  ["t.printfLn(open)", "lit("],
  ["t.printfLn(`${open}!` as const)", "lit("],
  ["t.hprintf({ write() {} }, open)", "lit("],
  ['t.printfLn("100% done")', "%%"],
  ['t.printfLn("%d is 100% done", 1)', "%%"],
  ['t.eprintf("{} done", 1)', "use braces"],
  ["t.escapingTag(t.htmlEscaped)", "htmlEscaped(s)"],
  ["t.escapingTag((text: string) => text)", "makeFormat"],
  ["sql`a ${sql.value}`", "sql.value()"],
  ["sql`a ${sql`b ${t.d}`}`", "write a fragment with fmt"],
  ["sql`a ${t.when(sql`b ${t.d}`)}`", "write a fragment with fmt"],
  ['sql`a ${t.joined(", ", sql`b ${t.d}`)}`', "write a fragment with fmt"],
  ["t.wrap(40, (text: string) => text)", "makeFormat"],
  ['t.table([{ header: "", cell: "name" }])', "pick a key with field"],
  ['t.table([{ header: "", cell: t.d, footer: t.d }])', "the array of all rows"],
  ['messages({ n: "{count}" }, { texts: { n: { 0: "none", other: "some" } } })', "write '=0'"],
  ["messages({ hi: t.fmt`Hi, ${t.s}` })", "not a format"],
];

const HEADER = [
  'import * as t from "typed-format"',
  'import { messages } from "typed-format/intl"',
  "declare const open: string",
  "const sql = t.bindingTag((texts, ...values) => ({ texts, values }))",
].join("; ");

describe.each(Object.keys(compilers))("TypeScript %s", (version) => {
  let errors;
  beforeAll(() => {
    const source = [HEADER, ...MISTAKES.map(([call]) => call)].join(";\n");
    // As a user has it, with long types cut short.
    ({ errors } = compile(version, { "mistakes.ts": source }, { noErrorTruncation: false }));
  });

  test.each(MISTAKES.map((row, index) => [...row, index + 2]))("%s names %s", (_, hint, line) => {
    expect(errors.filter((error) => error.line === line).map(({ text }) => text)).toEqual([
      expect.stringContaining(hint),
    ]);
  });
});

const column = (keys) => t.table([{ header: "", cell: t.s, ...keys }]);
const en = { files: { one: "a file", other: "{count} files" } };

test.each([
  ["process.stdout.columns || 80", () => t.wrap(undefined, t.s)],
  ["its width first", () => t.wrap("some text", 40)],
  ["render", () => t.widthOf(t.s)],
  ['hang(2, "- ", s)', () => t.hang("# ", t.s)],
  ["(texts, ...values)", () => t.bindingTag`select ${t.d}`],
  ["field or makeFormat", () => column({ cell: "name" })],
  ["same, not fmt", () => column({ cell: t.fmt`${t.s} ${t.s}` })],
  ["use constant", () => column({ cell: t.lit("-") })],
  ["a format of all the rows", () => column({ footer: (rows) => rows.length })],
  ["not a format", () => messages({ hi: t.fmt`Hi` })],
  ['write "=0"', () => messages({ n: "{count}" }, { texts: { n: { 0: "none", other: "some" } } })],
  ['as an object under "files"', () => messages(en, { texts: { files_one: "", files_other: "" } })],
  ["pass just that as texts", () => messages(en, { texts: { default: en } })],
  ["hyphens", () => messages(en, { locale: "de_DE" })],
])("at run time, an error names %s", (hint, run, code = "argument") => {
  expectError(run, code, hint);
});
