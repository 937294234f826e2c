import { expect, test } from "vitest";
import { bulletList, labelledBlock } from "../../src/text/blocks.ts";
import { isMultiline, lineReader, prefixLines, withoutFinalBreak } from "../../src/text/lines.ts";

test("a final line break ends a line, and starts none", () => {
  expect(["", "\n", "a", "a\n", "a\n\n"].map(withoutFinalBreak)).toEqual(["", "", "a", "a", "a\n"]);
  expect(["a\n", "a\nb"].map(isMultiline)).toEqual([false, true]);
});

test.each(["", "\n", "a", "a\n\nb\r\n"])("lineReader gives the lines that split does: %j", (text) => {
  const lines = [...text.split("\n"), undefined, undefined];
  expect(lines.map(lineReader(text))).toEqual(lines);
});

test("prefixLines keeps carriage returns, and takes its prefixes as text", () => {
  expect(prefixLines("a\r\nb\r\n", "$&", "$1")).toBe("$&a\r\n$1b\r\n");
});

test("escape sequences after the last line break join the line before", () => {
  expect(withoutFinalBreak("\x1b[31ma\n\x1b[39m")).toBe("\x1b[31ma\x1b[39m");
  expect(labelledBlock("k", "\x1b[m")).toBe("k:\x1b[m\n");
  expect(bulletList(["\x1b[m"], "-")).toBe("-\x1b[m\n");
});
