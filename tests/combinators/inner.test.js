import fc from "fast-check";
import * as namespace from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const library = { ...namespace };
const { build, d, fmt, format, padLeft, s } = library;
const partly = (leading) =>
  Object.entries(leading).map(([name, parameters]) => [name, (inner) => library[name](...parameters, inner)]);

const changers = partly({
  padLeft: [6],
  padRight: [6],
  center: [6],
  zeroPad: [6],
  fitLeft: [3],
  fitRight: [3],
  truncate: [3],
  indent: [1],
  hang: [1, ">"],
  labelled: ["n"],
  shellQuoted: [],
  htmlEscaped: [],
  urlEncoded: [],
  csvField: [],
});

describe.each(changers)("the inner of %s", (name, wrap) => {
  test("is build by default", () => {
    expect(wrap().render(true)).toBe(wrap(build).render(true));
    expectError(() => wrap().render({}), "argument", "build takes");
  });

  test("may be plain text, or take several arguments", () => {
    const due = wrap(s).render("<a>,1");
    expect(wrap("<a>,1").render()).toBe(due);
    expect(format(wrap(fmt`<${s}>,${d}`))("a")(1)).toBe(due);
    expectError(() => wrap(fmt`${s}${d}`).render("a", "b"), "argument", "argument 2: d takes");
  });

  test("must be a format that gives a string", () => {
    for (const inner of [null, 5, String])
      expectError(() => wrap(inner), "argument", `${name} takes a format`);
    expectError(() => wrap(s.into(Number)).render("1"), "argument", "takes a string, got 1");
  });
});

test("the fast path for one hole agrees with the general wrap, however they stack", () => {
  const wraps = fc.array(fc.constantFrom(...changers.map(([, wrap]) => wrap)), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(wraps, fc.string({ unit: "grapheme" }), (some, text) => {
      const stacked = (inner) => some.reduce((f, wrap) => wrap(f), inner);
      // A chain is no hole, so it takes the general path.
      expect(stacked(s).render(text)).toBe(stacked(fmt`${s}`).render(text));
      expect(stacked(s).render(text)).toBe(some.reduce((done, wrap) => wrap(s).render(done), text));
    }),
  );
});

test("any depth of wrapping leaves the stack flat", () => {
  let deep = s;
  for (let at = 0; at < 30_000; at++) deep = padLeft(2, deep);
  expect([deep.render("a"), format(deep)("b")]).toEqual([" a", " b"]);
});

test.each(
  partly({
    list: [],
    jsonList: [],
    blockList: [],
    unwords: [],
    unlines: [],
    joined: [","],
    map: [],
    blockMap: [s],
    jsonMap: [s],
    tuple: [s],
    field: ["key"],
    contramap: [String],
    maybe: [],
    either: [s],
  }),
)("the item of %s must be a format of one argument", (name, wrap) => {
  for (const item of ["text", null, String])
    expectError(() => wrap(item), "argument", `${name} takes a format`);
  expectError(() => wrap(fmt``), "argument", "one argument, got one of 0");
  expectError(() => wrap(fmt`${s}${s}`), "argument", "one argument, got one of 2");
});
