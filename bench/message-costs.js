// The compiler's work for a catalogue.
import { pathToFileURL } from "node:url";
import { compile, compilers } from "../scripts/project.mjs";
import { read } from "../tests/support/files.js";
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

/** The manual's `t(key)` function, with its types. It refers to a variable named `catalogue`. */
const dottedKeyRecipe = () => /^type Entry<.*?^function t<.*?^\}/ms.exec(read("docs/translations.md"))[0];

/** Instantiations where each message is used once: directly, or with `isDotted` through the manual's `t(key)`. */
export function catalogueInstantiations(
  size,
  { hasLiteralTexts = false, isRich = false, isDotted = false, version = "5.9" } = {},
) {
  const { catalogueOf, load, keyOf, args } = isRich ? RICH : FLAT;
  const { source, texts } = catalogueOf(size);
  const callOf = (key, values) =>
    isDotted ? `t("${key}", ${values});` : `catalogue.${key}.render(${values});`;
  const program = [
    'import { messages, richMessages } from "typed-format/intl";',
    `const en = ${JSON.stringify(source)} as const;`,
    `const catalogue = ${load(hasLiteralTexts ? JSON.stringify(texts) : 'JSON.parse("")')};`,
    isDotted ? dottedKeyRecipe() : "",
    ...Array.from({ length: size }, (_, n) => callOf(keyOf(n), args[n % args.length])),
  ];
  const { output, errors } = compile(
    version,
    { "app.ts": program.join("\n") },
    { extendedDiagnostics: true },
  );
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

  printHead("7,310 nested messages", "direct calls", "t(key)", "ratio");
  for (const version of Object.keys(compilers)) {
    const [direct, dotted] = [false, true].map((isDotted) =>
      catalogueInstantiations(7310, { isRich: true, isDotted, version }),
    );
    printRow(`TypeScript ${version}`, direct, dotted, (dotted / direct).toFixed(2));
  }
}
