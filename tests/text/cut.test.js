import fc from "fast-check";
import { expect, test } from "vitest";
import { keepFirst, keepLast } from "../../src/text/cut.ts";
import { pieces, textOf, widthOf } from "./samples.js";

const fitting = (some, width) =>
  some.filter(([, own], at) => own === null || widthOf(some.slice(0, at + 1)) <= width);

test("keepFirst keeps every escape, and the first graphemes that fit", () => {
  fc.assert(
    fc.property(pieces, fc.nat(14), (some, width) => {
      expect(keepFirst(textOf(some), width)).toBe(textOf(fitting(some, width)));
    }),
  );
});

test("keepLast keeps every escape, and the last graphemes that fit", () => {
  fc.assert(
    fc.property(pieces, fc.nat(14), (some, width) => {
      expect(keepLast(textOf(some), width)).toBe(textOf(fitting(some.toReversed(), width).reverse()));
    }),
  );
});

test("the ASCII fast path agrees with the general one", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme-ascii" }), fc.nat(14), (text, width) => {
      expect(`\x1b[m${keepFirst(text, width)}`).toBe(keepFirst(`\x1b[m${text}`, width));
    }),
  );
});

test("an escape inside a grapheme does not split it", () => {
  expect(keepFirst("o\x1b[1m\u0308k", 1)).toBe("o\x1b[1m\u0308");
  expect(keepLast("o\x1b[1m\u0308k", 1)).toBe("\x1b[1mk");
});
