// The public API, on record beside this file. A change that is meant: `npx vitest run tests/api -u`.
import { join } from "node:path";
import ts from "typescript-5.9";
import { describe, expect, test } from "vitest";
import { entries, root } from "../../scripts/project.mjs";
import { filesIn, read } from "../support/files.js";

const indexOf = (entry) => join(root, entry.replace("typed-format", "dist"), "index.d.ts");
const program = ts.createProgram(entries.map(indexOf), { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

function exportsOf(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(indexOf(entry)));
  const symbols = checker.getExportsOfModule(module).map((alias) => checker.getAliasedSymbol(alias));
  return symbols.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function declarationsOf({ declarations }) {
  const statements = declarations.map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node));
  return statements
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .join("\n");
}

/** The object types that signatures name without exporting them. Their members are public all the same. */
function objectTypesIn(symbols) {
  const found = new Set();
  const visit = (node) => {
    const symbol = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
    const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
    if (alias && ts.isTypeLiteralNode(alias.type) && !symbols.includes(symbol)) found.add(symbol);
    ts.forEachChild(node, visit);
  };
  for (const { declarations } of symbols) declarations.forEach(visit);
  return [...found];
}

/** The words of the files, but for their imports. */
function wordsIn(paths) {
  return new Set(
    paths.flatMap((path) =>
      read(path)
        .replace(/^import [^;]*;/gm, "")
        .match(/\w+/g),
    ),
  );
}

describe.each(entries)("%s", (entry) => {
  const symbols = exportsOf(entry);
  const values = symbols.filter(({ flags }) => flags & ts.SymbolFlags.Value);
  const namesOf = (some) => some.map(({ name }) => name);

  test("declares what is on record", async () => {
    const declared = `${[...symbols, ...objectTypesIn(symbols)].map(declarationsOf).join("\n")}\n`;
    await expect(declared).toMatchFileSnapshot(`${entry.replace("/", "-")}.txt`);
    expect(declared).not.toMatch(/\bany\b/);
  });

  test("exports at run time just what it declares", async () => {
    expect(Object.keys(await import(entry)).sort()).toEqual(namesOf(values));
  });

  test("has each export in the index, once", () => {
    const tables = read("docs/index.md")
      .split("\n\n")
      .filter((block) => block.startsWith(`| From \`${entry}\``));
    const listed = tables.flatMap((block) => Array.from(block.matchAll(/^\| `(\w+)`/gm), ([, name]) => name));
    expect(listed.sort()).toEqual(namesOf(symbols));
  });

  test("gives every export an example, a place in the manual, a type test and a unit test", () => {
    const lacksExample = (symbol) => !symbol.getJsDocTags().some(({ name }) => name === "example");
    expect(namesOf(symbols.filter(lacksExample))).toEqual([]);
    for (const [some, paths] of [
      [symbols, filesIn("docs", ".md").filter((path) => path !== "docs/index.md")],
      [symbols, filesIn("type-tests", ".ts")],
      [values, filesIn("tests", ".test.js")],
    ]) {
      const words = wordsIn(paths);
      expect(
        namesOf(some).filter((name) => !words.has(name)),
        paths[0],
      ).toEqual([]);
    }
  });
});

test("typed-format/inferred keeps every name that a library's declarations may have", async () => {
  const names = read("src/inferred.ts")
    .match(/(?<=[{,]\s+)\w+(?=,|\s+\})/g)
    .sort();
  await expect(`${names.join("\n")}\n`).toMatchFileSnapshot("typed-format-inferred.txt");
  expect(Object.keys(await import("typed-format/inferred"))).toEqual([]);
});
