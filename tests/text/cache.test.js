import { expect, test } from "vitest";
import { cached } from "../../src/text/cache.ts";

const boxes = () => cached((text) => ({ text }));

test("makes each text once", () => {
  const box = boxes();
  expect(box("a")).toBe(box("a"));
  expect(box("b")).toEqual({ text: "b" });
});

test.each([
  ["many texts", 50_000, 1],
  ["long texts", 100, 50_000],
])("forgets after %s", (_, count, length) => {
  const box = boxes();
  const first = box("first");
  for (let at = 0; at < count; at++) box(`${at}`.padEnd(length));
  expect(box("first")).not.toBe(first);
});
