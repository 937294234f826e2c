// Wide characters, emoji, combining marks and colour codes must not break a column or be cut in half.
import fc from "fast-check";
import stringWidth from "string-width";
import { blockList, center, fitLeft, fitRight, padLeft, padRight, s, truncate } from "typed-format";
import { describe, expect, test } from "vitest";
import { columns } from "../../src/text/columns.ts";
import { pieces, textOf, widthOf } from "../text/samples.js";

describe.each([
  ["wide characters", "北海道", 6, "北", "道"],
  ["emoji", "🧑🏽‍🍳🇯🇵🏳️‍🌈", 6, "🧑🏽‍🍳", "🏳️‍🌈"],
  [
    "combining marks",
    "a\u0300e\u0323\u0302i\u0303o\u0308",
    4,
    "a\u0300e\u0323\u0302i\u0303",
    "e\u0323\u0302i\u0303o\u0308",
  ],
  ["colour codes", "\x1b[1mwarn\x1b[22m", 4, "\x1b[1mwar\x1b[22m", "\x1b[1marn\x1b[22m"],
  [
    "links",
    "\x1b]8;;file:///a\x07docs\x1b]8;;\x07",
    4,
    "\x1b]8;;file:///a\x07doc\x1b]8;;\x07",
    "\x1b]8;;file:///a\x07ocs\x1b]8;;\x07",
  ],
])("%s", (_, text, width, first, last) => {
  test("keep a column straight", () => {
    expect(padLeft(8, s).render(text)).toBe(" ".repeat(8 - width) + text);
    for (const pad of [padRight, center]) expect(stringWidth(pad(9, s, "＝").render(text))).toBe(9);
  });

  test("are not cut in half", () => {
    expect([fitLeft(3, s).render(text), fitRight(3, s).render(text)]).toEqual([first, last]);
  });

  test("are not cut when they just fit", () => {
    for (const cut of [fitLeft, fitRight, truncate]) expect(cut(width, s).render(text)).toBe(text);
  });
});

test("a cell that is truncated and then padded has exactly its width", () => {
  fc.assert(
    fc.property(pieces, fc.nat(14), (some, width) => {
      const cell = padRight(width, truncate(width, s)).render(textOf(some));
      expect(columns(cell)).toBe(width);
      expect(cell.isWellFormed()).toBe(true);
      expect(cell.includes("…")).toBe(width > 0 && widthOf(some) > width);
    }),
  );
});

test("lines under a wide bullet line up with the first", () => {
  expect(blockList(s, "👉").render(["a\nb"])).toBe("👉 a\n   b\n");
});
