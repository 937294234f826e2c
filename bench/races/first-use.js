import sprintfJs from "sprintf-js";
import { vsprintf } from "typed-format";
import { COUNT, counts, names, totals } from "../inputs.js";

// A counter for each contender, so that each meets only texts that it has not seen.
function withNewTexts(run) {
  let used = 0;
  return (i) => run(`%s has %d of %d items (${(used++ - i) / COUNT}.${i})`, [names[i], counts[i], totals[i]]);
}

export const races = [
  {
    work: "first use of a format string",
    ours: withNewTexts(vsprintf),
    against: { "sprintf-js": withNewTexts(sprintfJs.vsprintf) },
  },
];
