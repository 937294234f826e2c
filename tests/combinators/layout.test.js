import {
  blockList,
  center,
  fitLeft,
  fitRight,
  hang,
  indent,
  labelled,
  padLeft,
  padRight,
  s,
  truncate,
  zeroPad,
} from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const sized = {
  padLeft,
  padRight,
  center,
  zeroPad,
  fitLeft,
  fitRight,
  truncate,
  indent,
  hang: (n) => hang(n, ""),
};

test.each(Object.entries(sized))("%s refuses a bad width when built", (name, make) => {
  for (const width of [-1, 1.5, Number.NaN, undefined]) expectError(() => make(width), "argument", name);
  if (name !== "hang") expectError(() => make("3"), "argument", name);
  expectError(() => make(10_001), "limit", name);
  expect(make(10_000).render("a")).toContain("a");
});

describe.each([
  ["padLeft", padLeft, "   ab", "___ab"],
  ["padRight", padRight, "ab   ", "ab___"],
  ["center", center, "  ab ", "__ab_"],
])("%s", (_, pad, spaced, filled) => {
  test("pads, and never cuts", () => {
    expect([pad(5, s).render("ab"), pad(5, s, "_").render("ab")]).toEqual([spaced, filled]);
    expect([0, 1, 2].map((width) => pad(width, s).render("ab"))).toEqual(["ab", "ab", "ab"]);
  });

  test("takes a coloured fill", () => {
    expect(pad(5, s, "\x1b[2m_\x1b[0m").render("ab")).toBe(filled.replaceAll("_", "\x1b[2m_\x1b[0m"));
  });

  test.each([[""], ["ab"], ["\u200b"], ["\u0301"], [0], [null]])("refuses the fill %j", (fill) => {
    expectError(() => pad(5, s, fill), "argument", "fill");
  });
});

test("fitLeft and fitRight cut, and never pad", () => {
  expect([0, 2, 9].map((width) => fitLeft(width).render("abcd"))).toEqual(["", "ab", "abcd"]);
  expect([0, 2, 9].map((width) => fitRight(width).render("abcd"))).toEqual(["", "cd", "abcd"]);
});

test("truncate counts its mark in the width", () => {
  const cut = (width, mark) => truncate(width, s, mark).render("abcde");
  expect([cut(5), cut(4), cut(1), cut(0)]).toEqual(["abcde", "abc…", "…", ""]);
  expect([cut(4, "..."), cut(2, "..."), cut(4, ""), cut(4, "＞")]).toEqual(["a...", "..", "abcd", "ab＞"]);
  expectError(() => truncate(3, s, null), "argument", "mark");
});

test("indent and hang reach every line, and end with one line break", () => {
  expect(["", "a\n", "a\n\nb"].map(indent(1).render)).toEqual([" \n", " a\n", " a\n \n b\n"]);
  expect(["", "a\nb\n"].map(hang(3, "*").render)).toEqual(["*\n", "*a\n   b\n"]);
  expectError(() => hang(2, s), "argument", "prefix");
});

test("hang puts a string before each further line", () => {
  expect(["a", "a\n\nb\n"].map(hang(" * ", "/* ").render)).toEqual(["/* a\n", "/* a\n * \n * b\n"]);
  expect([hang("", ">").render("a\nb"), hang("$&", ">").render("a\nb")]).toEqual([">a\nb\n", ">a\n$&b\n"]);
});

test("labelled puts one line beside the name, and several below it", () => {
  expect(["", "a\n", "a\nb"].map(labelled("k").render)).toEqual(["k:\n", "k: a\n", "k:\n  a\n  b\n"]);
  expect(labelled("k", blockList()).render([1])).toBe("k: - 1\n");
  expectError(() => labelled(s), "argument", "name");
});

test("truncate cuts at the start or in the middle, and keeps each colour code once", () => {
  const cut = (at, text) => truncate(6, s, { at }).render(text);
  expect([cut("start", "/var/log/app"), cut("middle", "0123456789"), cut("middle", "日本語日本語")]).toEqual([
    "…g/app",
    "012…89",
    "日…語",
  ]);
  expect(cut("middle", "\x1b[1m0123\x1b[31m456789\x1b[0m")).toBe("\x1b[1m012…\x1b[31m89\x1b[0m");
  expectError(() => cut("left", ""), "argument", "as its at");
});
