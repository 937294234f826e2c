// The compiler's work for a catalogue.
import { pathToFileURL } from "node:url";
import { compile } from "../scripts/project.mjs";
import { catalogueOf } from "./catalogue.js";
import { printHead, printRow } from "./report.js";

const ARGUMENTS = ["", '{ name: "Ann", day: "Monday" }', "{ count: 1 }"];

/** Instantiations under TypeScript 5.9, where each message is used once. */
export function catalogueInstantiations(size, hasLiteralTexts) {
  const { source, texts } = catalogueOf(size);
  const program = [
    'import { messages } from "typed-format/intl";',
    `const en = ${JSON.stringify(source)} as const;`,
    `const t = messages(en, { texts: ${hasLiteralTexts ? JSON.stringify(texts) : 'JSON.parse("")'} });`,
    ...Object.keys(source).map((key, n) => `t.${key}.render(${ARGUMENTS[n % ARGUMENTS.length]});`),
  ];
  const { output, errors } = compile("5.9", { "app.ts": program.join("\n") }, { extendedDiagnostics: true });
  if (errors.length > 0) throw new Error(errors[0].text.slice(0, 1000));
  return Number(/Instantiations: +(\d+)/.exec(output)[1]);
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  printHead("messages", "instantiations", "with a literal translation");
  for (const size of [250, 500, 1000])
    printRow(size, catalogueInstantiations(size, false), catalogueInstantiations(size, true));
}
