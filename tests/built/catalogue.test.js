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

// TypeScript 5.9 is several times slower, so it gets a smaller catalogue. The benchmark gives it the large one.
test.each([
  ["7", 7310],
  ["5.9", 1000],
])(
  "under TypeScript %s, the manual's t(key) costs at most twice direct calls, for %i messages",
  (version, size) => {
    const [direct, dotted] = [false, true].map((isDotted) =>
      catalogueInstantiations(size, { isRich: true, isDotted, version }),
    );
    expect(dotted).toBeGreaterThan(direct);
    expect(dotted).toBeLessThanOrEqual(2 * direct);
  },
);

test("a bundle with only messages holds no tag parser", () => {
  const bundles = ["messages", "richMessages"].map((name) =>
    bundleOf(`export { ${name} } from "typed-format/intl";`),
  );
  for (const sign of ["has no opening tag", "needs a function"])
    expect(bundles.map((bundle) => bundle.includes(sign))).toEqual([false, true]);
});
