// The figures that don't depend on the machine: work for the compiler, and bytes to ship.
// tests/built/budgets.test.js holds them to their budgets, and the README to them;
// `npm run bench` prints them.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { rolldown } from "rolldown";
import { compile, entries, root } from "../scripts/project.mjs";

const CALLS = 1000;
// Under nodenext, @tannin/sprintf's types don't resolve, and it would check nothing.
const OPTIONS = { extendedDiagnostics: true, module: "preserve", moduleResolution: "bundler" };

/** Four of `choices`: another four for each number below 1,296. */
const fourOf = (choices, n) => [1, 6, 36, 216].map((place) => choices[Math.floor(n / place) % 6]);

/** Instantiations for each call under TypeScript 5.9, beyond those of the imports alone. */
function instantiations(imports, call) {
  const count = (calls) => {
    const source = [imports, ...Array.from({ length: calls }, (_, n) => `${call(n)};`)].join("\n");
    const { output, errors } = compile("5.9", { "calls.ts": source }, OPTIONS);
    if (errors.length > 0) throw new Error(errors[0].text);
    return Number(/Instantiations: +(\d+)/.exec(output)[1]);
  };
  return (count(CALLS) - count(0)) / CALLS;
}

function fmtCall(n) {
  const [a, b, c, d] = fourOf(["s", "d", "f", "utc", "w", "hex"], n);
  return `fmt\`call ${n}: \${${a}}, \${${b}}, \${${c}} and \${${d}}\``;
}

// Only conversions that @tannin/sprintf types too. The number stands at both ends, so that the
// compiler has seen no tail of a literal before.
function sprintfCall(n) {
  const holes = fourOf(
    [
      ["%s", '"a"'],
      ["%d", "1"],
      ["%f", "1.5"],
      ["%.2f", "1.5"],
      ["%s", '"b"'],
      ["%d", "2"],
    ],
    n,
  );
  const [a, b, c, d] = holes.map(([placeholder]) => placeholder);
  return `sprintf("call ${n}: ${a}, ${b}, ${c} and ${d} (${n})", ${holes.map(([, value]) => value)})`;
}

export function bundleOf(source) {
  const stdin = { contents: source, resolveDir: root };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles[0].text;
}

const gzippedSize = (source) => gzipSync(bundleOf(source)).length;
const bundleSize = (names, entry = "typed-format") => gzippedSize(`export { ${names} } from "${entry}";`);

/** What a browser loads of tests/package/page/ before it runs: the entry, and the chunks that it imports. */
export async function firstLoadBytes() {
  const build = await rolldown({ input: join(root, "tests/package/page/main.js"), platform: "browser" });
  const { output } = await build.generate({ format: "esm", minify: true });
  const loaded = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of loaded) {
    for (const chunk of output) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  }
  return [...loaded].reduce((sum, { code }) => sum + gzipSync(code).length, 0);
}

/** The rows of the README's table of sizes. */
export const commonImports = {
  "`fmt`, `format`, `makeFormat`, `s`, `d`": () => costs.coreBytes(),
  "`strftime`": () => costs.strftimeBytes(),
  "`sprintf`": () => costs.sprintfBytes(),
  "`braces`": () => bundleSize("braces"),
  "`table`": () => bundleSize("table"),
  "`messages`": () => bundleSize("messages", "typed-format/intl"),
  "`scan`": () => bundleSize("scan", "typed-format/scan"),
  "every export": () => gzippedSize(entries.map((entry) => `export * from "${entry}";`).join("\n")),
};

export const costs = {
  fmtInstantiations: () =>
    instantiations('import { d, f, fmt, hex, s, utc, w } from "typed-format";', fmtCall),
  sprintfInstantiations: () => instantiations('import { sprintf } from "typed-format";', sprintfCall),
  tanninInstantiations: () => instantiations('import sprintf from "@tannin/sprintf";', sprintfCall),
  coreBytes: () => bundleSize("fmt, format, makeFormat, s, d"),
  sprintfBytes: () => bundleSize("sprintf"),
  strftimeBytes: () => bundleSize("strftime", "typed-format/time"),
};
