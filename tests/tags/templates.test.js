// A binding tag may pass the same array of texts again. It must never pass that of another template.
import fc from "fast-check";
import {
  bindingTag,
  contramap,
  d,
  dedent,
  field,
  fmt,
  joined,
  lazy,
  lit,
  makeFormat,
  maybe,
  s,
  same,
  variant,
  when,
} from "typed-format";
import { expect, test } from "vitest";

const one = field("one", d);

test("templates of one length are told apart by each of their texts", () => {
  const textsOf = bindingTag((texts) => [...texts]);
  const text = fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 2 });
  const templates = fc.array(fc.array(text, { minLength: 1, maxLength: 4 }), { minLength: 8 });
  fc.assert(
    fc.property(templates, (all) => {
      const caseOf = ([first, ...rest]) => rest.reduce((f, text) => fmt`${f}${one}${lit(text)}`, lit(first));
      const cases = Object.fromEntries(all.map((texts, at) => [`case ${at}`, same`${caseOf(texts)}`]));
      const f = textsOf`${variant("kind", cases)}`;
      expect(all.map((_, at) => f.render({ kind: `case ${at}`, one: 1 }))).toEqual(all);
    }),
  );
});

test("a list is told from a longer one, whatever their lengths", () => {
  const f = bindingTag((texts) => texts.length)`${joined("", d)}`;
  const counts = Array.from({ length: 200 }, (_, count) => 200 - count);
  expect(counts.map((count) => f.render(Array(count).fill(1)) - 1)).toEqual(counts);
});

test("raw holds a template's own raw text, in a fragment too, and any other text as it is", () => {
  const both = bindingTag((texts) => [[...texts], [...texts.raw]]);
  const line = both`a\tb${when(fmt`\\d${s}\n`)}${lit("\\")}${joined("\t", fmt`\x41`.append(s))}${dedent`\t!`}`;
  expect(line.render(true, "", ["", ""])).toEqual([
    ["a\tb\\d", "\n\\A", "\tA", "!"],
    ["a\\tb\\\\d", "\\n\\\\x41", "\t\\x41", "!"],
  ]);
  expect(both(["a\\", ""], s).render("")).toEqual([
    ["a\\", ""],
    ["a\\", ""],
  ]);
});

test("texts that differ only in their raw form are two arrays", () => {
  const textsOf = bindingTag((texts) => texts);
  const choice = textsOf`${variant("k", { plain: fmt`A`, escaped: fmt`\x41` })}`;
  const raws = ["plain", "escaped", "plain"].map((k) => choice.render({ k }).raw[0]);
  expect(raws).toEqual(["A", "\\x41", "A"]);
  expect(Object.isFrozen(choice.render({ k: "escaped" }).raw)).toBe(true);
});

test("one tag gives the same texts as the same array, and two tags share none", () => {
  const [some, other] = [0, 1].map(() => bindingTag((texts) => texts));
  const cases = { a: lit("<b>"), b: lit("<i>"), c: lit("(b)") };
  const inline = (tag, k) => tag`${variant("k", cases)}${makeFormat(String)}`.render({ k }, 1);
  expect(new Set([..."abcabc"].map((k) => inline(some, k))).size).toBe(3);
  expect(inline(some, "a")).not.toBe(inline(other, "a"));
});

test("the cache of texts is bounded, but a format with no choice keeps its array", () => {
  const textsOf = bindingTag((texts) => texts);
  const fixed = textsOf`(${contramap(String, fmt`<${s}>`)})`;
  const inline = (text) => textsOf`${lit(text)}`.render();
  const [kept, dropped] = [fixed.render(1), inline("first")];
  for (let at = 0; at < 2_000; at++) inline(`${at}`);
  expect(fixed.render(2)).toBe(kept);
  expect(inline("first")).not.toBe(dropped);
  const long = "x".repeat(1_000_000);
  expect(inline(long)).not.toBe(inline(long));
});

test("only a format whose texts can't change keeps an array that is too large for the cache", () => {
  const textsOf = bindingTag((texts) => texts);
  const long = lit("x".repeat(1_000_000));
  const isKept = (f, value) => new Set([value, value].map((one) => f.render(one))).size === 1;
  expect(isKept(textsOf`${long}${maybe(d)}`, 1)).toBe(true);
  expect(isKept(textsOf`${lazy(() => long["%"](d))}`, 1)).toBe(true);
  expect(isKept(textsOf`${joined("", long["%"](d))}`, [1])).toBe(false);
  expect(isKept(textsOf`${lazy(() => maybe(long["%"](d), ""))}`, 1)).toBe(false);
});
