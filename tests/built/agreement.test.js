// Each syntax has two parsers: one in the compiler, one at run time. Here both get the same calls.
import fc from "fast-check";
import {
  FormatError,
  formatSymbol,
  makeFormat,
  printfWith,
  vbraces,
  vsprintf,
  vtemplate,
} from "typed-format";
import { strftime } from "typed-format/time";
import { describe, expect, test } from "vitest";
import { compile, compilers } from "../../scripts/project.mjs";
import { parseBraces } from "../../src/format-strings/braces/parse.ts";
import { placeholdersOf } from "../../src/format-strings/placeholder.ts";
import { customConversionsOf, dialectOf } from "../../src/format-strings/printf/custom.ts";
import { parsePrintf, printfParser } from "../../src/format-strings/printf/parse.ts";
import { parseTemplate } from "../../src/format-strings/template/parse.ts";
import {
  bracesTexts,
  dialectTexts,
  printfTexts,
  strftimeTexts,
  templateTexts,
} from "../format-strings/texts.js";

// The keys of two dialects: new letters, built-in conversions, lengths, and the flag I.
const DIALECTS = { first: "jDoh", second: "lrdIv" };

const HEADER = `import { braces, type Format, type Formattable, printfWith, sprintf, template } from "typed-format";
import { strftime } from "typed-format/time"; declare const own: Formattable; ${[
  "declare const flag: Format<string, [boolean | number | Formattable]>;",
  ...Object.entries(DIALECTS).map(
    ([name, keys]) => `const ${name} = printfWith({ ${[...keys].map((key) => `${key}: flag`)} });`,
  ),
].join(" ")}`;

// A value is kept as a pair: its source, and itself.
const OWN = ["own", { [formatSymbol]: () => "own" }];
const ONE = ["1", 1];
const SAMPLES = [['"c"', "c"], ONE, ["1n", 1n], ["true", true], ["new Date(0)", new Date(0)], ["null", null]];

/** Arguments that have every path that the run-time parser found. `valueAt` fills each end. */
function argumentsFor(parsed, valueAt) {
  const newPlace = () => ({ keys: new Map(), uses: [] });
  const places = Array.from({ length: parsed.arity }, newPlace);
  for (const placeholder of placeholdersOf(parsed)) {
    for (const use of [placeholder, ...placeholder.counts]) {
      const [index, ...keys] = use.path;
      const enter = ({ keys }, key) => keys.get(key) ?? keys.set(key, newPlace()).get(key);
      keys.reduce(enter, places.at(index)).uses.push(use);
    }
  }
  const pairFor = ({ keys, uses }) => {
    if (keys.size === 0 && uses.length > 0) return valueAt(uses);
    const members = [...keys].map(([key, place]) => [key, ...pairFor(place)]);
    const sources = members.map(([key, source]) => `${JSON.stringify(key)}: ${source}`);
    return [
      `{ ${[...(uses.length > 0 ? ["...own"] : []), ...sources]} }`,
      {
        ...(uses.length > 0 && OWN[1]),
        ...Object.fromEntries(members.map(([key, , value]) => [key, value])),
      },
    ];
  };
  return places.map(pairFor);
}

// The two places where the type is meant to be narrower than the run time.
const isNarrowed = ({ spec }, value) =>
  spec?.flags !== undefined &&
  value !== OWN[1] &&
  ((spec.conversion === "s" && typeof value !== "string") || (spec.conversion === "c" && value === 1n));

function faultOf(run) {
  try {
    run();
    return undefined;
  } catch (error) {
    if (error.name !== "FormatError") throw error;
    return error.message;
  }
}

