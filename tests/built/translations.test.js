// What the pages on translations show, beyond what the test of every example can check.
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import ts from "typescript-5.9";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { compile, compilers, scratch } from "../../scripts/project.mjs";
import { toProgram } from "../support/examples.js";
import { read } from "../support/files.js";

const blocksIn = (path, language) =>
  Array.from(read(path).matchAll(/^```(\w+)\n(.*?)^```/gms))
    .filter(([, found]) => found === language)
    .map(([, , code]) => code);

// The blocks in TSX are one program.
const blocks = blocksIn("docs/rich-messages.md", "tsx").join("");
const IMPORT = /^import .*\n/gm;
const page = blocks.match(IMPORT).join("") + blocks.replace(IMPORT, "");

function inScratch(files) {
  const { folder, remove } = scratch(files);
  onTestFinished(remove);
  return folder;
}

/** Runs an example, with its claims checked. Gives its exports. */
function run(code) {
  const gives = vi.fn((actual, expected) => expect(actual).toEqual(expected));
  vi.stubGlobal("examined", { gives });
  onTestFinished(() => expect(gives).toHaveBeenCalledTimes(code.match(/\/\/ => /g).length));
  return import(`${inScratch({ "example.mjs": toProgram(code).script })}/example.mjs`);
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.each(Object.keys(compilers))(
  "the React page compiles, or fails as it says, under TypeScript %s",
  (version) => {
    const { errors } = compile(version, { "page.tsx": page }, { jsx: "react-jsx", types: ["node"] });
    const claims = page.split("\n").flatMap((line, at) => {
      const [, words] = /\/\/ error: (.*)/.exec(line) ?? [];
      return words ? { line: at + 1, text: expect.stringContaining(words) } : [];
    });
    expect(errors).toMatchObject(claims);
  },
);

test("the React page renders in both languages, with no warning about keys", async () => {
  // Node leaves colours out where no terminal would show them.
  vi.stubEnv("FORCE_COLOR", "1");
  vi.stubEnv("NO_COLOR", undefined);
  const warn = vi.spyOn(console, "error").mockImplementation(() => {});
  const compilerOptions = { jsx: ts.JsxEmit.ReactJSX, target: ts.ScriptTarget.ES2022 };
  const source = `${page}export { english, Page };`;
  const { english, Page } = await run(ts.transpileModule(source, { compilerOptions }).outputText);
  expect(renderToStaticMarkup(createElement(Page, { t: english }))).toBe(
    '<main><h1>Welcome</h1>Read <a href="/terms">the <b>terms</b></a>, Ann.</main>',
  );
  expect(warn).not.toHaveBeenCalled();

  // This build of React does warn.
  renderToStaticMarkup(createElement("p", null, [createElement("b"), createElement("i")]));
  expect(warn.mock.calls.join()).toContain('unique "key"');
});

test("the loader reads a file that starts with a byte-order mark", async () => {
  const marked = ["de.json", "pl.json"].map((name) => [name, `\ufeff${read(`docs/locales/${name}`)}`]);
  const folder = inScratch(Object.fromEntries(marked));
  const [program] = blocksIn("docs/translations.md", "ts");
  expect(program).toContain("docs/locales");
  await run(program.replace("docs/locales", folder.replaceAll("\\", "/")));
});
