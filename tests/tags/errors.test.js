// What an error says, where it comes from inside a hole.
import * as t from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const { d, eachHole, field, fmt, lit, s } = t;

test.each([
  [fmt`${d}${field("a", s)}`, [1, { a: "x" }], /^argument 2: field "a": refused$/],
  [fmt`${d}${s.into(String)}`, [1, "x"], /^argument 2: refused$/],
  [fmt`${d}${"x"}`, [1], /^refused$/],
  [fmt`${d}${lit("x").into(String)}`, [1], /^refused$/],
])("eachHole names the value that it can't write, if it is an argument (%#)", (f, args, message) => {
  const picky = t.makeFormat((text) => {
    if (text === "x") throw new t.FormatError("argument", "refused");
    return text;
  });
  expect(() => eachHole(picky, f).render(...args)).toThrow(message);
});

test("a variant's error shows the tag that it got", () => {
  const f = t.variant("kind", { a: field("kind", s) });
  expectError(() => f.render({ kind: "b" }), "argument", 'got "b"');
  expectError(() => f.render({}), "argument", "got undefined");
});
