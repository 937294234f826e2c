// Formatters of one's own: a specifier of several arguments, and arguments that are given early.
import { d, fmt, makeFormatN, partial, s } from "typed-format";
import { counts, names, totals } from "../inputs.js";

const ratio = makeFormatN(2, (done, total) => `${done}/${total}`);
const progress = fmt`${s}: ${ratio} done`;
const version = fmt`v${makeFormatN(3, (major, minor, name) => `${major}.${minor}-${name}`)}`;

const [level] = names;
const tagged = partial(fmt`[${s}] ${s} has ${d} items`, level);
const nested = fmt`${s} has ${partial(fmt`${d} of ${d}`, totals[0])} items`;

export const races = [
  {
    work: "makeFormatN of two arguments, in a fmt",
    atMost: 2.5,
    ours: (i) => progress.render(names[i], counts[i], totals[i]),
    against: { "a template literal": (i) => `${names[i]}: ${counts[i]}/${totals[i]} done` },
  },
  {
    work: "makeFormatN of three arguments, in a fmt",
    atMost: 2.5,
    ours: (i) => version.render(counts[i], totals[i], names[i]),
    against: { "a template literal": (i) => `v${counts[i]}.${totals[i]}-${names[i]}` },
  },
  {
    work: "partial, built once",
    atMost: 2.5,
    ours: (i) => tagged.render(names[i], counts[i]),
    against: { "a template literal": (i) => `[${level}] ${names[i]} has ${counts[i]} items` },
  },
  {
    work: "partial, built once, in a fmt",
    atMost: 2.5,
    ours: (i) => nested.render(names[i], counts[i]),
    against: { "a template literal": (i) => `${names[i]} has ${totals[0]} of ${counts[i]} items` },
  },
];
