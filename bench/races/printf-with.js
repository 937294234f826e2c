// The sprintf of printfWith, against the built-in one.
import { d, json, printfWith, sprintf } from "typed-format";
import { counts, names, totals } from "../inputs.js";

const dialect = printfWith({ j: json, n: d });
const builtIn = { sprintf: (i) => sprintf("%s has %d of %d items", names[i], counts[i], totals[i]) };

export const races = [
  {
    work: "printfWith, built-in conversions only",
    atMost: 1.2,
    ours: (i) => dialect.sprintf("%s has %d of %d items", names[i], counts[i], totals[i]),
    against: builtIn,
  },
  {
    work: "printfWith, one custom conversion",
    atMost: 1.2,
    ours: (i) => dialect.sprintf("%s has %n of %d items", names[i], counts[i], totals[i]),
    against: builtIn,
  },
];
