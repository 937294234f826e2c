// `npm run examples`: type-checks the programs in examples/, and runs them against the built package.
// `npm run examples -- report csv` runs one program, with its arguments.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compilers, root } from "./project.mjs";

const folder = join(root, "examples");

export const exampleNames = readdirSync(folder)
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length));

/** Compiles the examples into .scratch/examples. Throws if one has a type error. */
export function compileExamples(version = "7") {
  execFileSync(process.execPath, [compilers[version], "-p", folder], { stdio: "inherit" });
}

/** Runs a compiled example, and returns what it prints. */
export function runExample(name, ...args) {
  if (!exampleNames.includes(name))
    throw new Error(`No example is named ${name}. Try: ${exampleNames.join(", ")}`);
  const script = join(root, ".scratch/examples", `${name}.js`);
  return execFileSync(process.execPath, [script, ...args], { cwd: root, encoding: "utf8" });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const command = process.argv.slice(2);
  compileExamples();
  if (command.length > 0) process.stdout.write(runExample(...command));
  else for (const name of exampleNames) console.log(`--- examples/${name}.ts\n${runExample(name)}`);
}
