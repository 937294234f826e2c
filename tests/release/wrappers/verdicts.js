// Asks a compiler which wrappers compile against a package.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compilers } from "../../../scripts/project.mjs";
import { compileAgainst } from "../programs.js";
import { entriesOf } from "../releases.js";
import { HEADER } from "./generate.js";

const FIRST_LINE = HEADER.split("\n").length;
const textOf = (wrappers) => HEADER + wrappers.map(({ code }) => code).join("\n");

/** For each list of wrappers, a record from the index of each one that fails to its first error. */
export function errorsOf(lists, folder, version) {
  const files = Object.fromEntries(lists.map((wrappers, index) => [`${index}.ts`, textOf(wrappers)]));
  files["lib.ts"] = entriesOf(folder)
    .map(([entry]) => `export * from "${entry}";\n`)
    .join("");
  const found = lists.map(() => ({}));
  for (const { file, line, text } of compileAgainst(folder, version, files)) {
    const errors = found[Number.parseInt(file, 10)];
    // After a syntax error, the compiler checks no types, and every wrapper would seem to compile.
    if (!errors || /^error TS1\d{3}:/.test(text)) throw new Error(`${file}:${line} ${text}`);
    // The header names exports that an early release lacks.
    if (line >= FIRST_LINE) errors[line - FIRST_LINE] ??= text;
  }
  return found;
}

/** For each list, the wrappers that compile against a release. That never changes, so it is kept on disk. */
export function compilingIn(lists, folder, version) {
  const file = join(folder, `wrappers-${version}.json`);
  const failing = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  const compiler = readFileSync(join(compilers[version], "../../package.json"));
  const keyOf = (wrappers) => createHash("sha1").update(compiler).update(textOf(wrappers)).digest("hex");

  const unknown = lists.filter((wrappers) => !(keyOf(wrappers) in failing));
  if (unknown.length > 0) {
    for (const [index, errors] of errorsOf(unknown, folder, version).entries()) {
      failing[keyOf(unknown[index])] = Object.keys(errors).map(Number);
    }
    writeFileSync(file, JSON.stringify(failing));
  }
  return lists.map((wrappers) => {
    const failed = new Set(failing[keyOf(wrappers)]);
    return wrappers.filter((_, index) => !failed.has(index));
  });
}
