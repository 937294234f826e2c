// What the compilers say to a function or a `fmt` where a table wants a format of one row.
import { expect, test } from "vitest";
import { compile, compilers } from "../../scripts/project.mjs";

const MISTAKES = [
  ["cell: (row: { a: string }) => row.a", "makeFormat"],
  ['cell: fmt`${field("a", s)} ${field("b", s)}`', "same"],
  ["cell: s, footer: (rows: string[]) => rows[0]", "makeFormat"],
];

test.each(Object.keys(compilers))("TypeScript %s names the hint in an error's first line", (version) => {
  const calls = MISTAKES.map(([keys]) => `table([{ header: "", ${keys} }]);`);
  const program = ['import { field, fmt, s, table } from "typed-format";', ...calls].join("\n");
  const { errors } = compile(version, { "mistakes.ts": program }, { noErrorTruncation: false });
  expect(errors.map(({ text }) => text.split("\n")[0])).toEqual(
    MISTAKES.map(([, hint]) => expect.stringContaining(hint)),
  );
});
