import * as t from "typed-format";
import { safeInt, scan, scanAll } from "typed-format/scan";
import { clock, duration, elapsed } from "typed-format/time";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { reads } from "./read.js";

const { csvField, d, field, fmt, joined, list, maybe, s, same, unwords, variant } = t;

const found = (format, text, options) =>
  Array.from(scanAll(format, text, options), ({ values }) => values[0]);

const event = variant("is", {
  idle: "idle",
  move: fmt`move ${field("by", d)}`,
  say: fmt`say ${field("text", s)}`,
});

describe("choices", () => {
  reads([
    [fmt`${s}${maybe(fmt`:${d}`, "")}/${s}`, "host/a:b", "host", undefined, "a:b"],
    [fmt`${s}${maybe(fmt`:${d}`, "")}/${s}`, "host:80/", "host", 80, ""],
    [fmt`${maybe(d, "-")}${t.oneOf("m", "s")}`, "-m", undefined, "m"],
    [fmt`${t.padRight(4, maybe(d, "-"))}|`, "-   |", undefined],
    [
      joined(";", event),
      "idle;say move 1;move -2",
      [{ is: "idle" }, { is: "say", text: "move 1" }, { is: "move", by: -2 }],
    ],
    [same`${field("id", d)} ${event}`, "7 move 1", { id: 7, is: "move", by: 1 }],
    [same`${d} ${t.plural("child", "children")}`, "2 children", 2],
  ]);

  test("a search tries the value before a fallback that starts alike", () => {
    expect(found(fmt`n=${maybe(d, "-")}`, "n=-5 n=- n=x")).toEqual([-5, undefined]);
  });

  test("two variants of one record must agree", () => {
    const both = same`${variant("k", { a: "A", b: "B" })}/${variant("k", { a: "1st", b: "2nd" })}`;
    expect(scan(both, "B/2nd").values).toEqual([{ k: "b" }]);
    expect(scan(both, "B/1st").error.column).toBe(3);
  });
});

describe("lists", () => {
  reads([
    [fmt`${joined(",", d)},${s}`, "1,2,x", [1, 2], "x"],
    [fmt`${joined(",", d)},${s}`, "1,2,3", [1, 2], "3"],
    [fmt`${unwords(s)} end ${d}`, "a b end 3", ["a", "b"], 3],
    [fmt`${unwords(s)} end`, " end", []],
    [fmt`${joined(",", d)}-${s}`, "-5,3-x", [-5, 3], "x"],
    [joined(",", s), ",a,", ["", "a", ""]],
    [list(list(d)), "[[], [1], []]", [[], [1], []]],
    [joined("", t.zeroPad(2, t.x)), "0aff00", [10, 255, 0]],
    [
      fmt`${t.unlines(t.tupled(fmt`${s}: ${s}`))}\n${s}`,
      "a: 1\nb: 2\n\nbody",
      [
        ["a", "1"],
        ["b", "2"],
      ],
      "body",
    ],
    [t.unlines(s), "a\n\n", ["a", ""]],
  ]);

  test("200,000 items keep the stack flat", () => {
    const items = Array.from({ length: 200_000 }, (_, n) => (n % 2 ? n : undefined));
    const format = list(maybe(d, "-"));
    expect(scan(format, format.render(items)).values[0]).toEqual(items);
  });

  test("a search finds each list whole", () => {
    expect(found(joined(",", d), "1,2, and 3,x")).toEqual([[1, 2], [3]]);
    expect(found(list(d), "[1, [2, 3], []")).toEqual([[2, 3], []]);
  });
});

describe("escaped text, and units", () => {
  reads([
    [fmt`${csvField(s)};${csvField(s)}`, 'a,b;"c;d"', "a,b", "c;d"],
    [joined(",", csvField(s)), "a;b,'x,'-1,'-a", ["a;b", "'x", "'-1", "-a"]],
    [csvField(s, { formulas: "keep" }), "'=1", "'=1"],
    [csvField(fmt`${s}, ${d}`), '"Lee, 3"', "Lee", 3],
    [fmt`/${t.urlEncoded(s)}?q=${t.urlEncoded(unwords(d))}`, "/a@b+c?q=1%202", "a@b+c", [1, 2]],
    [t.bytes(fmt`${t.fixed(1)} `, { units: "si" }), "-1.1 kB", -1100],
    [fmt`${t.bytes()} ${t.bytes(undefined, { units: "iec" })}`, "1EB 0.1KiB", 2 ** 60, 102],
    [fmt`${duration} ${d}days`, "2m 3days", 120_000, 3],
    [unwords(elapsed), "400ns 250us 1m 1s", [0.0004, 0.25, 61_000]],
    [clock, "-100:00:01", -360_001_000],
  ]);
});

test.each([
  [list(d), "[1, x]", "column 5: expected an integer, found"],
  [list(d), "[1 2]", 'column 3: expected "]" or ", "'],
  [joined(",", d), "1,2x", 'column 4: expected "," or the end of the text'],
  [event, "jump", 'column 1: expected "idle" or "move " or "say "'],
  [event, "move far", "column 6: expected an integer"],
  [maybe(d, "-"), "x", 'column 1: expected "-" or an integer'],
  [fmt`${csvField(s)},${csvField(s)}`, "a,b,c", "column 4: expected the end of the text"],
  [fmt`${csvField(s)},${csvField(safeInt)}`, 'a,"1x"', "column 5: expected the end of the field"],
  [csvField(s), 'a"b', "a field that starts with a quote, or holds none"],
  [fmt`/${t.urlEncoded(s)}`, "/a/b", "column 3: expected the end"],
  [t.bytes(), "2kb", 'column 2: expected "B" or "KB"'],
  [clock, "1:60:00", "a span of time, such as 01:30:05"],
])("error %# stands at the furthest place", (format, text, words) => {
  expect(scan(format, text).error.message).toContain(words);
});

describe("loose spaces", () => {
  const loose = { spaces: "loose" };
  reads(
    [
      [fmt`${s} ${s} - ${s}`, "a  - - b", "a", "-", "b"],
      [fmt`${s} ${s} end`, "a  end", "a", ""],
      [fmt` ${d} `, "5", 5],
      [t.fromPrintf("%-8s %5d|"), " a\t1 |", "a", 1],
      [t.fromPrintf("%s: %3d%3d"), "a: 123 45", "a", 123, 45],
      [list(s), "[ a b ,   c ] ", ["a b", "c"]],
      [unwords(s), "  a   b\t", ["a", "b"]],
      [unwords(d), " ", []],
      [fmt`a ${maybe(d, "")} ${s}`, "a 5 x", 5, "x"],
      [joined(",", csvField(s)), ' a , " b " ', ["a", " b "]],
      [fmt`${t.center(7, s, "*")}|`, " **a** |", "a"],
      [t.bytes(), "2.5 KB", 2560],
    ],
    "loose",
  );

  test("a run of blanks in the format needs one in the text", () => {
    expect([scan(fmt`${s} ${s}`, "a", loose).ok, scan(fmt`a b`, "ab", loose).ok]).toEqual([false, false]);
    expect(found(fmt` ${d}`, "a1  2", loose)).toEqual([2]);
  });

  test("the exact reading names the option only where it would help", () => {
    const hints = ["a\t1", "a  1 x", "a b"].map((text) =>
      scan(fmt`${s} ${d}`, text).error.message.includes("loose"),
    );
    expect(hints).toEqual([true, true, false]);
    expectError(() => scan(s, "", { spaces: true }), "argument", "as its spaces");
  });
});
