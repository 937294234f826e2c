// Where things are, and how to compile a program against the built package as a user would.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

export const entries = [
  "typed-format",
  "typed-format/time",
  "typed-format/intl",
  "typed-format/scan",
  "typed-format/compile",
];

// By path, because both packages claim the name `tsc` in node_modules/.bin.
export const compilers = {
  5.9: join(root, "node_modules/typescript-5.9/bin/tsc"),
  7: join(root, "node_modules/typescript/bin/tsc"),
};

/** Runs a script of the project with this many megabytes of heap. Gives the JSON that it prints. */
export function runCapped(megabytes, script, ...args) {
  const command = [`--max-old-space-size=${megabytes}`, join(root, script), ...args];
  // The timeout only ends a run that would never end.
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8", timeout: 200_000 }));
}

/** Writes files to a new folder inside the package, where "typed-format" resolves to the build. */
export function scratch(files) {
  mkdirSync(join(root, ".scratch"), { recursive: true });
  const folder = mkdtempSync(join(root, ".scratch/run-"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

/** Type-checks files in one run. Gives the compiler's output and each error's place and text. */
export function compile(version, files, options = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    noErrorTruncation: true,
    skipLibCheck: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    ...options,
  };
  const config = JSON.stringify({ files: Object.keys(files), compilerOptions });
  const { folder, remove } = scratch({ ...files, "tsconfig.json": config });
  const run = spawnSync(process.execPath, [compilers[version], "-p", ".", "--pretty", "false"], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  remove();
  const errors = run.stdout
    .split(/\n(?=\S)/)
    .filter((report) => /error TS\d+/.test(report))
    .map((report) => {
      const [, file, line, column, text = report] = /^(.*?)\((\d+),(\d+)\): (.*)/s.exec(report) ?? [];
      return { file, line: Number(line), column: Number(column), text: text.trimEnd() };
    });
  if (run.status !== 0 && errors.length === 0) throw new Error(`tsc failed: ${run.stdout}${run.stderr}`);
  return { output: run.stdout, errors };
}
