// A library that re-exports a public function must be able to emit its own declarations. That fails if
// the function's type uses a helper that no entry exports; the mend is to add it to src/inferred.ts.

import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { compilers, entries, root, scratch } from "../../scripts/project.mjs";

const DECORATOR = "declare function logged<A extends unknown[], R>(f: (...args: A) => R): (...args: A) => R;";

/** Each of these makes the compiler write out the function's type, instead of `typeof` the function. */
const RE_EXPORTS = { logged: (f) => `logged(${f})`, bound: (f) => `${f}.bind(null)` };

async function libraryOf(entry) {
  const functions = Object.entries(await import(entry)).filter(
    ([name, value]) => typeof value === "function" && name !== "FormatError",
  );
  const lines = functions.flatMap(([name]) =>
    Object.entries(RE_EXPORTS).map(
      ([way, write]) => `export const ${name}_${way} = ${write(`lib.${name}`)};`,
    ),
  );
  return [`import * as lib from "${entry}";`, DECORATOR, ...lines].join("\n");
}

const libraries = Object.fromEntries(
  await Promise.all(entries.map(async (entry, at) => [`library-${at}.ts`, await libraryOf(entry)])),
);
const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  module: "nodenext",
  types: [],
};
// The package is installed in the project, so that its `exports` decide which types can be named.
const { folder, remove } = scratch({
  ...libraries,
  "package.json": '{ "type": "module" }',
  "tsconfig.json": JSON.stringify({ compilerOptions, files: Object.keys(libraries) }),
});
for (const name of ["package.json", "dist"])
  cpSync(join(root, name), join(folder, "node_modules/typed-format", name), { recursive: true });
afterAll(remove);

test.each(Object.keys(compilers))(
  "every public function can be re-exported under TypeScript %s",
  (version) => {
    const command = [compilers[version], "-p", ".", "--pretty", "false"];
    const { status, stdout } = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
    const declared = Object.keys(libraries).flatMap((name) =>
      readFileSync(join(folder, name.replace(".ts", ".d.ts")), "utf8").split("\n"),
    );
    expect(declared.filter((line) => line.startsWith("export declare")).length).toBeGreaterThan(150);
    // Where a type is too deep to write out, the compiler puts `any` in its place.
    expect(declared.filter((line) => /\bany\b|node_modules|dist\//.test(line))).toEqual([]);
  },
);
