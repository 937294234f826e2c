// Chains, lists, tables, format strings and reading back.
import * as t from "typed-format";
import { greedy, scan, scanAll, scanLines, takeWhile } from "typed-format/scan";
import { strftime } from "typed-format/time";

const { d, f, fmt, s } = t;
const times = (size, make) => Array.from({ length: size }, (_, index) => make(index));
const chain = (size, join) => times(size, () => d).reduce(join, t.lit(""));
const curried = (format, size) => times(size, () => 7).reduce((next, value) => next(value), t.format(format));

/** One match at the end of a text in which `format` keeps starting to match. */
const nearMisses = (format, miss, match, options) => ({
  usual: 100_000,
  each: miss.length,
  run: (size) => [...scanAll(format, `${miss.repeat(size)}\n${match}`, options)].at(-1).offset - 1,
});

/** The same text, which `scan` must read to its end before it fails. */
const missAtTheEnd = (format, miss, options) => ({
  usual: 20_000,
  each: miss.length,
  run: (size) => scan(format, `${miss.repeat(size)}\n`, options).error.offset,
});

const loose = { spaces: "loose" };
const numbers = t.joined(",", d);
const nested = t.joined(";", numbers);
// The first case looks far ahead, and is given up each time.
const farSighted = t.joined(",", t.variant("is", { quoted: fmt`<${t.field("text", t.l)}>`, lone: "<" }));
const nestedPadding = (depth) =>
  times(depth, () => 2).reduce((inner, width) => t.padLeft(width, fmt`${inner};`), d);
const listFirst = t.joined(
  ",",
  t.variant("is", { many: fmt`${t.field("all", numbers)}!`, one: t.field("n", d) }),
);

export const workloads = {
  "a % chain, grown on the right": {
    usual: 10_000,
    each: 1,
    run: (size) =>
      curried(
        chain(size, (left, right) => left["%"](right)),
        size,
      ).length,
  },
  "a % chain, grown on the left": {
    usual: 10_000,
    each: 1,
    run: (size) =>
      curried(
        chain(size, (right, left) => left["%"](right)),
        size,
      ).length,
  },
  "a % chain, read back": {
    usual: 5_000,
    each: 1,
    run: (size) =>
      scan(
        chain(size, (left, right) => fmt`${left}${right},`),
        "7,".repeat(size),
      ).values.length,
  },
  "a list": {
    usual: 100_000,
    each: 3,
    run: (size) => t.list(d).render(times(size, () => 7)).length,
  },
  "a block list of lines": {
    usual: 20_000,
    each: 8,
    run: (size) => t.blockList(s).render(times(size, () => "a\nb")).length,
  },
  "a box table, from a generator": {
    usual: 20_000,
    each: 1,
    run(size) {
      function* rows() {
        for (let n = 0; n < size; n++) yield { n, name: n % 8 ? "tea" : "\x1b[1m抹茶" };
      }
      const columns = [
        { header: "Name", cell: t.field("name", s) },
        { header: "N", cell: t.field("n", d) },
      ];
      return t
        .table(columns, { style: "box" })
        .render(rows())
        .match(/\d │\n/g).length;
    },
  },
  "non-ASCII text, measured and cut": {
    usual: 50_000,
    each: 4,
    run: (size) => t.fitRight(0, s).render("猫👩‍🚀e\u0301\x1b[0m".repeat(size)).length,
  },
  "the digits of a bigint, grouped": {
    usual: 20_000,
    each: 4,
    run: (size) => t.commas.render(1000n ** BigInt(size)).length - 1,
  },
  "the digits of a bigint, read back": {
    usual: 100_000,
    each: 1,
    run: (size) => `${scan(d, "7".repeat(size)).values[0]}`.length,
  },
  "placeholders in a format string, curried": {
    usual: 1_000,
    each: 1,
    run: (size) =>
      curried(t.fromBraces(times(size, (index) => `{${size - 1 - index}}`).join("")), size).length,
  },
  "distinct format strings": {
    usual: 10_000,
    each: 4,
    run(size) {
      let count = 0;
      for (let index = 0; index < size; index++) {
        const tail = `${index}`.padEnd(200);
        const texts = [
          t.vsprintf(`%d${tail}`, [7]),
          t.vbraces(`{}${tail}`, [7]),
          t.vtemplate(`\${a}${tail}`, { a: 7 }),
          strftime(`%u${tail}`, new Date("1970-01-04")),
        ];
        count += texts.filter((text) => text === `7${tail}`).length;
      }
      return count;
    },
  },
  "near misses: text that is not closed": nearMisses(fmt`<${t.l}>`, "<", "<a>"),
  "near misses: digits": nearMisses(fmt`${d}!`, "1", "1!"),
  "near misses: grouped digits": nearMisses(fmt`${t.commas}!`, "111,", "1!"),
  "near misses: fractions": nearMisses(fmt`${f}!`, "1.111", "1!"),
  "near misses: a run": nearMisses(fmt`${takeWhile((one) => one === "a")}!`, "a", "a!"),
  "near misses: padding": nearMisses(fmt`${t.padLeft(4, d)}!`, " ", "   1!"),
  "near misses: one long grapheme": nearMisses(fmt`${t.char}!`, "\u0301", "a!"),
  "near misses: a list": { ...nearMisses(fmt`${numbers}!`, "1,", "1!"), usual: 20_000 },
  "near misses: nested lists": { ...nearMisses(fmt`${nested}!`, "1,1;", "1!"), usual: 10_000 },
  "near misses: variants": { ...nearMisses(fmt`${farSighted}!`, "<,", "<!"), usual: 20_000 },
  "near misses: commas, as empty items": {
    ...nearMisses(fmt`${t.joined(",", t.l)}!`, ",", "a!"),
    usual: 20_000,
  },
  "near misses: commas, as empty CSV fields": {
    ...nearMisses(fmt`${t.joined(",", t.csvField(s))}!`, ",", "a!"),
    usual: 20_000,
  },
  "near misses: blanks": nearMisses(fmt`${d} ${d}!`, " ", "1 1!", loose),
  "near misses: digits and blanks": nearMisses(fmt`${d} ${t.l} x`, "1  ", "1 a x", loose),
  "a miss at the end: a list": missAtTheEnd(numbers, "1,"),
  "a miss at the end: nested lists": missAtTheEnd(nested, "1,1;"),
  "a miss at the end: variants": missAtTheEnd(farSighted, "<,"),
  "a miss at the end: a list in a variant": missAtTheEnd(listFirst, "1,"),
  "a miss at the end: blanks": missAtTheEnd(fmt`${t.unwords(d)} x`, " ", loose),
  "a miss at the end: 40 nested padLefts": missAtTheEnd(nestedPadding(40), " "),
  "a miss at the end: greedy strings": missAtTheEnd(fmt`${greedy} ${greedy} ${d}!`, "a "),
  "one line in many chunks": {
    usual: 20_000,
    each: 1,
    run: async (size) =>
      (
        await scanLines(
          s,
          times(size, () => "a"),
        ).next()
      ).value.values[0].length,
  },
};
