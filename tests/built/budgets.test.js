// Costs that are the same on every machine. docs/performance.md has their current values.
import { expect, test } from "vitest";
import { bundleOf, commonImports, costs } from "../../bench/costs.js";
import { read } from "../support/files.js";

test("a four-hole fmt call takes at most 30 instantiations", () => {
  expect(costs.fmtInstantiations()).toBeLessThanOrEqual(30);
});

test("a four-hole sprintf call takes at most 161 instantiations", () => {
  expect(costs.sprintfInstantiations()).toBeLessThanOrEqual(161);
});

test("the core bundles to at most 6,500 bytes", () => {
  expect(costs.coreBytes()).toBeLessThanOrEqual(6500);
});

test("sprintf bundles to at most 13,500 bytes", () => {
  expect(costs.sprintfBytes()).toBeLessThanOrEqual(13_500);
});

test.each(Object.entries(commonImports))("the README's size of %s is true within 5%%", (name, measure) => {
  const rows = read("README.md").matchAll(/^\| (.*?) +\| +([\d.]+) \|$/gm);
  const [, , kilobytes] = [...rows].find(([, imports]) => imports === name) ?? [];
  const error = Math.abs((kilobytes * 1000) / measure() - 1);
  expect(error, "run `node bench/readme-sizes.js`").toBeLessThanOrEqual(0.05);
});

test("a bundle that only formats holds no scanner, and one that scans numbers no calendar", () => {
  // A message of the scanner; a month, and the days in 400 years.
  const holds = (source) => [/expected /, /January/, /146097/].map((sign) => sign.test(bundleOf(source)));
  const formatting = 'export * from "typed-format"; export * from "typed-format/time";';
  expect(holds(formatting)).toEqual([false, true, true]);
  expect(holds('export { d, f, fmt, list } from "typed-format"; export * from "typed-format/scan";')).toEqual(
    [true, false, false],
  );
});

test("a bundle without makeFormatN and partial holds neither", () => {
  const holds = (names) =>
    [/"makeFormatN"/, /given to partial/].map((sign) =>
      sign.test(bundleOf(`export { ${names} } from "typed-format";`)),
    );
  expect(holds("makeFormatN, partial")).toEqual([true, true]);
  expect(holds("fmt, format, makeFormat, s, d, sprintf, bindingTag, escapingTag, table")).toEqual([
    false,
    false,
  ]);
});
