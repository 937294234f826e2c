// Small inputs that stand for huge results. Run as a script, it prints what came of each.
import { argv } from "node:process";
import { pathToFileURL } from "node:url";
import * as t from "typed-format";

const times = (count, step, first) => Array.from({ length: count }).reduce(step, first);
const doubled = (count, leaf) => times(count, (half) => [half, half], leaf);
const sparse = () => Object.assign([], { [2 ** 31]: 1 });
const megabyte = "a".repeat(1e6);

function peers() {
  const all = Array.from({ length: 12 }, (_, id) => ({ id }));
  for (const one of all) one.peers = all.filter((other) => other !== one);
  return all[0];
}

function* endless() {
  for (;;) yield 1;
}

const walkers = { repr: t.repr, json: t.json.render, generic: t.generic.render };

export const refused = {
  ...Object.fromEntries(
    Object.entries(walkers).flatMap(([name, write]) => [
      [`${name} of a doubled array`, () => write(doubled(30, 1))],
      [`${name} of a sparse array`, () => write(sparse())],
    ]),
  ),
  "generic of one large error, many times": () =>
    t.generic.render(Array(1e3).fill(new Error("", { cause: doubled(18, 1) }))),
  "repr of peers": () => t.repr(peers()),
  "repr of one long string, many times": () => t.repr(Array(1e5).fill(megabyte)),
  "a list of one long string, many times": () => t.list(t.htmlEscaped(t.s)).render(Array(1e5).fill(megabyte)),
  "a list without end": () => t.list(t.d).render(endless()),
  "a doubled format": () => times(30, (half) => half["%"](half), t.lit("a")).render(),
  "a doubled item": () => times(30, (half) => t.maybe(t.same`${half}${half}`), t.s).render("a"),
  "a long text in printf": () => t.vsprintf("%1$s".repeat(1e3), [megabyte]),
  "a long text in a template": () => t.vtemplate("${a}".repeat(1e3), { a: megabyte }),
  "long literal texts": () => times(10, (half) => half["%"](half), t.lit(megabyte)).render(),
  "a long text, curried": () => t.format(t.fmt`${t.s}${t.s}`)(megabyte.repeat(300))(megabyte.repeat(300)),
};

export const ordinary = Object.fromEntries(
  Object.entries({ ...walkers, list: t.list(t.d).render }).map(([name, write]) => [
    `${name} of 1,500,000 numbers`,
    () => write(Array(1_500_000).fill(7)),
  ]),
);

if (import.meta.url === pathToFileURL(argv[1]).href) {
  const outcomes = Object.entries({ ...refused, ...ordinary }).map(([name, run]) => {
    try {
      return [name, run().length];
    } catch (error) {
      return [name, `${error.name} ${error.code}`];
    }
  });
  console.log(JSON.stringify(Object.fromEntries(outcomes)));
}
