import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundleOf } from "../../bench/costs.js";
import { compile, compilers, scratch } from "../../scripts/project.mjs";

test("a bundle without printfWith holds none of its code", () => {
  const signs = [/one ASCII letter/, /a custom conversion/, /has no like/, /"delegated"/];
  const holds = (names) => {
    const bundle = bundleOf(`export { ${names} } from "typed-format";`);
    return signs.map((sign) => sign.test(bundle));
  };
  expect(holds("printfWith")).toEqual([true, true, true, true]);
  expect(holds("sprintf, vsprintf, fromPrintf, printf")).toEqual([false, false, false, false]);
});

const LIBRARY = `import { json, list, d, printfWith } from "typed-format";
import { dateDash } from "typed-format/time";
export const dialect = printfWith({ j: json, D: dateDash, l: list(d) });
export const { sprintf, vsprintf, fromPrintf } = dialect;
export const line = fromPrintf("%(at)D %(ids)l");
export const again = printfWith;`;

const USER = `import { again, dialect, fromPrintf, line, sprintf } from "./library.js";
dialect.sprintf("%j %D", 1, new Date());
sprintf("%l", [1]) + fromPrintf("%D").render(new Date()) + line.render({ at: new Date(), ids: [1] });
again({ v: line }).sprintf("%v", { at: new Date(), ids: [] });
dialect.sprintf("%D", "today");
sprintf("%q", 1);`;

const MISTAKES = [
  ["printfWith({ jj: json })", "a key must be one ASCII letter"],
  ["printfWith({ p: fmt`${d}${d}` })", "a format of one argument: use tupled"],
  ["printfWith({ p: (n: number) => `${n}` })", "use tupled or makeFormat"],
  ['mine.sprintf("%n", "1")', "'string' is not assignable"],
  ['mine.sprintf("%n %j", 1)', "Expected 3 arguments"],
  ['mine.sprintf("100% just")', "write %% for a percent sign"],
  ["mine.sprintf(String(1), 1)", 'for other text use vsprintf"'],
];

describe.each(Object.keys(compilers))("TypeScript %s", (version) => {
  test("a library can export a dialect, and its declarations still check each call", () => {
    const { folder, remove } = scratch({});
    try {
      const emit = {
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
        rootDir: ".",
        outDir: folder,
      };
      expect(compile(version, { "library.ts": LIBRARY }, emit).errors).toEqual([]);
      const declarations = readFileSync(join(folder, "library.d.ts"), "utf8");
      // Any other module of the package could not be imported from an installed copy.
      for (const [, path] of declarations.matchAll(/import\("(.*?)"\)/g))
        expect(path).toMatch(/^typed-format|\/dist\/(inferred|index)\.js$/);
      const files = { "library.d.ts": declarations, "user.ts": USER };
      const { errors } = compile(version, files, { skipLibCheck: false });
      expect(errors.map(({ file, line }) => `${file}:${line}`)).toEqual(["user.ts:5", "user.ts:6"]);
    } finally {
      remove();
    }
  });

  test("the error for each common mistake is short, and says what is wrong", () => {
    const header =
      'import { d, fmt, json, printfWith } from "typed-format"; const mine = printfWith({ j: json, n: d });';
    const source = [header, ...MISTAKES.map(([code]) => `${code};`)].join("\n");
    const texts = compile(version, { "mistakes.ts": source }).errors.map(({ text }) => text);
    expect(texts).toEqual(MISTAKES.map(([, words]) => expect.stringContaining(words)));
    expect(texts.filter((text) => text.length > 250)).toEqual([]);
  });
});
