// Values that are found by name or by number.
import { braces, d, field, fmt, fromBraces, fromPrintf, s, same, sprintf, template } from "typed-format";
import { counts, names, stocks, totals } from "../inputs.js";

const stock = {
  "a template literal": (i) => `${stocks[i].name} has ${stocks[i].count} of ${stocks[i].total} items`,
};
const reordered = { "a template literal": (i) => `${counts[i]} hat ${names[i]}` };
const repositories = stocks.map(({ name, total }) => ({ name, owner: { id: total } }));

const fields = same`${field("name", s)} has ${field("count", d)} of ${field("total", d)} items`;
const loadedNames = fromBraces("{name} has {count:d} of {total:d} items", {
  like: "{count:d}/{total:d} {name}",
});
const loadedNumbers = fromPrintf("%2$d hat %1$s", { like: "%s has %d" });
const six = fmt`${s} ${d} ${d}, ${s} ${d} ${d}`;

const named = (work, ours) => ({ work: `by name: ${work}`, atMost: 2, ours, against: stock });

export const races = [
  named("same, of three fields", (i) => fields.render(stocks[i])),
  named("{name}", (i) => braces("{name} has {count} of {total} items", stocks[i])),
  named("%(name)s", (i) => sprintf("%(name)s has %(count)d of %(total)d items", stocks[i])),
  named("${name}", (i) => template("${name} has ${count} of ${total} items", stocks[i])),
  named("a loaded translation", (i) => loadedNames.render(stocks[i])),
  {
    work: "by name: {0.owner.id}",
    atMost: 2,
    ours: (i) => braces("{0.name} belongs to {0.owner.id}", repositories[i]),
    against: {
      "a template literal": (i) => `${repositories[i].name} belongs to ${repositories[i].owner.id}`,
    },
  },
  {
    work: "by name: {0.name}#{0.owner.id:d}",
    atMost: 2.5,
    ours: (i) => braces("{0.name}#{0.owner.id:d}", repositories[i]),
    against: { "a template literal": (i) => `${repositories[i].name}#${repositories[i].owner.id}` },
  },
  {
    work: "by number: %2$d hat %1$s",
    atMost: 1.6,
    ours: (i) => sprintf("%2$d hat %1$s", names[i], counts[i]),
    against: reordered,
  },
  {
    work: "by number: a loaded translation",
    atMost: 1.6,
    ours: (i) => loadedNumbers.render(names[i], counts[i]),
    against: reordered,
  },
  {
    work: "in order: six values",
    ours: (i) => six.render(names[i], counts[i], totals[i], names[i], i, counts[i]),
    against: {
      "a template literal": (i) => `${names[i]} ${counts[i]} ${totals[i]}, ${names[i]} ${i} ${counts[i]}`,
    },
  },
];
