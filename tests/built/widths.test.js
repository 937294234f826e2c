// The build trims the package that it takes widths from, and a bundle takes only what it uses of the rest.
import { eastAsianWidth } from "get-east-asian-width";
import { widthOf } from "typed-format";
import { expect, test } from "vitest";
import { bundleOf } from "../../bench/costs.js";

test("each character that takes room is as wide as get-east-asian-width says", () => {
  const wrong = [];
  for (let point = 0; point < 0x40000; point++) {
    const width = widthOf(String.fromCodePoint(point));
    if (width > 0 && width !== eastAsianWidth(point) && !/\p{RI}/u.test(String.fromCodePoint(point)))
      wrong.push(point);
  }
  expect(wrong).toEqual([]);
});

test("only a bundle that wraps has the rules for breaking", () => {
  const hasRules = (name) => /\\p\{Pe\}|\\u3005/.test(bundleOf(`export { ${name} } from "typed-format";`));
  expect(["wrap", "sprintf"].map(hasRules)).toEqual([true, false]);
});

test("no bundle has the ranges of ambiguous width, which start with ¡ and ¤", () => {
  const ranges = "161,161,164,164";
  expect(bundleOf('export * from "get-east-asian-width";')).toContain(ranges);
  expect(bundleOf('export * from "typed-format";')).not.toContain(ranges);
});
