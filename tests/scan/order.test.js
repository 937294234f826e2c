// Which way is taken where a text fits several.
import * as t from "typed-format";
import { greedy, takeWhile } from "typed-format/scan";
import { describe, expect, test } from "vitest";
import { finds, read, reads, readsBack, refuses } from "./read.js";

const { d, fmt, joined, maybe, oneOf, padLeft, s, unlines } = t;

describe("oneOf takes the longest word that lets the rest match", () => {
  reads([
    [fmt`${oneOf("a", "abc", "ab")}${s}`, "abcd", "abc", "d"],
    [fmt`${oneOf("a", "ab")}b${s}`, "abbc", "ab", "c"],
    [fmt`${oneOf("a", "ab")}${oneOf("bc")}`, "abc", "a", "bc"],
  ]);
  describe("first of those that the next text follows", () => {
    finds([[joined(", ", oneOf("a", "a,")), "a, a!", ["a", "a"]]]);
  });
  refuses([[fmt`${oneOf("", "a")}!`, "?", 'column 1: expected "!", found']]);
});

describe("a maybe takes its fallback first where the next text follows that", () => {
  reads([
    [fmt`${maybe(s, "-")}|`, "-|", undefined],
    [fmt`${maybe(s, "-")}|`, "-a|", "-a"],
    [fmt`${maybe(s, "")}|`, "|", undefined],
    [maybe(s, "-"), "-", undefined],
  ]);
  reads(
    [
      [fmt`${maybe(s, "-")} |`, "-  |", undefined],
      [maybe(s, ""), "  ", undefined],
      [fmt`${maybe(d, "")} ${s}`, " 1 a", 1, "a"],
    ],
    "loose",
  );
});

describe("a list of strings ends where the next text first stands", () => {
  readsBack([
    [fmt`[${joined(",", s)}]${s}`, [], "a,b]"],
    [fmt`[${joined(",", t.tupled(fmt`${s}=${s}`))}]${s}`, [], "a=b]"],
    [fmt`${unlines(s)}--\n${s}`, ["a"], "b\n--\nc"],
    [fmt`${unlines(s)}\n${s}`, ["a"], "b\n\nc"],
    [fmt`${joined(",", s)}, and ${s}`, ["a", "b"], "c, and d"],
    [fmt`${joined(",", s)},,${s}`, ["a"], "b,,c"],
  ]);

  describe("but not at blanks or fill that may be an item's own", () => {
    readsBack([
      [fmt`${joined(",", padLeft(3, s))} ${s}`, ["a", "b"], "c"],
      [fmt`${joined(",", padLeft(3, s, "."))}..${s}`, ["a", "b"], "c"],
      [fmt`${joined(",", padLeft(3, s, "."))}.a${s}`, ["ab", "cde"], "f"],
      [fmt`${joined(",", t.char)} ${s}`, [" ", "a"], "b"],
    ]);
  });

  describe("nor at the start of its separator", () => {
    readsBack([[fmt`${joined(", ", s)},${s}`, ["a", "b"], "c"]]);
  });
});

describe("a list with no separator takes every item that it can, but none of no text", () => {
  reads([
    [fmt`${joined("", oneOf("a", "b"))}b${s}`, "abab", ["a", "b", "a"], ""],
    [joined("", maybe(oneOf("a"), "")), "aa", ["a", "a"]],
  ]);
});

describe("items of no text count, unless one stands alone and has no separator after it", () => {
  readsBack([
    [joined(" ", s), ["a", "", "b"]],
    [unlines(s), [""]],
  ]);
  reads([[joined(",", s), "a,,b", ["a", "", "b"]]], "loose");
});

describe("a line ends at CR too, for greedy", () => {
  refuses([[fmt`${greedy};`, "a;\rb;", "column 3: "]]);
});

describe("under loose spaces, a string is empty only between two blanks", () => {
  const row = fmt`${s} ${s} |`;
  reads([[row, "a  |", "a", ""]], "loose");
  refuses(
    [
      [row, "a |", 'expected " |"'],
      [fmt`${s}:${s} |`, "a :|", 'expected " |"'],
    ],
    "loose",
  );
});

describe("after greedy steps back, a run has its own end and not that of a later one", () => {
  const letters = takeWhile((one) => one === "a");
  readsBack([[fmt`${greedy},${letters}!${s}`, "x", "aa", `,${"a".repeat(200)}`]]);
});

describe("of the cases that fail, a message names", () => {
  const [v, w] = [t.field("v", d), t.field("w", d)];

  test("only those that fail at one place", () => {
    const either = t.variant("k", { a: t.same`${v}:${v}:${w}`, b: t.same`${w}:${v}:${v}` });
    expect(read(either, "1:2:3")).toBe('line 1, column 3: expected 1 again, found "2:3"');
  });

  test("only those that got furthest", () => {
    const either = t.variant("k", { a: t.field("v", t.bytes()), b: "none" });
    expect(read(either, "1e308GB")).toContain("column 1: expected a finite count of bytes, found");
  });

  test("only the first few of many", () => {
    const cases = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`c${at}`, `c${at}`]));
    expect(read(t.variant("k", cases), "x").split(" or ")).toHaveLength(11);
  });
});
