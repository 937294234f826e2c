// The time to import a package into a new process, beside a peer.
import { execFileSync } from "node:child_process";
import { root } from "../scripts/project.mjs";
import { median, printHead, printRow } from "./report.js";

function milliseconds(name) {
  const script = `const start = performance.now(); await import("${name}"); console.log(performance.now() - start);`;
  return Number(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: root, env: {} }),
  );
}

const rounds = Array.from({ length: 21 }, () => ["typed-format", "sprintf-js"].map(milliseconds));
const [ours, theirs] = [0, 1].map((at) => median(rounds.map((times) => times[at])));
printHead("work", "against", "ratio", "ours, ms", "theirs, ms");
printRow(
  "import the main entry",
  "sprintf-js",
  (ours / theirs).toFixed(1),
  ours.toFixed(0),
  theirs.toFixed(0),
);
