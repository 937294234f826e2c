import sprintfJs from "sprintf-js";
import { vbraces, vsprintf } from "typed-format";
import { COUNT, counts, names, totals } from "../inputs.js";

// A counter for each contender, so that each meets only texts that it has not seen.
function withNewTexts(run, start) {
  let used = 0;
  return (i) => run(`${start(i)} (${(used++ - i) / COUNT}.${i})`, [names[i], counts[i], totals[i]]);
}

const race = (work, start) => ({
  work,
  atMost: 1.5,
  count: 64,
  ours: withNewTexts(vsprintf, start),
  against: { "sprintf-js": withNewTexts(sprintfJs.vsprintf, start) },
});

export const races = [
  race("first use of a format string", () => "%s has %d of %d items"),
  {
    // Other words than above, or sprintf-js would have seen them.
    ...race("first use of one in braces", () => "%s got %d of %d items"),
    ours: withNewTexts(vbraces, () => "{} got {:d} of {:d} items"),
  },
  race(
    "first use of one with widths",
    (i) => `%-${1 + (i % 23)}s has %0${1 + (i % 7)}d of %${1 + (i % 11)}d items`,
  ),
];
