import fc from "fast-check";
import { expect, test } from "vitest";
import { columns, isOneGrapheme, isPrintableAscii } from "../../src/text/columns.ts";
import { GRAPHEMES, pieces, textOf, widthOf } from "./samples.js";

test.each(GRAPHEMES)("%j is one grapheme of %i columns", (text, width) => {
  expect([isOneGrapheme(text), columns(text)]).toEqual([true, width]);
});

test("a text is as wide as its graphemes, and escapes add nothing", () => {
  fc.assert(fc.property(pieces, (some) => columns(textOf(some)) === widthOf(some)));
});

test("counting may stop early, but only past what is enough", () => {
  fc.assert(
    fc.property(pieces, fc.nat(12), (some, enough) => {
      expect(Math.min(columns(textOf(some), enough), enough + 1)).toBe(Math.min(widthOf(some), enough + 1));
    }),
  );
});

test("the ASCII fast path agrees with the general one", () => {
  // A colour code takes no column, and takes the text off the fast path.
  fc.assert(
    fc.property(fc.string({ unit: "grapheme-ascii" }), (text) => columns(text) === columns(`\x1b[m${text}`)),
  );
  expect(["\x1f", " ", "~", "\x7f"].map(isPrintableAscii)).toEqual([false, true, true, false]);
});

test("a control character takes no column", () => {
  expect(["\t", "\r\n", "a\0", "\x7f\x85", "\x0f"].map((text) => columns(text))).toEqual([0, 0, 1, 0, 0]);
});

test("one enormous grapheme is measured", () => {
  const marks = "\u0301".repeat(12_000_000);
  expect([`a${marks}`, `#${marks}`, `🙂${marks}\ufe0f`].map((text) => columns(text))).toEqual([1, 1, 2]);
});

test("a string sequence that never ends is text, and many of them take linear time", () => {
  expect(columns("\x1bPab")).toBe(2);
  for (const start of ["\x90", "\x9d", "\x1b_", "\x1bP\x1b"])
    expect(columns(`${start}a`.repeat(100_000))).toBeLessThanOrEqual(100_000);
});
