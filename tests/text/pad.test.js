import fc from "fast-check";
import { expect, test } from "vitest";
import { columns } from "../../src/text/columns.ts";
import { filler, pad } from "../../src/text/pad.ts";
import { pieces, textOf, widthOf } from "./samples.js";

test("a gap of spaces is the same on and off the fast path, first made or kept", () => {
  fc.assert(fc.property(fc.nat(130), (gap) => [1, 2].every(() => filler(gap, " ") === " ".repeat(gap))));
});

test("what a wide fill can't cover is spaces", () => {
  expect([1, 4, 5].map((gap) => filler(gap, "＊"))).toEqual([" ", "＊＊", "＊＊ "]);
});

test("padding reaches the width exactly, and never cuts", () => {
  const align = fc.constantFrom("<", ">", "^", "^>");
  fc.assert(
    fc.property(pieces, fc.nat(80), align, fc.constantFrom(" ", "·", "＊"), (some, width, side, fill) => {
      const padded = pad(textOf(some), width, side, fill);
      expect(padded).toContain(textOf(some));
      expect(columns(padded)).toBe(Math.max(width, widthOf(some)));
    }),
  );
});

test("each alignment has its side for an odd column", () => {
  expect(["<", ">", "^", "^>"].map((side) => pad("x", 4, side, "."))).toEqual([
    "x...",
    "...x",
    ".x..",
    "..x.",
  ]);
});
