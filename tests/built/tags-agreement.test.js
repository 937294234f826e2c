// The tags of a message have two parsers: one in the compiler, one at run time. Here both get the same texts.
import fc from "fast-check";
import { richMessages } from "typed-format/intl";
import { expect, test } from "vitest";
import { compile, compilers } from "../../scripts/project.mjs";

const HEADER = [
  'import { richMessages } from "typed-format/intl";',
  "declare const join: (pieces: string[]) => string;",
].join(" ");

const PIECES = [
  ...["<b>", "</b>", "<b>x</b>", "<a/>", "<_1/>", "<v/>"],
  ...["<", ">", "/", "b", "<b", "b>", " ", "\n", "😀", "<é>", "</>", "</b/>", "<b//>", "<a />"],
  ...["{{", "}}", "{}", "{v}", "{v:<>4}", "{v:<{w}}", "{v:<a/>%F}", "{v[<b>]}", "{v:{w}<a/>}"],
];
const NAMES = ["a", "b", "_1"];

const load = (text, options) => richMessages({ m: text }, { join: String, ...options });

function loads(text, options) {
  try {
    return Boolean(load(text, options));
  } catch (error) {
    if (error.name !== "FormatError") throw error;
    return false;
  }
}

/** A translation may have just the tags of its source, so one with a single tag shows if that was found. */
function callsOf(text) {
  const call = (options) => `richMessages({ m: ${JSON.stringify(text)} }, { join, ${options} });`;
  if (!loads(text)) return [{ source: call(""), refused: true }];
  return NAMES.map((name) => ({
    source: call(`texts: { m: "<${name}/>" }`),
    refused: !loads(text, { texts: { m: `<${name}/>` } }),
  }));
}

const texts = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 }).map((all) => all.join(""));
const calls = fc.sample(texts, { numRuns: 300 }).flatMap(callsOf);

test.each(Object.keys(compilers))("TypeScript %s finds the tags that the run time finds", (version) => {
  const source = [HEADER, ...calls.map((call) => call.source)].join("\n");
  const { errors } = compile(version, { "calls.ts": source });
  const reported = new Set(errors.map(({ line }) => line - 2));
  expect(calls.filter(({ refused }, index) => refused !== reported.has(index))).toEqual([]);
  expect(calls.filter(({ refused }) => !refused).length).toBeGreaterThan(30);
});
