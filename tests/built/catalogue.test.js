// A catalogue as the compiler meets it in a program.
import { expect, test } from "vitest";
import { catalogueInstantiations } from "../../bench/message-costs.js";

test("the compiler's work grows linearly with a source and its translation", () => {
  const [few, many] = [100, 400].map((size) => catalogueInstantiations(size, true));
  expect(many).toBeGreaterThan(2 * few);
  expect(many).toBeLessThanOrEqual(4 * few);
});
