// The releases, built from git.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { entries, root } from "../../scripts/project.mjs";

/**
 * Oldest first; add a line for each new release. `mixes` says that its formats work inside a later
 * copy's. `programs` are the files of programs/ that compile against it. All compile against the current build.
 */
export const releases = [
  { commit: "a7328fa", mixes: false, programs: ["since-a7328fa.ts", "broken-in-4aa9799.ts"] },
  { commit: "4aa9799", mixes: true, programs: ["since-a7328fa.ts", "since-4aa9799.ts"] },
  {
    commit: "adf58cb",
    mixes: true,
    programs: ["since-a7328fa.ts", "since-4aa9799.ts", "broken-in-4aa9799.ts"],
  },
  {
    commit: "0ea8661",
    mixes: true,
    programs: ["since-a7328fa.ts", "since-4aa9799.ts", "broken-in-4aa9799.ts"],
  },
];

/** The entries that a built package has, each with the path of its files, less their ending. */
export const entriesOf = (folder) =>
  entries
    .map((entry) => [entry, join(folder, entry.replace("typed-format", "dist"), "index")])
    .filter(([, path]) => existsSync(`${path}.js`));

/** Gives the folder of a built release. It is built with today's tools, so nothing is installed. */
export function built(commit) {
  const folder = join(root, ".scratch/releases", commit);
  const done = join(folder, "BUILT");
  if (existsSync(done)) return folder;

  const archive = spawnSync("git", ["archive", commit], { cwd: root, maxBuffer: 1 << 28 });
  if (archive.status !== 0) {
    throw new Error(
      `The release ${commit} is not in this clone's history. In a shallow clone, run ` +
        `"git fetch --unshallow" first.\n${archive.error ?? archive.stderr}`,
    );
  }
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive.stdout });
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  execFileSync(process.execPath, ["scripts/build.mjs"], { cwd: folder, stdio: "inherit" });
  writeFileSync(done, "");
  return folder;
}

/** The exports of all the entries of a built package, in one object. */
export async function load(folder) {
  if (!existsSync(join(folder, "dist"))) throw new Error('There is no build. Run "npm run build" first.');
  const urls = entriesOf(folder).map(([, path]) => pathToFileURL(`${path}.js`));
  return Object.assign({}, ...(await Promise.all(urls.map((url) => import(url)))));
}
