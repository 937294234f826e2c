import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundleOf } from "../../bench/costs.js";

test("strftime bundles to at most 7,500 bytes, as it pads digits without the tables of widths", () => {
  const bundle = bundleOf('export { strftime } from "typed-format/time";');
  expect(gzipSync(bundle).length).toBeLessThanOrEqual(7500);
});
