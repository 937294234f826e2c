// `npm run test:package`: the package as users get it, in projects outside the checkout.
// It needs the npm registry, git, and `chromium` on the PATH or in CHROMIUM.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { compilers, entries, root } from "../../scripts/project.mjs";
import { findExamples, toProgram } from "../support/examples.js";
import { pageText } from "./browser.js";

const outside = mkdtempSync(join(tmpdir(), "typed-format-"));
const tarball = join(
  outside,
  `typed-format-${JSON.parse(readFileSync(join(root, "package.json"))).version}.tgz`,
);
let project;

function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout.trimEnd();
}

const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

function projectWith(name, source) {
  const folder = join(outside, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "private": true }');
  for (const file of ["smoke.js", "consumer.ts"]) cpSync(new URL(file, import.meta.url), join(folder, file));
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  return folder;
}

const smokeIn = (folder) =>
  node(folder, "-e", 'import("./smoke.js").then((m) => m.smoke()).then(console.log)');

before(() => {
  run(root, "npm", "pack", "--pack-destination", outside);
  project = projectWith("from-tarball", tarball);
});
after(() => rmSync(outside, { recursive: true, force: true }));

test("the tarball runs by import", () => assert.equal(smokeIn(project), "all right"));

test("the tarball runs by require", () => {
  const script = `const [{ fmt, s }, { duration }, , { scan }] = ${JSON.stringify(entries)}.map((entry) => require(entry));
    console.log(fmt\`\${s} \${duration}\`.render(scan(s, "took").values[0], 1000));`;
  assert.equal(node(project, "--input-type=commonjs", "-e", script), "took 1s");
});

test("the package installs from a git URL", () => {
  // A repository of its own, so that work that is not yet committed is checked too.
  const repository = join(outside, "repository");
  const filter = (path) => ![".git", "node_modules", "dist"].includes(relative(root, path));
  cpSync(root, repository, { recursive: true, filter });
  const git = (...args) =>
    run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.org", ...args);
  git("init");
  git("add", ".");
  git("commit", "--no-gpg-sign", "--message", "Package");
  assert.equal(smokeIn(projectWith("from-git", `git+${pathToFileURL(repository)}`)), "all right");
});

test("the manual's programs run from the tarball", () => {
  cpSync(join(root, "docs/samples"), join(project, "docs/samples"), { recursive: true });
  const programs = findExamples().filter(({ place }) => place.startsWith("docs/programs.md"));
  assert.equal(programs.length, 3);
  for (const { script, prints } of programs.map(({ code }) => toProgram(code))) {
    assert.equal(node(project, "--input-type=module", "-e", script), prints.trimEnd());
  }
});

for (const [version, compiler] of Object.entries(compilers)) {
  for (const [module, moduleResolution] of [
    ["nodenext", "nodenext"],
    ["esnext", "bundler"],
  ]) {
    test(`a consumer emits declarations under TypeScript ${version} and ${moduleResolution}`, () => {
      // Without the types of the DOM or of Node, and with ours checked too.
      const options = {
        module,
        moduleResolution,
        target: "es2022",
        lib: ["es2022"],
        types: [],
        strict: true,
      };
      const compilerOptions = { ...options, declaration: true, skipLibCheck: false, outDir: "out" };
      writeFileSync(
        join(project, "tsconfig.json"),
        JSON.stringify({ compilerOptions, files: ["consumer.ts"] }),
      );
      node(project, compiler, "-p", ".");
      assert.doesNotMatch(
        readFileSync(join(project, "out/consumer.d.ts"), "utf8"),
        /\bany\b|node_modules|dist\//,
      );
    });
  }
}

test("publint passes", () => void run(root, "npx", "publint", "run", tarball, "--strict"));

test("are-the-types-wrong passes", () => void run(root, "npx", "attw", tarball, "--profile", "esm-only"));

test("a bundle runs in Chromium without eval", async () => {
  assert.equal(await pageText(project), "all right; no eval; printed 1");
});
