// Costs that are the same on every machine. docs/performance.md has their current values.
import { expect, test } from "vitest";
import { costs } from "../../bench/costs.js";

test("a four-hole fmt call takes at most 30 instantiations", () => {
  expect(costs.fmtInstantiations()).toBeLessThanOrEqual(30);
});

test("a four-hole sprintf call takes no more than with @tannin/sprintf", () => {
  expect(costs.sprintfInstantiations()).toBeLessThanOrEqual(Math.min(costs.tanninInstantiations(), 161));
});

test("the core bundles to at most 3,500 bytes", () => {
  expect(costs.coreBytes()).toBeLessThanOrEqual(3500);
});

test("sprintf bundles to at most 13,000 bytes", () => {
  expect(costs.sprintfBytes()).toBeLessThanOrEqual(13_000);
});
