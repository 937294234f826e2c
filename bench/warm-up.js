// Runs many other formats first, so that the call sites in the library, and in its peers, have seen
// as many different functions and shapes as they would in a real program.
import { format as utilFormat } from "node:util";
import { printf as fastPrintf } from "fast-printf";
import printj from "printj";
import sprintfJs from "sprintf-js";
import * as t from "typed-format";
import { scan } from "typed-format/scan";
import { COUNT, counts, dates, names, prices, totals } from "./inputs.js";

const { fmt, s, d } = t;
const point = t.makeFormat((p) => `(${p.x}, ${p.y})`);

const formats = [
  [fmt`${t.x} ${s} ${t.f}`, (i) => [totals[i], names[i], prices[i]]],
  [fmt`${t.e}: ${t.o}`, (i) => [prices[i], counts[i]]],
  [fmt`${t.g} ${t.l} ${t.u} ${t.w}`, (i) => [prices[i], names[i], counts[i], [i]]],
  [fmt`${t.utc} ${t.fp} ${t.ords}`, (i) => [dates[i], names[i], counts[i]]],
  [fmt`${t.padLeft(9, d)}|${t.padRight(9, s)}|${t.center(9, s)}`, (i) => [totals[i], names[i], names[i]]],
  [fmt`${t.zeroPad(8, t.hex)} ${t.bin}`, (i) => [totals[i], counts[i]]],
  [fmt`${t.percent(1)} of ${t.bytes()}`, (i) => [prices[i], totals[i]]],
  [fmt`${t.list(d)} ${t.maybe(s)} ${t.build}`, (i) => [[i, i], undefined, true]],
  [fmt`at ${point} ${t.prec(3)} ${t.expt(2)}`, (i) => [{ x: i, y: i }, prices[i], prices[i]]],
  [fmt`${t.truncate(4, s)} ${t.shortest} ${t.float}`, (i) => [names[i], prices[i], prices[i]]],
  [fmt`${t.htmlEscaped(s)}${t.when(fmt` ${d}`)}`, (i) => [names[i], i % 2 === 0, i]],
  [t.same`${t.field("a", s)} ${t.field("b", d)}`, (i) => [{ a: names[i], b: i }]],
  [fmt`${d} ${d} ${d} ${d} ${s} ${d}`, (i) => [i, BigInt(i), i, i, names[i], i]],
  [
    fmt`${t.fixed(3)} ${t.fixed(0, { group: "," })} ${t.groupInt(4, "_")}`,
    (i) => [prices[i], prices[i], totals[i]],
  ],
  [fmt`${t.prefixHex} ${t.oneOf("a", "b")} ${t.char}`, (i) => [totals[i], "a", "c"]],
  [fmt`no ${s}`.into((text) => text.length), (i) => [names[i]]],
  [fmt`${t.json} ${t.csvField(s)} ${t.base(36)}`, (i) => [{ i }, names[i], totals[i]]],
  [t.fromPrintf("%5s %+d %#x"), (i) => [names[i], counts[i], totals[i]]],
  [t.fromBraces("{:>8} {:,} {:.3f}"), (i) => [names[i], totals[i], prices[i]]],
  [t.fromTemplate("${a} ${b}"), (i) => [{ a: names[i], b: i }]],
  [t.fromBraces("{at:%a %e %B %y, %l%p} {who}"), (i) => [{ at: new Date(1e9 * i), who: names[i] }]],
];

const printfs = [
  ["%x %s", (i) => [totals[i], names[i]]],
  ["%05d|%-9s|%f", (i) => [counts[i], names[i], prices[i]]],
  ["%.3f %d %s %d", (i) => [prices[i], i, names[i], i]],
  ["%2$s %1$d", (i) => [i, names[i]]],
  ["%o, %+d and %8s", (i) => [i, counts[i], names[i]]],
];

const bracesTexts = [
  ["{:x} {}", (i) => [totals[i], names[i]]],
  ["{:05d}|{:<9}|{:.1%}", (i) => [counts[i], names[i], prices[i]]],
  ["{1} {0} {n}", (i) => [i, true, { n: prices[i] }]],
];

// Records of many layouts. After these, an engine no longer finds a key by where it was last time.
const records = Array.from({ length: 40 }, (_, n) => {
  const [text, number] = [`text${n}`, `number${n}`];
  const record = { [text]: "a", [number]: n, inner: { [number]: n } };
  const fields = t.same`${t.field(text, s)} ${t.field(number, d)}`;
  const texts = [`{${text}} {inner.${number}:d}`, `%(${text})s %(${number})d`, `\${${text}} \${${number}}`];
  return () => [
    fields.render(record),
    t.braces(texts[0], record),
    t.sprintf(texts[1], record),
    t.template(texts[2], record),
  ];
});

// Lines of many layouts to read: by position, by name, and with fields that only the engine reads.
const lines = Array.from({ length: 40 }, (_, n) => {
  const mark = ["\t", ",", " | ", ": ", ";"][n % 5];
  const [first, last] = [[d, t.x, t.commas, t.padLeft(6, d)][n % 4], [t.f, t.fixed(1), t.maybe(t.f)][n % 3]];
  const [id, name, price] = [`id${n}`, `name${n}`, `price${n}`];
  const inOrder = fmt`${first}${mark}${s}${mark}${last}`;
  const named = t.same`${t.field(id, first)}${mark}${t.field(name, s)}${mark}${t.field(price, last)}`;
  return (i) => {
    const line = inOrder.render(totals[i], names[i], prices[i]);
    return [scan(inOrder, line), scan(named, line)];
  };
});

export function warmUp() {
  const readable = [0, 1, 4, 5, 11, 12, 13, 14, 17, 18, 19, 20].map((index) => formats[index]);
  for (let round = 0; round < 10 * COUNT; round++) {
    const i = round % COUNT;
    for (const [f, argsAt] of formats) {
      f.render(...argsAt(i));
      argsAt(i).reduce((partial, value) => partial(value), t.format(f));
    }
    for (const [f, argsAt] of readable) scan(f, f.render(...argsAt(i)));
    records[round % records.length]();
    lines[round % lines.length](i);
    for (const [text, argsAt] of bracesTexts) t.braces(text, ...argsAt(i));
    for (const [text, argsAt] of printfs) {
      for (const sprintf of [t.sprintf, fastPrintf, printj.sprintf, sprintfJs.sprintf, utilFormat])
        sprintf(text, ...argsAt(i));
    }
  }
}
