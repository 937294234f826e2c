// `npm run test:package`: the package as users get it, in projects outside the checkout.
// It needs the npm registry, git, and `chromium` on the PATH or in CHROMIUM.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { exampleNames } from "../../scripts/examples.mjs";
import { entries, root } from "../../scripts/project.mjs";
import { findExamples, toProgram } from "../support/examples.js";
import { HOSTILE } from "../support/recipes.js";
import { pageText } from "./browser.js";
import { bundleEach, bundlers } from "./bundlers.js";
import {
  compileIn,
  compilers,
  node,
  outside,
  packAndInstallTools,
  projectWith,
  run,
  tarball,
  tool,
  write,
} from "./projects.js";

let modern;
let commonJs;
let linked;

before(() => {
  packAndInstallTools();
  modern = projectWith("modern", [tarball]);
  commonJs = projectWith("commonjs", [tarball], { type: "commonjs" });
  linked = projectWith("linked", [tarball], { installer: "pnpm" });
});
after(() => rmSync(outside, { recursive: true, force: true }));

const SMOKE = 'import("./smoke.js").then((m) => m.smoke()).then(console.log)';
const REQUIRE = `const [{ fmt, s }, { duration }, , { scan }] = ${JSON.stringify(entries)}.map((entry) => require(entry));
  console.log(fmt\`\${s} \${duration}\`.render(scan(s, "took").values[0], 1000));`;

for (const [name, runtime] of [
  ["this Node", process.execPath],
  ["Node 20.19", tool("node/bin/node")],
]) {
  test(`the tarball runs by import and by require, on ${name}`, () => {
    if (runtime !== process.execPath) assert.equal(run(modern, runtime, "--version"), "v20.19.0");
    assert.equal(run(modern, runtime, "-e", SMOKE), "all right");
    assert.equal(run(commonJs, runtime, "--no-experimental-require-module", "-e", REQUIRE), "took 1s");
  });
}

