import fc from "fast-check";
import { expect, test } from "vitest";
import { TextBuilder } from "../../src/text/builder.ts";
import { ANSI, withoutAnsi } from "../../src/text/escapes.ts";
import { matchFrom, replaceEach } from "../../src/text/matches.ts";

test("a builder keeps short and long pieces in order, and is empty after take", () => {
  const piece = fc.tuple(fc.constantFrom("a", "b", "東"), fc.constantFrom(0, 1, 1000, 1023, 1024));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 100, size: "max" }), (all) => {
      const pieces = all.map(([letter, count]) => letter.repeat(count));
      const builder = new TextBuilder();
      for (const one of pieces) builder.add(one);
      return builder.take() === pieces.join("") && builder.take() === "";
    }),
  );
});

test("a builder's length counts every piece since the last take", () => {
  const builder = new TextBuilder();
  builder.add("a".repeat(2000));
  builder.add("bc");
  expect(builder.length).toBe(2002);
  builder.take();
  expect(builder.length).toBe(0);
});

test("a builder throws as soon as its text is too long", () => {
  const builder = new TextBuilder();
  const long = "a".repeat(2 ** 28);
  builder.add(long);
  expect(() => builder.add(long)).toThrow(RangeError);
});

const text = fc
  .array(fc.constantFrom("a", "$&", "\x1b", "\x1b[1m", "\x1b]8;;u\x07"))
  .map((all) => all.join(""));

test("replaceEach gives what replace does, even if the callback uses the same pattern", () => {
  const change = (code) => `<$&${withoutAnsi(code)}${code.length}>`;
  fc.assert(
    fc.property(
      text,
      (one) => replaceEach(one, ANSI, ([code]) => change(code)) === one.replace(ANSI, change),
    ),
  );
});

test("withoutAnsi treats a long text as it does a short one", () => {
  const start = "x".repeat(100_000);
  fc.assert(fc.property(text, (one) => withoutAnsi(start + one) === start + withoutAnsi(one)));
});

test("matchFrom leaves a shared pattern ready for its next user", () => {
  const pattern = /a/g;
  expect([matchFrom("aba", pattern, 1).index, pattern.lastIndex]).toEqual([2, 0]);
});
