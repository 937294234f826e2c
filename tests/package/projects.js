// Projects outside the checkout that have the package installed, and the tools that are run in them.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compilers as own, root } from "../../scripts/project.mjs";

export const outside = mkdtempSync(join(tmpdir(), "typed-format-"));

const { version } = JSON.parse(readFileSync(join(root, "package.json")));
export const tarball = join(outside, `typed-format-${version}.tgz`);

// Installed above the projects, where each finds them as it would its own.
export const tool = (path) => join(outside, "node_modules", path);

export const compilers = { 5.4: tool("typescript-5.4/bin/tsc"), ...own };

export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout.trimEnd();
}

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

const QUIET = ["--prefer-offline", "--no-audit", "--no-fund"];

export function packAndInstallTools() {
  run(root, "npm", "pack", "--pack-destination", outside);
  for (const file of ["package.json", "package-lock.json"]) {
    cpSync(new URL(`tools/${file}`, import.meta.url), join(outside, file));
  }
  run(outside, "npm", "ci", ...QUIET);
}

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof text === "string" ? text : JSON.stringify(text));
  }
}

const INSTALLERS = {
  npm: ["npm", "install", ...QUIET],
  pnpm: [process.execPath, tool("pnpm/bin/pnpm.cjs"), "add", "--offline", "--store-dir", ".store"],
  yarn: [process.execPath, tool("yarn/bin/yarn.js"), "add", "--non-interactive"],
};

const PROGRAMS = ["page", "smoke.js", "consumer.ts", "inferences.ts", "copies.ts"];

export function projectWith(name, sources, { type = "module", installer = "npm" } = {}) {
  const folder = join(outside, name);
  write(folder, { "package.json": { type, private: true } });
  for (const file of PROGRAMS)
    cpSync(new URL(file, import.meta.url), join(folder, file), { recursive: true });
  run(folder, ...INSTALLERS[installer], ...sources);
  return folder;
}

/** Compiles into out/, with our declarations checked too, and without the types of the DOM or of Node. */
export function compileIn(folder, version, files, options) {
  const usual = { target: "es2020", lib: ["es2020"], types: [], strict: true, skipLibCheck: false };
  const compilerOptions = { ...usual, declaration: true, outDir: "out", rootDir: ".", ...options };
  write(folder, { "tsconfig.json": { compilerOptions, files } });
  node(folder, compilers[version], "-p", ".");
}
