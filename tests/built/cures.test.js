// A compile error for a first-day mistake says what to write.
import { beforeAll, describe, expect, test } from "vitest";
import { compile, compilers } from "../../scripts/project.mjs";

const MISTAKES = [
  ["t.unlines((text: string) => text)", "makeFormat"],
  ['t.field("a", (text: string) => text)', "makeFormat"],
  ['t.variant("k", { a: (text: string) => text })', "makeFormat"],
  ['t.unlines(t.fmt`${t.field("a", t.s)} ${t.field("b", t.d)}`)', "use same"],
  ['t.same`${t.s} ${t.d}`.render("a")', "no value suits every hole"],
  ['t.fieldOf<{ tags: string[] }>()("tags")', "needs a format"],
  ["t.printfLn(open)", "lit("],
  ["t.hprintf({ write() {} }, open)", "lit("],
];

const HEADER = 'import * as t from "typed-format"; declare const open: string';

describe.each(Object.keys(compilers))("TypeScript %s", (version) => {
  let errors;
  beforeAll(() => {
    const source = [HEADER, ...MISTAKES.map(([call]) => call)].join(";\n");
    // As a user has it, with long types cut short.
    ({ errors } = compile(version, { "mistakes.ts": source }, { noErrorTruncation: false }));
  });

  test.each(MISTAKES.map((row, index) => [...row, index + 2]))("%s names %s", (_, cure, line) => {
    expect(errors.filter((error) => error.line === line).map(({ text }) => text)).toEqual([
      expect.stringContaining(cure),
    ]);
  });
});
