import { expect, test } from "vitest";
import { runCapped } from "../../scripts/project.mjs";

test("what a program drops is freed", () => {
  const kept = Object.entries(runCapped(512, "tests/built/dropped.js"));
  expect(kept.length).toBeGreaterThan(10);
  // Each way has made 30 megabytes.
  expect(kept.filter(([, megabytes]) => megabytes > 2)).toEqual([]);
});
