// Builds dist/ from nothing, so that the output of a deleted source file can't be shipped.
//
// package.json runs this as `prepare`, the one script that npm, pnpm and yarn all run for an install from git.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { buildSync } from "esbuild";
import { rolldown } from "rolldown";
import { compilers, entries, root } from "./project.mjs";
import { webpackWorkaround } from "./webpack-workaround.mjs";

const dist = join(root, "dist");
const modules = [
  ...entries.map((entry) => posix.join(entry.replace("typed-format", "."), "index")),
  "inferred",
];

// Bundled, as one of them has no CommonJS, and as Node takes a while for each file that it loads.
// The source takes one function from each.
const BUNDLED = { "get-east-asian-width": "eastAsianWidth", "unicode-segmenter/grapheme": "splitGraphemes" };

// `eastAsianWidth` has an option that the source never gives, and would bring the ranges of ambiguous
// width along for it. tests/built/widths.test.js holds this to the package's own function.
const TRIMMED = {
  eastAsianWidth: `import { _isFullwidth, _isWide } from "get-east-asian-width";
    export const eastAsianWidth = (point) => (_isWide(point) || _isFullwidth(point) ? 2 : 1);`,
};

/** They fill their tables on loading. Inside a function, that waits for first use, and a bundler can drop it. */
const onFirstUse = {
  name: "on-first-use",
  resolveId: (id) => (id in BUNDLED ? `\0${id}` : null),
  load(id) {
    const name = BUNDLED[id.slice(1)];
    if (!name) return null;
    const contents = TRIMMED[name] ?? `export { ${name} } from "${id.slice(1)}";`;
    const stdin = { contents, resolveDir: root };
    const options = { bundle: true, minify: true, write: false };
    const { outputFiles } = buildSync({ stdin, ...options, format: "esm" });
    const body = outputFiles[0].text.replace(/export\s*\{\s*(\S+) as\s+\w+\s*\};\s*$/, "return $1;");
    return `let loaded; function load() { ${body} } export function ${name}(input) { loaded ??= load(); return loaded(input); }`;
  },
};

// The package ships src/, so the maps need no copy of it. The declarations have the JSDoc.
const OUTPUT = { sourcemap: true, sourcemapExcludeSources: true, comments: { jsdoc: false } };

const graphOf = (input) => rolldown({ input, cwd: root, platform: "neutral", plugins: [onFirstUse] });

/** For Node: a file for each entry, and two that they share. Many files take ten times as long to import. */
async function writeBundled(build) {
  const main = await graphOf(join(root, "src/index.ts"));
  const [{ moduleIds }] = (await main.generate()).output;
  // So that the main entry does not load what only the others share.
  const groups = [
    { name: "shared", minShareCount: 2, test: (id) => moduleIds.includes(id) },
    { name: "shared-by-others", minShareCount: 2 },
  ];
  for (const [format, ending] of [
    ["esm", "js"],
    ["cjs", "cjs"],
  ]) {
    const names = `[name].${ending}`;
    const files = { dir: dist, entryFileNames: names, chunkFileNames: names };
    // Most of the time to import goes to parsing, which short names of variables help, and so does a file
    // of only ASCII. Lines and the names of functions stay, for stack traces.
    const codegen = { removeWhitespace: false, asciiOnly: true };
    const minify = { mangle: { keepNames: true }, compress: false, codegen };
    await build.write({ ...OUTPUT, ...files, format, codeSplitting: { groups }, minify });
  }
}

/** For bundlers: a file for each module, as a file is the least that they can leave for a later chunk. */
async function writeModules(build) {
  const entryFileNames = ({ name, facadeModuleId }) =>
    facadeModuleId?.startsWith("\0") ? `third-party/${BUNDLED[facadeModuleId.slice(1)]}.js` : `${name}.js`;
  const layout = { preserveModules: true, preserveModulesRoot: join(root, "src"), entryFileNames };
  await build.write({
    ...OUTPUT,
    ...layout,
    dir: join(dist, "modules"),
    format: "esm",
    plugins: [webpackWorkaround],
    // By default, rolldown would remove the statements that the workaround adds, as dead code.
    minify: false,
  });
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

/** The compiler declares every source file, but users need only the declarations that an entry imports. */
function removeUnreachableDeclarations() {
  const roots = modules.map((module) => join(dist, `${module}.d.ts`));
  const flags = ["--ignoreConfig", "--listFilesOnly", "--module", "nodenext"];
  const listed = execFileSync(process.execPath, [compilers["7"], ...flags, ...roots], { encoding: "utf8" });
  const reachable = new Set(listed.split(/\r?\n/).map((path) => resolve(path)));
  const types = join(dist, "types");
  for (const name of readdirSync(types, { recursive: true })) {
    const path = join(types, name);
    if (!name.endsWith(".d.ts") || reachable.has(path)) continue;
    rmSync(path);
    rmSync(`${path}.map`);
  }
}

function copyLicences() {
  const notices = Object.keys(BUNDLED).map((id) => {
    const [name] = id.split("/");
    const folder = join(root, "node_modules", name);
    const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    return `${name}\n\n${readFileSync(join(folder, file), "utf8")}`;
  });
  writeFileSync(join(dist, "THIRD-PARTY-LICENSES.txt"), notices.join("\n\n"));
}

rmSync(dist, { recursive: true, force: true });
const input = Object.fromEntries(modules.map((module) => [module, join(root, "src", `${module}.ts`)]));
const build = await graphOf(input);
await writeBundled(build);
await writeModules(build);
declare();
removeUnreachableDeclarations();
copyLicences();
