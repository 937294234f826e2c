// Compiles programs that were written for a release.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, root } from "../../scripts/project.mjs";
import { entriesOf } from "./releases.js";

const programs = join(root, "tests/release/programs");

/** Gives the errors of these files, where "typed-format" is the package in `folder`. */
export function compileAgainst(folder, version, files) {
  const paths = Object.fromEntries(entriesOf(folder).map(([entry, path]) => [entry, [`${path}.d.ts`]]));
  return compile(version, files, { paths, noErrorTruncation: false }).errors;
}

/** Gives a line for each error of the named programs, or of all. */
export function programErrors(folder, version, names = readdirSync(programs)) {
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(programs, name), "utf8")]));
  return compileAgainst(folder, version, files).map(
    ({ file, line, text }) => `tests/release/programs/${file}:${line} ${text.split("\n")[0]}`,
  );
}
