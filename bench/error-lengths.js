// How many of the mistakes each compiler catches, and how long its errors are.
// `node bench/error-lengths.js [FOLDER] [--all]` measures this build, or the package that is built in
// FOLDER. With `--all`, it prints each error too.
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compile, compilers, root } from "../scripts/project.mjs";
import { MISTAKES, PRELUDE } from "./mistakes.js";

export const LONG = 600;

/** Each mistake with the text of its errors, which is empty if it compiles. */
export async function errorsOf(version, folder = root) {
  const fileOf = (entry, name) => join(folder, entry.replace("typed-format", "dist"), name);
  const used = ["typed-format", "typed-format/time", "typed-format/intl", "typed-format/scan"];
  const imports = await Promise.all(
    used.map(async (entry) => {
      const names = Object.keys(await import(pathToFileURL(fileOf(entry, "index.js"))));
      return `import { ${names} } from "${entry}"; `;
    }),
  );
  const paths = Object.fromEntries(used.map((entry) => [entry, [fileOf(entry, "index.d.ts")]]));
  const mistakes = Object.values(MISTAKES).flat();
  const source = [imports.join("") + PRELUDE, ...mistakes].join(";\n");
  // As a user has it, with long types cut short.
  const { errors } = compile(version, { "mistakes.ts": source }, { paths, noErrorTruncation: false });
  const stray = errors.find(({ line }) => !(line > 1));
  if (stray) throw new Error(stray.text);
  return mistakes.map((code, index) => {
    const texts = errors.filter(({ line }) => line === index + 2).map(({ text }) => text);
    return { code, text: texts.join("\n") };
  });
}

export function countsOf(errors) {
  const lengths = errors.map(({ text }) => text.length).filter((length) => length > 0);
  lengths.sort((a, b) => a - b);
  return {
    mistakes: errors.length,
    caught: lengths.length,
    [`over ${LONG}`]: lengths.filter((length) => length > LONG).length,
    median: lengths[lengths.length >> 1],
    longest: lengths.at(-1),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const folder = process.argv.slice(2).find((argument) => argument !== "--all");
  const counts = {};
  for (const version of Object.keys(compilers)) {
    const errors = await errorsOf(version, folder && resolve(folder));
    counts[`TypeScript ${version}`] = countsOf(errors);
    if (!process.argv.includes("--all")) continue;
    for (const { code, text } of errors) console.log(`${version}, ${text.length}: ${code}\n${text}\n`);
  }
  console.table(counts);
}
