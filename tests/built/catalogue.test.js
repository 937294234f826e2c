// A catalogue as the compiler and a bundler meet it in a program.
import { expect, test } from "vitest";
import { bundleOf } from "../../bench/costs.js";
import { catalogueInstantiations } from "../../bench/message-costs.js";

test.each([
  ["flat", false],
  ["in groups and with tags", true],
])("the compiler's work grows linearly with a source and its translation, %s", (_, isRich) => {
  const [few, many] = [100, 400].map((size) =>
    catalogueInstantiations(size, { hasLiteralTexts: true, isRich }),
  );
  expect(many).toBeGreaterThan(2 * few);
  expect(many).toBeLessThanOrEqual(4 * few);
});

test("a bundle with only messages holds no tag parser", () => {
  const bundles = ["messages", "richMessages"].map((name) =>
    bundleOf(`export { ${name} } from "typed-format/intl";`),
  );
  for (const sign of ["has no opening tag", "needs a function"])
    expect(bundles.map((bundle) => bundle.includes(sign))).toEqual([false, true]);
});
