// Generated code is opt-in: it is in one entry, and that works where it is forbidden.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bundleOf } from "../../bench/costs.js";
import { entries, root } from "../../scripts/project.mjs";

const GENERATES = /new Function\b|\b(?:Function|eval)\(/;

test("where code can't be generated, a compiled format runs as it did", () => {
  const program = `
    import { d, field } from "typed-format";
    import { compile } from "typed-format/compile";
    const f = field("n", d);
    console.log(compile(f).render({ n: 1 }), compile(f).render === f.render);`;
  const run = (...flags) =>
    execFileSync(process.execPath, [...flags, "--input-type=module", "-e", program], {
      cwd: root,
      encoding: "utf8",
      env: { NO_COLOR: "1" },
    });
  expect([run(), run("--disallow-code-generation-from-strings")]).toEqual(["1 false\n", "1 true\n"]);
});

test("no other entry's bundle generates code, nor the file that the entries share in Node", () => {
  const generating = entries.filter((entry) => GENERATES.test(bundleOf(`export * from "${entry}";`)));
  expect(generating).toEqual(["typed-format/compile"]);
  const files = readdirSync(join(root, "dist")).filter((name) => /\.c?js$/.test(name));
  expect(files).toContain("shared.js");
  expect(files.filter((name) => GENERATES.test(readFileSync(join(root, "dist", name), "utf8")))).toEqual([]);
});
