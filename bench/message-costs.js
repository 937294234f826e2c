// The compiler's work for a catalogue.
import { pathToFileURL } from "node:url";
import { compile } from "../scripts/project.mjs";
import { catalogueOf, pathOf, richCatalogueOf } from "./catalogue.js";
import { printHead, printRow } from "./report.js";

const FLAT = {
  catalogueOf,
  load: (texts) => `messages(en, { texts: ${texts} })`,
  keyOf: (n) => `key${n}`,
  args: ["", '{ name: "Ann", day: "Monday" }', "{ count: 1 }"],
};

const RICH = {
  catalogueOf: richCatalogueOf,
  load: (texts) =>
    `richMessages(en, { texts: ${texts}, join: (all: string[]) => all.join(""), tags: { b: String } })`,
  keyOf: (n) => pathOf(n).join("."),
  args: ["", '{ name: "Ann", day: "Monday", link: (text) => text }', "{ count: 1 }"],
};

/** Instantiations under TypeScript 5.9, where each message is used once. */
export function catalogueInstantiations(size, { hasLiteralTexts = false, isRich = false } = {}) {
  const { catalogueOf, load, keyOf, args } = isRich ? RICH : FLAT;
  const { source, texts } = catalogueOf(size);
  const program = [
    'import { messages, richMessages } from "typed-format/intl";',
    `const en = ${JSON.stringify(source)} as const;`,
    `const t = ${load(hasLiteralTexts ? JSON.stringify(texts) : 'JSON.parse("")')};`,
    ...Array.from({ length: size }, (_, n) => `t.${keyOf(n)}.render(${args[n % args.length]});`),
  ];
  const { output, errors } = compile("5.9", { "app.ts": program.join("\n") }, { extendedDiagnostics: true });
  if (errors.length > 0) throw new Error(errors[0].text.slice(0, 1000));
  return Number(/Instantiations: +(\d+)/.exec(output)[1]);
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  printHead("messages", "instantiations", "with a literal translation");
  for (const isRich of [false, true])
    for (const size of [250, 500, 1000])
      printRow(
        isRich ? `${size}, in groups and with tags` : size,
        ...[false, true].map((hasLiteralTexts) => catalogueInstantiations(size, { hasLiteralTexts, isRich })),
      );
}
