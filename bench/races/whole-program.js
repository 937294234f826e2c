// Many formats, each called in its turn, as a program calls them. No cache of the last one helps.
import { printf as fastPrintf } from "fast-printf";
import { d, fmt, s, sprintf } from "typed-format";
import { counts, names, totals } from "../inputs.js";

const SITES = 200;

// Each of these takes a way to spell a text, a string hole and an integer hole.
const LAYOUTS = [
  (n, text, integer) => [`step ${n}: ${text(0)} took ${integer(1)} ms`, "names[i], totals[i]"],
  (n, text, integer) => [
    `${text(0)} has ${integer(1)} of ${integer(2)} in bin ${n}`,
    "names[i], counts[i], totals[i]",
  ],
  (n, _, integer) => [`queue ${n} holds ${integer(0)} jobs`, "totals[i]"],
  (n, text, integer) => [`${integer(0)} rows from ${text(1)}, batch ${n}`, "counts[i], names[i]"],
];

/** Compiles a function for each site, so that each has a literal and call sites of its own. */
function sites(spell) {
  const scope = { counts, d, fastPrintf, fmt, names, s, sprintf, totals };
  const sources = Array.from(
    { length: SITES },
    (_, n) => `(i) => ${spell((...holes) => LAYOUTS[n % 4](n, ...holes))}`,
  );
  const all = new Function(...Object.keys(scope), `return [${sources}];`)(...Object.values(scope));
  return (i) => all[i % SITES](i);
}

const byHand = sites((layOut) => {
  const values = layOut(String, String)[1].split(", ");
  const hole = (at) => `\${${values[at]}}`;
  return `\`${layOut(hole, hole)[0]}\``;
});

const byPrintf = (name) =>
  sites((layOut) => {
    const [text, values] = layOut(
      () => "%s",
      () => "%d",
    );
    return `${name}("${text}", ${values})`;
  });

const byTag = sites((layOut) => {
  const [text, values] = layOut(
    () => "${s}",
    () => "${d}",
  );
  return `fmt\`${text}\`.render(${values})`;
});

const ours = byPrintf("sprintf");

export const races = [
  { work: "200 sprintf literals, in turn", atMost: 1.5, ours, against: { "template literals": byHand } },
  {
    work: "200 sprintf literals, in turn",
    atMost: 0.95,
    ours,
    against: { "fast-printf": byPrintf("fastPrintf") },
  },
  { work: "200 fmt tags, in turn", atMost: 1.8, ours: byTag, against: { "template literals": byHand } },
];
