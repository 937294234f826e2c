// Makes and drops formats that each reach a megabyte, and prints the megabytes that stay, for each way.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as t from "typed-format";
import { scan } from "typed-format/scan";
import { fromStrftime, strftime } from "typed-format/time";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

const MEGABYTE = 2 ** 20;
const COUNT = 30;

/** A short text that is a view into a long one. */
const slice = (text) => Buffer.from(text.padEnd(MEGABYTE)).toString("latin1").slice(0, text.length);
const text = (n) => slice(`a text of some length, number ${n}`);

function heavy(n, length = MEGABYTE / 8) {
  const held = Array(length).fill(n + 0.5);
  return t.makeFormat(() => `${held[0]}`, { read: (all) => [1, all.length] });
}

const dialect = t.printfWith({ j: t.json });

const ways = {
  append: (n) => t.s.append(heavy(n)).append(text(n)).render("a", 1),
  lit: (n) => t.lit(text(n)).render(),
  list: (n) => t.list(heavy(n)).render([1]),
  joined: (n) => t.joined(text(n), t.padLeft(n, t.d)).render([1, 2]),
  maybe: (n) => t.maybe(heavy(n)).render(1) + t.maybe(t.fixed(n), text(n)).render(1),
  padLeft: (n) => t.padLeft(n, heavy(n)).render(1) + t.padLeft(n, text(n)).render(),
  field: (n) => t.field(n, heavy(n)).render({}) + t.field(text(n), t.w).render({}),
  "specifiers with a text": (n) => [
    t.fixed(n, { group: text(n) }),
    t.padLeft(n, t.constant(text(n))),
    t.plural(text(n), ""),
  ],
  "a tag, with one large format": (n) =>
    n === 0 && t.fmt`${t.s}${heavy(n, (COUNT * MEGABYTE) / 8)}`.render("a", 1),
  "a tag, with texts made by hand": (n) => t.fmt(Object.freeze([text(n), ""]), t.d).render(1),
  "a combinator around such a tag": (n) => t.padLeft(n, t.fmt(Object.freeze([text(n), ""]), t.d)).render(1),
  "a combinator around a tag with a long text": (n) =>
    t
      .padLeft(n + COUNT, t.fmt(Object.freeze([Buffer.alloc(MEGABYTE, 65 + n).toString(), ""]), t.d))
      .render(1),
  partial: (n) => t.padLeft(n, t.fmt`${t.partial(t.list(t.f), Array(MEGABYTE / 8).fill(n + 0.5))}`),
  scan: (n) => scan(heavy(n), "1"),
  vsprintf: (n) => t.vsprintf(text(n), []),
  "a dialect": (n) => {
    const { sprintf, fromPrintf } = t.printfWith({ v: heavy(n) });
    return sprintf("%v", 1) + t.padLeft(n, fromPrintf("%v")).render(1);
  },
  "a dialect's texts": (n) => dialect.vsprintf(text(n), []) + dialect.fromPrintf(text(n)).render(),
  vbraces: (n) => t.vbraces(text(n), []),
  vtemplate: (n) => t.vtemplate(text(n), {}),
  strftime: (n) => strftime(text(n), new Date(0)) + fromStrftime(text(n)).render(new Date(0)),
  "a zone": (n) => strftime(`%F ${n}`, new Date(0), { timeZone: slice("America/Los_Angeles") }),
};

function heapUsed() {
  // The engine keeps the last text that a pattern matched.
  /a/.test("a");
  collect();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const kept = Object.entries(ways).map(([name, use]) => {
  const before = heapUsed();
  for (let n = 0; n < COUNT; n++) use(n);
  heapUsed();
  return [name, Math.round((heapUsed() - before) / MEGABYTE)];
});
console.log(JSON.stringify(Object.fromEntries(kept)));
