// Holds the current build to the releases: the same texts, the same values read, and their formats at work
// inside its own. Run it after `npm run build`.
//
// SEED picks other random formats, and RUNS sets how many are tried on each release. SHOW sets how many
// differences are printed. RELEASE=<commit> tries only that one.
// A result that is changed on purpose goes in corrections.js.
import { root } from "../../scripts/project.mjs";
import { differences } from "./compare.js";
import { checkCopies } from "./copies.js";
import { corrections } from "./corrections.js";
import { ofAnyArguments } from "./nests.js";
import { below, seed } from "./random.js";
import { show } from "./recipe.js";
import { built, load, releases } from "./releases.js";
import { fail } from "./report.js";

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 8000);
const { RELEASE } = process.env;
const SHOW = Number(process.env.SHOW ?? 5);
if (RELEASE && !releases.some(({ commit }) => commit === RELEASE))
  throw new Error(`${RELEASE} is no release.`);
if (!Number.isInteger(SEED) || !(RUNS >= 1)) throw new Error("SEED takes an integer, and RUNS a count.");

// The least of each count, for one run. A generator that stopped reaching these would prove nothing.
const FLOORS = {
  written: 0.7,
  refused: 0.03,
  "scan, own text": 0.2,
  "scan, changed text": 0.15,
  "scan, a nest of four or more": 0.04,
  "scanAll, longer text": 0.2,
};
const FLOORS_OF_4AA9799 = { "loose scan, changed text": 0.2, "mixed, written": 1, "mixed, refused": 1 };
const FLOORS_OF_ADF58CB = { "written by a tag": 1 };
// Nor would corrections that explain everything.
const MOST_CORRECTED = 0.2;

const size = ({ recipe, input }) => show([recipe, input]).length;
const bySize = (a, b) => size(a) - size(b);

/** What differs for the sample, and for the samples inside it, each on many arguments. */
function narrowed(sample, release, current) {
  const own = Array.from({ length: 100 }, () => differences(sample, release, current, () => {}));
  return [...own.flat(), ...sample.inner.flatMap((inner) => narrowed(inner, release, current))];
}

function describe({ recipe, way, input, was, now, isMixed }) {
  const [before, after] = isMixed ? ["all new", "mixed  "] : ["release", "current"];
  return `\n  ${show(recipe)}\n    ${way} of ${show(input)}\n    ${before} ${show(was)}\n    ${after} ${show(now)}`;
}

function checkReach({ commit, has4aa9799, hasAdf58cb }, counts) {
  const used = [...counts.keys()].filter((name) => name.startsWith("uses "));
  const rows = [...counts].filter(([name]) => !used.includes(name)).sort();
  console.log(`${commit}: ${RUNS} formats from seed ${SEED}, with ${used.length} exports and methods`);
  for (const [name, count] of rows) console.log(`${String(count).padStart(8)}  ${name}`);

  const floors = { ...FLOORS, ...(has4aa9799 && FLOORS_OF_4AA9799), ...(hasAdf58cb && FLOORS_OF_ADF58CB) };
  for (const [name, share] of Object.entries(floors)) {
    if ((counts.get(name) ?? 0) < share * RUNS) fail(`${commit}: too few of "${name}"`);
  }
  const corrected = rows.filter(([name]) => name.startsWith("corrected"));
  const total = corrected.reduce((sum, [, count]) => sum + count, 0);
  if (total > MOST_CORRECTED * RUNS) fail(`${commit}: the corrections explain too much`);
}

function checkBehaviour(release, current) {
  const counts = new Map();
  const count = (name) => counts.set(name, (counts.get(name) ?? 0) + 1);
  const failures = [];
  const { has4aa9799, hasAdf58cb, has0ea8661 } = release;
  seed(SEED);
  for (let run = 0; run < RUNS; run++) {
    const sample = ofAnyArguments({ depth: below(5), has4aa9799, hasAdf58cb, has0ea8661 });
    const [smallest] = differences(sample, release, current, count).sort(bySize);
    if (smallest) failures.push({ ...smallest, sample });
  }
  checkReach(release, counts);
  if (failures.length === 0) return;

  const shown = failures.sort(bySize).slice(0, SHOW);
  const smallest = shown.map(
    (failure) => [failure, ...narrowed(failure.sample, release, current)].sort(bySize)[0],
  );
  fail(
    `${release.commit}: ${failures.length} formats differ. The smallest:${smallest.sort(bySize).map(describe).join("")}`,
  );
}

const current = await load(root);
for (const [index, release] of releases.entries()) {
  if (RELEASE && release.commit !== RELEASE) continue;
  const copy = await load(built(release.commit));
  const since = releases.slice(index).map(({ commit }) => commit);
  const facts = {
    copy,
    has4aa9799: "parts" in copy,
    hasAdf58cb: "messages" in copy,
    has0ea8661: "ifElse" in copy,
    corrections: corrections.filter(({ last }) => since.includes(last)),
  };
  checkBehaviour({ ...release, ...facts }, current);
  checkCopies(copy, current, release.mixes);
}
