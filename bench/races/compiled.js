// Formats that are compiled, against code that is written by hand.
import {
  d,
  field,
  fixed,
  fmt,
  fromBraces,
  fromPrintf,
  fromTemplate,
  padLeft,
  padRight,
  s,
  same,
} from "typed-format";
import { compile } from "typed-format/compile";
import { messages } from "typed-format/intl";
import { counts, names, prices, stocks, totals } from "../inputs.js";

const repositories = stocks.map(({ name, total }) => ({ name, owner: { id: total } }));

function named(work, f) {
  const line = compile(f);
  return {
    work: `compiled, by name: ${work}`,
    atMost: 1.3,
    ours: (i) => line.render(stocks[i]),
    against: {
      "a template literal": (i) => `${stocks[i].name} has ${stocks[i].count} of ${stocks[i].total} items`,
    },
  };
}

function path(work, f) {
  const line = compile(f);
  return {
    work: `compiled, a path: ${work}`,
    atMost: 1.8,
    ours: (i) => line.render(repositories[i]),
    against: { "a template literal": (i) => `${repositories[i].name}#${repositories[i].owner.id}` },
  };
}

const inOrder = compile(fmt`${s} has ${d} of ${d} items`);
const row = compile(fmt`${padRight(12, s)} ${padLeft(8, d)} ${padLeft(10, fixed(2))}`);

export const races = [
  named("same", same`${field("name", s)} has ${field("count", d)} of ${field("total", d)} items`),
  named("{name}", fromBraces("{name} has {count} of {total} items")),
  named("%(name)s", fromPrintf("%(name)s has %(count)d of %(total)d items")),
  named("${name}", fromTemplate("${name} has ${count} of ${total} items")),
  named("a message", messages({ stock: "{name} has {count} of {total} items" }).stock),
  path("same", same`${field("name", s)}#${field("owner", field("id", d))}`),
  path("{owner.id:d}", fromBraces("{name}#{owner.id:d}")),
  {
    work: "compiled, in order",
    ours: (i) => inOrder.render(names[i], counts[i], totals[i]),
    against: { "a template literal": (i) => `${names[i]} has ${counts[i]} of ${totals[i]} items` },
  },
  {
    work: "compiled, a padded row",
    ours: (i) => row.render(names[i], totals[i], prices[i]),
    against: {
      "padEnd, padStart, toFixed": (i) =>
        `${names[i].padEnd(12)} ${`${totals[i]}`.padStart(8)} ${prices[i].toFixed(2).padStart(10)}`,
    },
  },
];
