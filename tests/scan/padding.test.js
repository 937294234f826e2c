import fc from "fast-check";
import * as t from "typed-format";
import { greedy } from "typed-format/scan";
import { describe, expect, test } from "vitest";
import { finds, read, reads, readsBack, refuses } from "./read.js";

const { center, d, fmt, fromPrintf, l, oneOf, padLeft, padRight, s, tupled } = t;

describe("right before a field, padding reads its width in columns", () => {
  const name = fmt`${padRight(3, s)}${s}`;

  describe("with the marks of its last letter, and without a tab or a line break after it", () => {
    readsBack([
      [name, "abe\u0301", "x"],
      [name, "猫a", "\tx"],
      [name, "abc", "\r\nx"],
    ]);
  });

  describe("with the codes that close its colours, and without one that opens the next", () => {
    readsBack([
      [name, "\x1b[31mred\x1b[39m", "\x1b[32mgreen\x1b[39m"],
      [name, "\x1b[1mb\x1b[4mi\x1b[41mg\x1b[49m\x1b[24m\x1b[m", "x"],
      [name, "\x1b[31ma\x1b[0m", "x"],
    ]);
  });

  describe("and fails where no character ends there", () => {
    refuses([
      [name, "猫猫x", "column 1: expected a field of 3 columns"],
      [name, "猫猫\x1b[0mx", "column 1: expected a field of 3 columns"],
      [name, "猫", "column 1: expected a field of 3 columns"],
    ]);
  });

  describe("all of which must be its value", () => {
    const pair = fmt`${padLeft(3, d)}${d}`;
    refuses([
      [pair, " 1x2", 'column 3: expected the end of the field, found "x2"'],
      [pair, "abc2", 'column 1: expected an integer, found "abc2"'],
    ]);
  });

  describe("of which there may be none", () => readsBack([[fmt`${padLeft(0, s)}${d}`, "", 7]]));
});

describe("a fill may be wide, or of several code units", () => {
  readsBack(
    ["＊", "🙂", "𝄞"].flatMap((fill) => [
      [fmt`${padLeft(6, d, fill)}|`, 123],
      [fmt`${padRight(6, d, fill)}${fill}${s}`, 12, fill],
      [fmt`${center(8, s, fill)}|`, "abc"],
      [padLeft(12, fmt`${fill}${fill}${d}`, fill), 12],
    ]),
  );
});

describe("a content that starts with the fill keeps its own", () => {
  readsBack([
    [padLeft(8, fmt`**[${d}]`, "*"), 1],
    [padLeft(8, t.maybe(fmt`  <${d}>`, "-")), 1],
    [padLeft(4, d, "0"), 0],
  ]);
  reads([[padLeft(4, fmt`**[${d}]`, "*"), "*********[1]", 1]]);
});

describe("a content with a string keeps the fill that its own text or padding writes at its ends", () => {
  const labelled = padRight(10, fmt`${d} ${s}`);
  readsBack([
    [labelled, 1, ""],
    [fmt`${labelled}${d}`, 1, "", 2],
    [padLeft(10, fmt` <${s}`), "x"],
    [padLeft(10, fmt`${padLeft(3, d)}${s}`), 1, "x"],
    [padRight(10, fmt`${padRight(3, s)}${padRight(3, s)}`), "a", ""],
  ]);
});

describe("padding around padded columns leaves the first its own fill", () => {
  const numbers = fmt`${padLeft(3, d)}${padLeft(2, d)}`;
  readsBack([
    [padLeft(8, numbers), 1, 23],
    [padLeft(8, numbers), 123, 45],
    [padLeft(2, numbers), 1, 23],
    [center(10, numbers), 1, 23],
    [padLeft(9, tupled(fmt`${numbers}|`)), [1, 23]],
    [center(9, numbers), 1, 23],
    [padLeft(12, fmt`${padLeft(5, d, "＊")}${padLeft(3, d, "＊")}`, "＊"), 1, 234],
  ]);
  const strings = [padLeft, padRight].flatMap((first) =>
    [padLeft, padRight].map((second) => fmt`${first(3, s)}${second(2, s)}`),
  );
  readsBack([padLeft, center].flatMap((outer) => strings.map((inner) => [outer(9, inner), "a", "b"])));
  readsBack(strings.map((inner) => [fmt`${padLeft(9, inner)}|`, "", "b"]));
  reads([
    [padLeft(8, numbers), `${" ".repeat(20)}1 2`, 1, 2],
    [padLeft(8, numbers), "    12345", 123, 45],
  ]);
  finds([[center(2, fmt`${padRight(3, s)} #${d}`), " ab  #12 or so", "ab"]]);
});

