// What an editor offers, by the compiler's own language service.
import { join } from "node:path";
import ts from "typescript-5.9";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.mjs";

const HEADER = `import { braces, fromTemplate, sprintf, template } from "typed-format";
import { messages } from "typed-format/intl";
const en = { hello: "Hi {name}", files: { one: "a file in {dir}", other: "{count} files" } } as const;
const t = messages(en, { locale: "de", texts: JSON.parse("") });
`;

// Inside the package, where "typed-format" resolves to the build. It is never written.
const FILE = join(root, "edited.ts");
const edited = { text: "", version: 0 };
const readFile = (path) => (path === FILE ? edited.text : ts.sys.readFile(path));

const service = ts.createLanguageService({
  getScriptFileNames: () => [FILE],
  getScriptVersion: (path) => (path === FILE ? `${edited.version}` : "0"),
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ""),
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    lib: ["lib.es2022.d.ts"],
  }),
  getCurrentDirectory: () => root,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (path) => path === FILE || ts.sys.fileExists(path),
  readFile,
});

/** The names that are offered where `|` stands. */
function offeredIn(line) {
  const source = HEADER + line;
  edited.text = source.replace("|", "");
  edited.version++;
  const { entries = [] } = service.getCompletionsAtPosition(FILE, source.indexOf("|")) ?? {};
  return entries.map(({ name }) => name).sort();
}

test.each([
  ['braces("{who} owes {sum}", { | })', ["sum", "who"]],
  ['sprintf("%(who)s owes %(sum)d", { | })', ["sum", "who"]],
  ["t.|", ["files", "hello"]],
  ["t.hello.render({ | })", ["name"]],
  ["t.files.render({ | })", ["count", "dir"]],
  [
    "messages(en, { | })",
    ["fallbacks", "locale", "missingForms", "onProblem", "onWarning", "sourceLocale", "texts", "timeZone"],
  ],
  ['messages(en, { texts: { hello: "Hallo", | } })', ["files"]],
  ["messages(en, { texts: { | } })", ["files", "hello"]],
])("%s", (line, names) => {
  expect(offeredIn(line)).toEqual(names);
});

// A template takes a Map too, so the members of one are offered beside its names.
test.each([
  ['template("${who} owes ${sum}", { | })', ["sum", "who"]],
  ['template("${who} owes ${sum}", { who: "Ann", | })', ["sum"]],
  ['template("${who} owes ${sum}", { s| })', ["sum", "who"]],
  ['fromTemplate("${who} owes ${sum}").render({ | })', ["sum", "who"]],
])("%s", (line, names) => {
  expect(offeredIn(line).filter((name) => !(name in Map.prototype))).toEqual(names);
});
