import { d, FormatError, fmt, list, makeFormat } from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

test("makes a specifier that composes like any other", () => {
  const yesNo = makeFormat((on) => (on ? "yes" : "no"));
  expect(fmt`${yesNo} ${list(yesNo)}`.render(true, [false, true])).toBe("yes [no, yes]");
});

test("its function gets the value and nothing else", () => {
  const count = makeFormat((...args) => `${args.length}`);
  expect([count.render("a", "b"), list(count).render(["a"])]).toEqual(["1", "[1]"]);
});

test.each([[undefined], [3], [{}], [Promise.resolve("")]])(
  "refuses a result that is no string (%#)",
  (result) => {
    expectError(
      () => makeFormat(() => result, { name: "sku" }).render(1),
      "argument",
      "sku must give a string",
    );
  },
);

test("refuses a render or a read that is not a function", () => {
  expectError(() => makeFormat("%d"), "argument", "makeFormat takes a function");
  expectError(() => makeFormat(String, { read: /a/ }), "argument", "takes a function");
});

test("the user's own errors pass through as they are", () => {
  class SkuError extends FormatError {}
  for (const error of [new RangeError("no"), new SkuError("argument", "no")]) {
    const failing = makeFormat(() => {
      throw error;
    });
    expect(() => list(failing).render([1])).toThrow(expect.toSatisfy((thrown) => thrown === error));
  }
});

test("a format run inside it reports the outer position only", () => {
  const nested = makeFormat((value) => d.render(value));
  expect(() => fmt`${d}${nested}`.render(1, "x")).toThrow(
    /^argument 2: (?!.*argument 1).*d takes an integer/,
  );
});
