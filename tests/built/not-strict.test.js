// The type tests once more, with `strict` off.

import { join } from "node:path";
import tsd from "tsd";
import { expect, test } from "vitest";
import { entries, root, scratch } from "../../scripts/project.mjs";
import { filesIn, read } from "../support/files.js";

test("every type test holds, but for those that are about null and undefined", async () => {
  const files = Object.fromEntries(
    filesIn("type-tests", ".ts").map((path) => [path.split("/").at(-1), read(path)]),
  );
  // With a package.json of its own, the folder no longer finds the package by its name.
  const paths = Object.fromEntries(
    entries.map((entry) => [entry, [join(root, entry.replace("typed-format", "dist"), "index.d.ts")]]),
  );
  const compilerOptions = { ...JSON.parse(read("package.json")).tsd.compilerOptions, strict: false, paths };
  const manifest = JSON.stringify({ type: "module", tsd: { compilerOptions } });
  const { folder, remove } = scratch({ ...files, "package.json": manifest });
  const run = tsd.default ?? tsd;
  const faults = await run({ cwd: folder, typingsFile: "../../dist/index.d.ts", testFiles: ["*.test-d.ts"] });
  remove();
  const lines = faults.map(({ fileName, line }) => files[fileName.split("/").at(-1)].split("\n")[line - 1]);
  // That these fail shows that the option took.
  expect(lines).toContain("expectError(pretty(null));");
  expect(lines.filter((line) => !/null|undefined|\?:|maybe\(f\)\.render\(\)|row\.email/.test(line))).toEqual(
    [],
  );
});