describe("spaces stand in for zeros before an infinity, and for no other fill", () => {
  readsBack([
    [fromPrintf("%06f|"), Number.POSITIVE_INFINITY],
    [t.fromBraces("{:0>8f}"), Number.POSITIVE_INFINITY],
    [t.zeroPad(12, t.f), Number.NEGATIVE_INFINITY],
  ]);
  refuses([[padLeft(4, d, "*"), "   1", "column 1: expected an integer"]]);
});

describe("the next text may start with the fill", () => {
  readsBack([
    [fmt`${padRight(8, s, ".")}.: ${d}`, "a.:b", 1],
    [fmt`${padLeft(8, s)} = ${d}`, "a = b", 1],
    [fmt`${padRight(8, s)}|${s}`, "a|b", "c"],
  ]);
  reads([
    [fmt`${padRight(2, d, ".")}......|`, `1${".".repeat(20)}|`, 1],
    [fmt`${padRight(6, d)} |`, "1 |", 1],
    [fmt`${padLeft(4, s)} x${s}`, "  xabc xd", "xabc", "d"],
    [fmt`${padRight(3, s)} x${s}`, "a xbc xd", "a xbc", "d"],
    [tupled(fmt`${padLeft(4, s)} x${t.maybe(d, "")}`), "  xabc x1", ["xabc", 1]],
  ]);
});

describe("a failure after padding names what follows it, and not the fill", () => {
  refuses([
    [fmt`${padRight(3, d)}|`, "1      x", 'column 8: expected "|", found "x"'],
    [fmt`${padRight(9, t.joined(",", d))}|`, "1,2x", 'column 4: expected "|" or ",", found "x"'],
  ]);
});

describe("a padded string loses its fill, and no blanks of its own", () => {
  readsBack([
    [fmt`${padRight(6, s, ".")}|`, " a "],
    [fmt`${padLeft(6, s, ".")}|`, "a "],
    [fmt`${padRight(9, fmt`${d}:${s}`)}|${d}`, 1, "a", 2],
    [fmt`${padRight(300, s, ".")}|${padRight(300, greedy)}|`, "a", "b"],
    [fmt`${padRight(300, s)}|`, ""],
  ]);
  reads([[fmt`${padRight(3, fmt`${s}|${s}`, ".")}|`, "a|bcd..|", "a", "bcd"]]);
});

describe("a padded string may hold a line break", () => {
  readsBack([[fmt`${padRight(6, s)}|`, "a\nb"]]);
  finds([
    [fmt`<${padRight(2, s)}>`, "<abc\nd>", "abc\nd"],
    [fmt`<${padRight(2, fmt`${s};`)}>`, "<abc\nd;>", "abc\nd"],
  ]);

  describe("unless it is an l, or starts a match", () => {
    refuses([[fmt`${padRight(2, l)}|`, "abc\nd|", 'column 4: expected "|"']]);
    finds([
      [fmt`${padRight(2, s)}>`, "abc\ndef>", "def"],
      [padRight(2, s), "abc\ndef", "abc", "def"],
      [fmt`${padLeft(2, fmt`${s};`)}>`, "abc\ndef;>", "def"],
      [fmt`${padLeft(4, fmt`${s};`)}${oneOf(">")}`, " ab;>", "ab"],
    ]);
  });
});

test("padded values read back inside any padding, whatever stands between and around them", () => {
  const side = fc.constantFrom(padLeft, padRight, center);
  const field = fc.tuple(side, fc.constantFrom([s, "a"], [s, "ab"], [d, 1], [d, -2]));
  const around = fc.constantFrom(
    [(f) => f],
    [(f) => fmt`|${f}|`],
    [(f) => fmt`${f} ${s}`, "z"],
    [(f) => padLeft(12, f)],
  );
  const outer = fc.tuple(side, fc.constantFrom(4, 9, 10));
  fc.assert(
    fc.property(outer, field, fc.constantFrom("", " ", ":"), field, around, (...drawn) => {
      const [[pad, width], [padA, [a, first]], between, [padB, [b, second]], [wrap, ...more]] = drawn;
      const f = wrap(pad(width, fmt`${padA(3, a)}${between}${padB(2, b)}`));
      const values = [first, second, ...more];
      expect(read(f, f.render(...values))).toEqual(values);
    }),
  );
});