/** For a bad literal, one call. For a good one: fitting arguments, one fewer, one more, one changed. */
function callsOf(name, parse, run, text, choice) {
  const call = (args) => {
    const values = args.map(([, value]) => value);
    return {
      source: `${name}(${[JSON.stringify(text), ...args.map(([source]) => source)]});`,
      refused: faultOf(() => run(text, values)) !== undefined,
    };
  };
  const fault = faultOf(() => parse(text));
  if (fault) return [{ ...call([ONE]), words: fault.replace(/ at column \d+$|, got \d+$/, "") }];
  // The compiler stops counting at 1,000.
  if (parse(text).arity >= 1000) return [];

  /** Arguments that fit, but for a sample at the end that has this number. */
  const changing = (number) => {
    const made = { ends: 0, narrowed: false };
    made.args = argumentsFor(parse(text), (uses) => {
      const fitting = uses.some((use) => use.check) ? ONE : OWN;
      const pair = made.ends++ === number ? SAMPLES[choice % SAMPLES.length] : fitting;
      made.narrowed ||= uses.some((use) => isNarrowed(use, pair[1]));
      return pair;
    });
    return made;
  };
  const { ends, args: good } = changing(-1);
  const typed = [changing(-1), changing((choice >> 3) % ends)].map(({ args, narrowed }) =>
    narrowed ? { ...call(args), refused: true } : call(args),
  );
  const counted = name === "template" ? [] : [call(good.slice(0, -1)), call([...good, ONE])];
  return [...typed, ...counted];
}

const sampled = (texts, numRuns) => [...new Map(fc.sample(fc.tuple(texts, fc.nat()), { numRuns }))];
const callsFor = (name, parse, run, texts, count) =>
  sampled(texts, count).flatMap(([text, choice]) => callsOf(name, parse, run, text, choice));

/** Takes at run time just what the `flag` of the header takes in the compiler. */
const flag = makeFormat((value) => {
  if (["boolean", "number"].includes(typeof value) || value?.[formatSymbol]) return "flag";
  throw new FormatError("argument", "no flag");
});

function dialectCalls([name, keys]) {
  const conversions = Object.fromEntries([...keys].map((key) => [key, flag]));
  const parse = printfParser(dialectOf(customConversionsOf(conversions)));
  return [
    name,
    callsFor(`${name}.sprintf`, parse, printfWith(conversions).vsprintf, dialectTexts(keys), 700),
  ];
}

const syntaxes = {
  ...Object.fromEntries(Object.entries(DIALECTS).map(dialectCalls)),
  printf: callsFor("sprintf", parsePrintf, vsprintf, printfTexts, 1200),
  braces: callsFor("braces", parseBraces, vbraces, bracesTexts, 1200),
  template: callsFor("template", parseTemplate, (text, [all]) => vtemplate(text, all), templateTexts, 500),
  strftime: sampled(strftimeTexts, 500).map(([text]) => {
    const words = faultOf(() => strftime(text, new Date(0)))?.replace(/ at column \d+$/, "");
    return { source: `strftime(${JSON.stringify(text)}, new Date(0));`, refused: Boolean(words), words };
  }),
};

test.each(Object.entries(syntaxes))("the %s calls are a mix of good, mistyped and malformed", (_, calls) => {
  expect(calls.filter((call) => !call.refused).length).toBeGreaterThan(200);
  expect(calls.filter((call) => call.words).length).toBeGreaterThan(10);
});

describe.each(Object.keys(compilers))("TypeScript %s", (version) => {
  test("accepts just the calls that the run time accepts, and names a fault in the same words", () => {
    const calls = Object.values(syntaxes).flat();
    const source = [HEADER, ...calls.map((call) => call.source)].join("\n");
    const reports = new Map();
    for (const { line, text } of compile(version, { "calls.ts": source }).errors) {
      reports.set(line - 3, (reports.get(line - 3) ?? "") + text);
    }
    // TypeScript 5.9 shows half of an emoji, and a message quotes only the start of a long text.
    const isComparable = (words) => words !== undefined && /^[ -~]*$/.test(words);
    const disagreements = calls.flatMap(({ source, refused, words }, index) => {
      const report = reports.get(index);
      const agrees =
        refused === reports.has(index) && (!isComparable(words) || report.includes(`"${words}"`));
      return agrees
        ? []
        : `${source} // ${words ?? (refused ? "refused" : "runs")} // ${report ?? "compiles"}`;
    });
    expect(disagreements.slice(0, 20)).toEqual([]);
    expect([...reports.keys()].filter((index) => !calls[index])).toEqual([]);
  });
});
