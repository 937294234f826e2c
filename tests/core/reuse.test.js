// A format that is built where it is used may share with one that was built before. That must never show.

import fc from "fast-check";
import * as t from "typed-format";
import { d, field, fixed, fmt, lit, padLeft, padRight, s, same, x } from "typed-format";
import { expect, test } from "vitest";
import { isCacheable } from "../../src/core/reuse.js";

const piece = fc.constantFrom(["a", "a"], ["b", "b"], [d, "255"], [x, "ff"], [fmt`<${d}>`, "<255>"]);

test("one call site gives the right text for whatever holes it gets", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(piece, piece), { minLength: 2 }), (pairs) => {
      for (const [[a, first], [b, second]] of pairs) {
        const formats = [fmt`${a}-${b}`, same`${a}-${b}`, lit("")["%"](a)["%"]("-")["%"](b)];
        expect(formats.map((f) => f.render(255, 255))).toEqual(Array(3).fill(`${first}-${second}`));
      }
    }),
  );
});

test("fmt and same keep their formats apart, even for one template", () => {
  const texts = ((own) => own)`${0}${0}`;
  expect([fmt(texts, d, d).render(1, 2), same(texts, d, d).render(1, 2)]).toEqual(["12", "11"]);
});

test("texts that were made by hand may change between calls", () => {
  const texts = ["a", "b"];
  fmt(texts, d);
  texts[0] = "c";
  expect(fmt(texts, d).render(1)).toBe("c1b");
});

test("each parameter of a combinator tells formats apart, and so does a changed option", () => {
  const paddings = [padLeft(3, d), padRight(3, d), padLeft(3, x), padLeft(3, d, "."), padLeft(4, d)];
  expect(paddings.map((f) => f.render(10))).toEqual([" 10", "10 ", "  a", ".10", "  10"]);
  expect([field("a", d), field("a", x), field("b", d)].map((f) => f.render({ a: 10, b: 1 }))).toEqual([
    "10",
    "a",
    "1",
  ]);
  const options = { trim: true };
  const trimmed = fixed(1, options);
  options.trim = false;
  expect([trimmed.render(1), fixed(1, options).render(1)]).toEqual(["1", "1.0"]);
});

test.each([
  ["a tag", () => fmt`${s}!`],
  ["same", () => same`${s}!`],
  ["%", () => s["%"]("!")],
  ["lit", () => lit("a")],
  ["fixed", () => fixed(2)],
  ["field", () => field("a", s)],
  ["a nest", () => t.unlines(padLeft(4, t.maybe(fixed(2))))],
])("each call of %s gives a format of its own", (_, build) => {
  const [first, second, third] = [build(), build(), build()];
  expect(new Set([first, second, third]).size).toBe(3);
  first.label = "first";
  second.label = "second";
  expect([first.label, third.label, build().label]).toEqual(["first", undefined, undefined]);
  expect(first.render).toBe(first.render);
});

test("formats of the same cacheable parameters share what is prepared, and others don't", () => {
  const line = (inner) => fmt`<${padLeft(41, inner)}>`;
  expect(line(fixed(2)).node).toBe(line(fixed(2)).node);
  const own = t.makeFormat(String);
  expect(line(own).node).not.toBe(line(own).node);
  const long = "a".repeat(101);
  expect(t.maybe(x, long).node).not.toBe(t.maybe(x, long).node);
});

test("a full cache is emptied, and a parameter that keeps changing is not kept", () => {
  const first = field("the first").node;
  for (let n = 0; n < 5001; n++) expect(field(n, d).render({ [n]: n })).toBe(`${n}`);
  expect(field("the first").node).not.toBe(first);
  for (let n = 0; n < 20; n++) expect(t.maybe(t.oct, `${n}`).render(null)).toBe(`${n}`);
  expect(t.maybe(t.oct, "19").node).not.toBe(t.maybe(t.oct, "19").node);
});

test("the combinators that are remembered are told apart by every parameter", () => {
  const lists = [t.list(d), t.unwords(d), t.unlines(d), t.joined(" ", x), t.joined("\n", d)];
  expect(lists.map((f) => f.render([10, 2]))).toEqual(["[10, 2]", "10 2", "10\n2\n", "a 2", "10\n2"]);
  const texts = [
    t.fitLeft(2, s),
    t.fitRight(2, s),
    t.truncate(2, s),
    t.truncate(2, s, "~"),
    t.truncate(2, s, { at: "start" }),
  ];
  expect(texts.map((f) => f.render("abc"))).toEqual(["ab", "bc", "a…", "a~", "…c"]);
  const escapes = [
    t.htmlEscaped(s),
    t.urlEncoded(s),
    t.shellQuoted(s),
    t.csvField(s),
    t.csvField(s, { formulas: "keep" }),
  ];
  expect(escapes.map((f) => f.render("=<"))).toEqual(["=&lt;", "%3D%3C", "'=<'", "'=<", "=<"]);
  expect([t.maybe(d), t.maybe(d, "-")].map((f) => f.render(null))).toEqual(["<Nothing>", "-"]);
});

test("what the user gave is not cacheable, nor is a tag's format that holds it, nor a large one", () => {
  const own = t.makeFormat(String);
  const isShared = (f) => new Set([1, 2].map(() => padLeft(43, f).node)).size === 1;
  let large = d;
  for (let depth = 0; depth < 7; depth++) large = same`${large}${large}`;
  const ownTag = t.escapingTag(own);
  expect([fmt`${d}`, t.escapingTag(t.htmlEscaped(s))`${d}`].map(isShared)).toEqual([true, true]);
  expect([own, fmt`${"a"}${d}`, ownTag`${d}`, large].map(isShared)).toEqual([false, false, false, false]);
  expect([{}, () => {}, Symbol("a")].map(isCacheable)).toEqual([false, false, false]);
});

test("an object that only looks like a format is refused, whatever was built before", () => {
  const inTemplate = (hole) => fmt`<${hole}>`;
  for (const use of [(inner) => padLeft(4, inner), (inner) => t.maybe(inner), inTemplate]) {
    use(s);
    for (const lookAlike of [{ node: s.node }, s.node, null])
      expect(() => use(lookAlike)).toThrow(t.FormatError);
  }
});

test("a long template is reused, but is not kept by the formats that are built around it", () => {
  const long = Object.freeze(["a".repeat(1001), ""]);
  expect(fmt(long, d).node).toBe(fmt(long, d).node);
  expect(isCacheable(fmt(long, d))).toBe(false);
});
