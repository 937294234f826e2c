// Writes the README's table of bundle sizes anew. Build first.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/project.mjs";
import { read } from "../tests/support/files.js";
import { commonImports } from "./costs.js";

const width = Math.max(...Object.keys(commonImports).map((name) => name.length));
const rows = [
  ["Imports", "kB"],
  ["-".repeat(width), "----:"],
  ...Object.entries(commonImports).map(([name, measure]) => [name, (measure() / 1000).toFixed(1)]),
];
const table = rows.map(([name, size]) => `| ${name.padEnd(width)} | ${size.padStart(5)} |\n`).join("");

writeFileSync(join(root, "README.md"), read("README.md").replace(/^\| Imports .*\n(?:\|.*\n)*/m, table));
console.log(table);
