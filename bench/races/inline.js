// Formats that are built where they are used, at each call.
import { d, field, fixed, fmt, format, maybe, padLeft, padRight, s, same, truncate, x } from "typed-format";
import { counts, names, prices, stocks, totals } from "../inputs.js";

const took = { "a template literal": (i) => `${names[i]} took ${totals[i]} ms` };

const users = names.map((name, i) => name + i);
const labels = names.map((_, i) => ` in step ${i} took `);

export const races = [
  {
    work: "inline: a fmt tag, render",
    atMost: 1.7,
    ours: (i) => fmt`${s} took ${d} ms`.render(names[i], totals[i]),
    against: took,
  },
  {
    work: "inline: a fmt tag, curried",
    atMost: 1.7,
    ours: (i) => format(fmt`${s} took ${d} ms`)(names[i])(totals[i]),
    against: took,
  },
  {
    work: "inline: a fmt tag with a plain string that changes",
    atMost: 4,
    ours: (i) => fmt`${users[i]} took ${d} ms`.render(totals[i]),
    against: { "a template literal": (i) => `${users[i]} took ${totals[i]} ms` },
  },
  {
    work: "inline: a % chain, render",
    atMost: 2.7,
    ours: (i) => s["%"](" took ")["%"](d)["%"](" ms").render(names[i], totals[i]),
    against: took,
  },
  {
    work: "inline: a % chain, curried",
    atMost: 2.7,
    ours: (i) => format(s["%"](" took ")["%"](d)["%"](" ms"))(names[i])(totals[i]),
    against: took,
  },
  {
    work: "inline: two % chains that start alike, by turns",
    atMost: 2.7,
    ours: (i) =>
      i % 2
        ? s["%"](" took ")["%"](d)["%"](" ms").render(names[i], totals[i])
        : s["%"](" used ")["%"](d)["%"](" kB").render(names[i], totals[i]),
    against: {
      "a template literal": (i) =>
        i % 2 ? `${names[i]} took ${totals[i]} ms` : `${names[i]} used ${totals[i]} kB`,
    },
  },
  {
    work: "inline: a % chain with a text that changes",
    atMost: 2.7,
    ours: (i) => s["%"](labels[i])["%"](d)["%"](" ms").render(names[i], totals[i]),
    against: { "a template literal": (i) => `${names[i]}${labels[i]}${totals[i]} ms` },
  },
  {
    work: "inline: padRight, padLeft and fixed(2)",
    atMost: 2.5,
    ours: (i) =>
      fmt`${padRight(12, s)} ${padLeft(8, d)} ${padLeft(10, fixed(2))}`.render(
        names[i],
        totals[i],
        prices[i],
      ),
    against: {
      "padEnd, padStart, toFixed": (i) =>
        `${names[i].padEnd(12)} ${`${totals[i]}`.padStart(8)} ${prices[i].toFixed(2).padStart(10)}`,
    },
  },
  {
    work: "inline: truncate, which cuts a third of the names, and maybe",
    atMost: 2.5,
    ours: (i) => fmt`${truncate(6, s)} took ${maybe(d, "-")} ms`.render(names[i], totals[i]),
    against: {
      "slice and ??": (i) =>
        `${names[i].length > 6 ? `${names[i].slice(0, 5)}…` : names[i]} took ${totals[i] ?? "-"} ms`,
    },
  },
  {
    work: "inline: same, of two specifiers",
    atMost: 2,
    ours: (i) => same`${d} is 0x${x}`.render(counts[i]),
    against: { "a template literal": (i) => `${counts[i]} is 0x${counts[i].toString(16)}` },
  },
  {
    work: "inline: same, of three new fields",
    atMost: 2.5,
    ours: (i) =>
      same`${field("name", s)} has ${field("count", d)} of ${field("total", d)} items`.render(stocks[i]),
    against: {
      "a template literal": (i) => `${stocks[i].name} has ${stocks[i].count} of ${stocks[i].total} items`,
    },
  },
];
