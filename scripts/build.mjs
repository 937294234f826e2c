// Builds dist/ from nothing, so that the output of a deleted source file can't be shipped.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { rolldown } from "rolldown";
import { compilers, entries, root } from "./project.mjs";

const dist = join(root, "dist");
const modules = [
  ...entries.map((entry) => posix.join(entry.replace("typed-format", "."), "index")),
  "inferred",
];

// Bundled, as one of them has no CommonJS, and as Node takes a while for each file that it loads.
const BUNDLED = ["get-east-asian-width", "unicode-segmenter"];

async function bundle() {
  const input = Object.fromEntries(modules.map((module) => [module, join(root, "src", `${module}.ts`)]));
  const build = await rolldown({ input, cwd: root, platform: "neutral" });
  const groups = [
    // These fill their tables on loading, so a user's bundler can drop them only as a whole file.
    { name: "unicode", test: new RegExp(BUNDLED.join("|")) },
    { name: "shared", minShareCount: 2 },
  ];
  for (const [format, ending] of [
    ["esm", "js"],
    ["cjs", "cjs"],
  ]) {
    const names = `[name].${ending}`;
    const files = { dir: dist, entryFileNames: names, chunkFileNames: names };
    // The declarations have the JSDoc, and here it would only be more to load.
    await build.write({ ...files, format, codeSplitting: { groups }, comments: { jsdoc: false } });
  }
}

/** One set of declarations, as CommonJS, which both kinds of module can export again. */
function declare() {
  execFileSync(process.execPath, [compilers["7"], "-p", root], { stdio: "inherit" });
  writeFileSync(join(dist, "types/package.json"), '{ "type": "commonjs" }\n');
  for (const module of modules) {
    const up = module.includes("/") ? ".." : ".";
    for (const [ending, script] of [
      ["d.ts", "js"],
      ["d.cts", "cjs"],
    ]) {
      // In a library's own declarations, the compiler can name only what it has loaded.
      const loaded = ["index", "inferred"].filter((other) => other !== module);
      const lines = loaded.map((other) => `import type {} from "${up}/${other}.${script}";\n`);
      writeFileSync(
        join(dist, `${module}.${ending}`),
        `${lines.join("")}export * from "${up}/types/${module}.js";\n`,
      );
    }
  }
}

function copyLicences() {
  const notices = BUNDLED.map((name) => {
    const folder = join(root, "node_modules", name);
    const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    return `${name}\n\n${readFileSync(join(folder, file), "utf8")}`;
  });
  writeFileSync(join(dist, "THIRD-PARTY-LICENSES.txt"), notices.join("\n\n"));
}

rmSync(dist, { recursive: true, force: true });
await bundle();
declare();
copyLicences();
