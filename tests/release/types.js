// Compiles programs that were written for a release.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile, compilers, root } from "../../scripts/project.mjs";
import { ENTRIES } from "./releases.js";

const programs = join(root, "tests/release/types");

/** Gives a line for each error of the named programs, or of all, against the package in `folder`. */
export function typeErrors(folder, names = readdirSync(programs)) {
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(programs, name), "utf8")]));
  const paths = Object.fromEntries(
    ENTRIES.map((entry) => [`typed-format${entry}`, [join(folder, `dist${entry}/index.d.ts`)]]),
  );
  return Object.keys(compilers).flatMap((version) =>
    compile(version, files, { paths, noErrorTruncation: false }).errors.map(
      ({ file, line, text }) =>
        `tests/release/types/${file}:${line} (TypeScript ${version}) ${text.split("\n")[0]}`,
    ),
  );
}
