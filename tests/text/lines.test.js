import { expect, test } from "vitest";
import { isMultiline, linesOf, prefixLines } from "../../src/text/lines.ts";

test("a final line break ends a line, and starts none", () => {
  expect(["", "\n", "a", "a\n", "a\n\n"].map(linesOf)).toEqual([[], [""], ["a"], ["a"], ["a", ""]]);
  expect(["a\n", "a\nb"].map(isMultiline)).toEqual([false, true]);
});

test("prefixLines keeps carriage returns, and takes its prefixes as text", () => {
  expect(prefixLines("a\r\nb\r\n", "$&", "$1")).toBe("$&a\r\n$1b\r\n");
});