test("installing the tarball runs no script, and warns at most of `prepare`", () => {
  const folder = join(outside, "quiet");
  write(folder, { "package.json": { private: true } });
  // The level is named, as `npm run --silent` would hand its own down.
  const options = ["--loglevel=warn", "--foreground-scripts", "--offline", "--no-audit", "--no-fund"];
  const { status, stdout, stderr } = spawnSync("npm", ["install", ...options, tarball], {
    cwd: folder,
    encoding: "utf8",
  });
  // npm 11 lists `prepare` among the install scripts, though it runs that only for an install from git.
  const others = stderr.split("\n").filter((line) => line && !line.startsWith("npm warn install-scripts"));
  assert.deepEqual({ status, others }, { status: 0, others: [] });
  assert.doesNotMatch(stdout + stderr, /^> |\((pre|post)?install:/m);
});

test("source maps lead a stack trace to the source, by import and by require", () => {
  for (const load of ["import", "require"]) {
    const script = `(async () => (await ${load}("typed-format")).base(99))().catch((error) => console.log(error.stack))`;
    const stack = node(commonJs, "--enable-source-maps", "-e", script);
    const [, file, line] =
      /at (?:\S+\.)?base \((?:file:\/\/)?(.*\.ts):(\d+)/.exec(stack) ?? assert.fail(stack);
    assert.match(readFileSync(file, "utf8").split("\n")[line - 1], /radix/);
  }
});

test("the package installs from a git URL", async (t) => {
  // A repository of its own, so that work that is not yet committed is checked too.
  const repository = join(outside, "repository");
  const filter = (path) => ![".git", ".scratch", "coverage", "node_modules", "dist"].includes(basename(path));
  cpSync(root, repository, { recursive: true, filter });
  const git = (...args) =>
    run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.org", ...args);
  git("init");
  git("add", ".");
  git("commit", "--no-gpg-sign", "--message", "Package");
  for (const installer of ["npm", "yarn"]) {
    await t.test(`by ${installer}`, () => {
      const folder = projectWith(`from-git-${installer}`, [`git+${pathToFileURL(repository)}`], {
        installer,
      });
      assert.equal(node(folder, "-e", SMOKE), "all right");
    });
  }
});

test("the manual's links lead somewhere in the installed package", () => {
  const installed = join(modern, "node_modules/typed-format");
  const pages = readdirSync(installed, { recursive: true }).filter((path) => path.endsWith(".md"));
  const targets = pages.flatMap((page) =>
    Array.from(readFileSync(join(installed, page), "utf8").matchAll(/\]\(([\w./-]+)[#)]/g), ([, path]) =>
      join(installed, dirname(page), path),
    ).filter((path) => /\.\w+$|LICENSE/.test(basename(path))),
  );
  assert.ok(targets.length > 20);
  assert.deepEqual(
    targets.filter((path) => !existsSync(path)),
    [],
  );
});

test("the examples run from the tarball", () => {
  const installed = join(modern, "node_modules/typed-format/examples");
  cpSync(installed, join(modern, "examples"), { recursive: true });
  for (const name of exampleNames) {
    const { code } = transformSync(readFileSync(join(installed, `${name}.ts`)), { loader: "ts" });
    const expected = readFileSync(join(root, `tests/built/example-output/${name}.txt`), "utf8");
    assert.equal(node(modern, "--input-type=module", "-e", code), expected.trimEnd());
  }
});

const TEXTS = ["a=1", "Ann -", "1,000  2.0", "007", "1", "1970-01-01", "1 or 2", "an integer"];

for (const version of Object.keys(compilers)) {
  const kinds = [
    ["nodenext, linked by pnpm", () => linked, { module: "nodenext" }],
    ["bundler", () => modern, { module: "esnext", moduleResolution: "bundler" }],
    ["node16, in a CommonJS package", () => commonJs, { module: "node16" }],
    // Otherwise the consumer's own calls of `bind` would give `any`.
    ["strict off", () => modern, { module: "nodenext", strict: false, strictBindCallApply: true }],
    // TypeScript 7 has dropped node10.
    ...(version === "7"
      ? []
      : [["node10", () => commonJs, { module: "commonjs", moduleResolution: "node10" }]]),
  ];
  for (const [kind, folderOf, options] of kinds) {
    test(`a library compiles, runs and emits declarations under TypeScript ${version}: ${kind}`, () => {
      const folder = folderOf();
      compileIn(folder, version, ["consumer.ts", "inferences.ts"], options);
      const declared = readFileSync(join(folder, "out/consumer.d.ts"), "utf8");
      const unportable = declared.split("\n").filter((line) => /\bany\b|node_modules|dist\//.test(line));
      assert.deepEqual(unportable, []);
      compileIn(folder, version, ["out/consumer.d.ts"], { ...options, noEmit: true });
      const print = 'import("./out/inferences.js").then((m) => console.log(JSON.stringify(m.texts)))';
      assert.deepEqual(JSON.parse(node(folder, "-e", print)), TEXTS);
    });
  }
}

test("Jest loads it through ts-jest, as CommonJS", () => {
  write(commonJs, {
    "tsconfig.json": {
      compilerOptions: { module: "commonjs", target: "es2020", strict: true, esModuleInterop: true },
    },
    "jest.config.json": { preset: "ts-jest", testMatch: ["**/*.test.ts"] },
    "one.test.ts": `import { d, FormatError } from "typed-format";
      import { texts } from "./inferences";
      test("texts", () => expect(texts).toEqual(${JSON.stringify(TEXTS)}));
      test("errors", () => expect(() => d.render(0.5)).toThrow(FormatError));`,
  });
  assert.equal(JSON.parse(node(commonJs, tool("jest/bin/jest.js"), "--json")).numPassedTests, 2);
});

test("two installed versions work together", () => {
  const copy = join(outside, "other-copy");
  cpSync(join(modern, "node_modules/typed-format"), copy, { recursive: true });
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(copy, "package.json")));
  // The compiler takes two copies of one version for the same.
  write(copy, { "package.json": { ...manifest, version: "99.0.0" } });
  run(copy, "npm", "pack");
  const folder = projectWith("two-copies", [tarball, `other-copy@file:${copy}/typed-format-99.0.0.tgz`]);
  const print = 'import("./out/copies.js").then((m) => console.log(JSON.stringify(m.results)))';
  for (const version of Object.keys(compilers))
    compileIn(folder, version, ["copies.ts"], { module: "nodenext" });
  assert.deepEqual(JSON.parse(node(folder, "-e", print)), [
    ...[true, "a=  1..  !", "1 EUR", 7],
    'argument 2: field "n": d takes an integer, got 0.5',
  ]);
});

test("the import and require halves of one version work together", () => {
  const script = `import("typed-format").then((imported) => {
    const { d, fmt, FormatError } = require("typed-format");
    const { values } = require("typed-format/scan").scan(imported.padLeft(4, fmt\`#\${d}\`), "  #7");
    console.log(imported.FormatError === FormatError, new FormatError("limit", "") instanceof imported.FormatError, values);
  })`;
  assert.equal(node(commonJs, "-e", script), "false true [ 7 ]");
});

for (const [name, bundle] of Object.entries(bundlers)) {
  test(`${name} leaves tables and messages out of a page's first load`, () => {
    const { entry, firstLoad } = bundle(modern);
    const bytes = firstLoad.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
    console.log(`${name}: a first load of ${bytes} bytes`);
    // With the bundler's own loader. From the bundled files, it is three times this.
    assert.ok(bytes <= 10_000, `${bytes} bytes`);
    assert.equal(node(modern, entry), "Ann has 3 items\nName  Count\n猫        2\n1 row");
  });
}

test("webpack's own minifier leaves a Formattable its spec", () => {
  const script = `import { formatSymbol, sprintf } from "typed-format";
    console.log(sprintf("%5s", { [formatSymbol]: (spec) => typeof spec + spec }));`;
  assert.equal(node(modern, ...bundleEach(modern, [script])), "string%5s");
});

// An example that declares a class may show its name, which a minifier changes.
const jsDocExamples = findExamples()
  .filter(({ place, code }) => place.startsWith("src/") && !/^class /m.test(code))
  .map(({ place, code }) => ({ place, ...toProgram(code) }));

/** Runs one file for each JSDoc example, and returns a line for each example whose claims fail. */
function failingExamples(files) {
  assert.ok(files.length > 100);
  return jsDocExamples.flatMap(({ place, prints }, at) => {
    const preload = new URL("examined.js", import.meta.url);
    const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", preload, files[at]]);
    const printed = `${stdout}${stderr}`.trimEnd();
    return status === 0 && printed === prints.trimEnd() ? [] : `${place}: ${printed}`;
  });
}

// A bundler drops and rewrites the most where few exports are used.
test("each example in JSDoc holds when webpack bundles it alone, with its default settings", () => {
  const scripts = jsDocExamples.map(({ script }) => script);
  assert.deepEqual(failingExamples(bundleEach(modern, scripts)), []);
});

test("the manual's setting for webpack protects a user's own forwarding functions", () => {
  const script = `import { fixed, when } from "typed-format";
    function optional(inner) { return when(inner); }
    function places(count) { return fixed(count, { trim: count > 1 }); }
    console.log(optional(places(2)).render(true, 1.5));`;
  const setting = { minimize: { javascript: { compress: { inline: false } } } };
  assert.equal(node(modern, ...bundleEach(modern, [script], setting)), "1.5");
});

test("the package runs after esbuild has rewritten it for ES2015", () => {
  const folder = projectWith("es2015", [tarball]);
  const dist = join(folder, "node_modules/typed-format/dist");
  for (const name of readdirSync(dist, { recursive: true }).filter((one) => one.endsWith(".js"))) {
    write(dist, { [name]: transformSync(readFileSync(join(dist, name)), { target: "es2015" }).code });
  }
  assert.equal(node(folder, "-e", SMOKE), "all right");
  write(folder, Object.fromEntries(jsDocExamples.map(({ script }, at) => [`${at}.js`, script])));
  assert.deepEqual(failingExamples(jsDocExamples.map((_, at) => join(folder, `${at}.js`))), []);
});

test("publint passes", () => void run(root, "npx", "publint", "run", tarball, "--strict"));

test("are-the-types-wrong passes in every mode", () => void run(root, "npx", "attw", tarball));

test("a bundle runs in Chromium without eval, and the recipe for a page holds", async () => {
  assert.equal(await pageText(modern), `all right; no eval; printed 1; ${HOSTILE.length} values stay text`);
});
