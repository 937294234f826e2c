// Whatever compiles against a release must compile against this build. Run it after `npm run build`:
//
//   node tests/release/types.js              every function and method
//   node tests/release/types.js fmt append   only these
//
// COMPILER=7 or COMPILER=5.9 runs one compiler. BUILD=<commit> puts a release in the build's place.
// SHOW sets how many wrappers are printed for each function.
import { compilers, root } from "../../scripts/project.mjs";
import { programErrors } from "./programs.js";
import { built, load, releases } from "./releases.js";
import { fail } from "./report.js";
import { exceptions } from "./wrappers/exceptions.js";
import { wrappersByGroup } from "./wrappers/generate.js";
import { compilingIn, errorsOf } from "./wrappers/verdicts.js";

const { BUILD, COMPILER, SHOW = 3 } = process.env;
const names = process.argv.slice(2);
const isWhole = names.length === 0;
const build = BUILD ? built(BUILD) : root;
const METHODS = ["%", "append", "into", "render"];

// The programs that each release broke. The check would prove little if no wrapper found these.
const KNOWN_BREAKS = {
  adf58cb: [
    { name: "fmt", kind: "branded", use: "result rendered" },
    { name: "$0.append", kind: "open union", use: "result kept" },
    { name: "same", kind: "of a generic value", use: "result in an array" },
    { name: "fmt", use: "Parameters passed on" },
    { name: "same", use: "Parameters passed on" },
  ],
  "0ea8661": [
    { name: "printfLn", kind: "template expression of a boolean", use: "call" },
    { name: "eprintf", kind: "template expression of a union", use: "call" },
    { name: "printf", kind: "template expression of an enum", use: "call" },
    { name: "fixed", kind: "sentinel", use: "call" },
  ],
};

const all = wrappersByGroup();
const unknown = [
  ...names.filter((name) => !all.has(name)),
  ...(COMPILER && !compilers[COMPILER] ? [COMPILER] : []),
];
if (unknown.length > 0) throw new Error(`No such function, method or compiler: ${unknown.join(", ")}`);
const groups = [...all].filter(([group]) => isWhole || names.includes(group));
const copies = new Map();
for (const { commit } of releases) copies.set(commit, await load(built(commit)));

/** The wrappers that compile against some release, each with those `releases`; a list for each group. */
function promised(version) {
  const releasesOf = new Map();
  for (const [commit, copy] of copies) {
    const lists = groups
      .filter(([group]) => group in copy || METHODS.includes(group))
      .map(([, list]) => list);
    for (const wrapper of compilingIn(lists, built(commit), version).flat()) {
      releasesOf.set(wrapper, [...(releasesOf.get(wrapper) ?? []), commit]);
    }
  }
  return groups.map(([, list]) =>
    list
      .filter((wrapper) => releasesOf.has(wrapper))
      .map((one) => ({ ...one, releases: releasesOf.get(one) })),
  );
}

/** A function with no sample, or a sample, kind or use that compiles nowhere, is a hole in the check. */
function checkReach(wrappers) {
  const functions = [...copies.values()]
    .flatMap(Object.entries)
    .filter(([, one]) => typeof one === "function");
  for (const name of new Set(functions.map(([name]) => name))) {
    if (!all.has(name) && name !== "FormatError") fail(`${name} needs a line in wrappers/samples.js`);
  }
  const generated = [...all.values()].flat();
  for (const key of ["kind", "use"]) {
    const reached = new Set(wrappers.map((wrapper) => wrapper[key]));
    for (const one of new Set(generated.map((wrapper) => wrapper[key]))) {
      if (!reached.has(one)) fail(`no wrapper of the ${key} "${one}" compiles against a release`);
    }
  }
  const compiling = new Set(wrappers.map(({ code }) => code));
  for (const { kind, use, code } of generated) {
    if (kind !== "the sample" || use !== "result kept" || compiling.has(code)) continue;
    fail(`a sample compiles against no release: ${code}`);
  }
  for (const [commit, breaks] of Object.entries(KNOWN_BREAKS)) {
    const broken = wrappers.filter((wrapper) => !wrapper.releases.includes(commit));
    for (const known of breaks) {
      const isIt = (wrapper) => Object.entries(known).every(([key, value]) => wrapper[key] === value);
      if (!broken.some(isIt)) fail(`no wrapper finds this break in ${commit}: ${JSON.stringify(known)}`);
    }
  }
}

function describe(broken) {
  const distinct = (key) => [...new Set(broken.map((wrapper) => wrapper[key]))].join("; ");
  // One of each kind comes first, as the uses of one kind mostly fail for one reason.
  const isFirstOfKind = (wrapper) => broken.find(({ kind }) => kind === wrapper.kind) === wrapper;
  const shown = [...new Set([...broken.filter(isFirstOfKind), ...broken])].slice(0, Number(SHOW));
  return [
    `  kinds: ${distinct("kind")}`,
    `  uses: ${distinct("use")}`,
    ...shown.map(
      ({ code, releases, error }) =>
        `  ${code}\n    compiles against ${releases.join(", ")}; ${error.split("\n")[0]}`,
    ),
  ].join("\n");
}

const excused = new Map();

function checkWrappers(version) {
  const lists = promised(version);
  if (isWhole) checkReach(lists.flat());
  const errors = errorsOf(lists, build, version);
  for (const [index, [group]] of groups.entries()) {
    const broken = [];
    for (const [at, error] of Object.entries(errors[index])) {
      const wrapper = { ...lists[index][at], error };
      const exception = exceptions.find(({ explains }) => explains(wrapper));
      if (exception) excused.set(exception, (excused.get(exception) ?? 0) + 1);
      else broken.push(wrapper);
    }
    if (broken.length > 0)
      fail(`TypeScript ${version}, ${group}: ${broken.length} wrappers broke\n${describe(broken)}`);
  }
  const failing = errors.flatMap(Object.keys).length;
  console.log(
    `TypeScript ${version}: ${lists.flat().length} wrappers compile against a release; ${failing} fail now.`,
  );
}

function checkPrograms(version) {
  const targets = releases.map(({ commit, programs }) => [commit, built(commit), programs]);
  for (const [name, folder, programs] of [...targets, ["this build", build]]) {
    const errors = programErrors(folder, version, programs);
    if (errors.length > 0) fail(`TypeScript ${version}, programs against ${name}:\n  ${errors.join("\n  ")}`);
  }
}

for (const version of COMPILER ? [COMPILER] : Object.keys(compilers)) {
  checkWrappers(version);
  if (isWhole) checkPrograms(version);
}
for (const exception of exceptions) {
  if (excused.has(exception))
    console.log(`${String(excused.get(exception)).padStart(8)}  excused: ${exception.reason}`);
  else if (isWhole && !BUILD && !COMPILER) fail(`this exception explains nothing: ${exception.reason}`);
}
