// `npm run bench` runs every part, each in a process of its own; `npm run bench -- speed` runs one.
// The part `against-release` runs only by name.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const PARTS = [
  "speed",
  "import-time",
  "large-file",
  "scaling",
  "print-costs",
  "message-costs",
  "error-lengths",
];

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
for (const part of process.argv.length > 2 ? process.argv.slice(2) : PARTS) {
  execFileSync(process.execPath, [fileURLToPath(new URL(`${part}.js`, import.meta.url))], {
    stdio: "inherit",
  });
}
