// A binding tag may pass the same array of texts again. It must never pass that of another template.
import fc from "fast-check";
import { bindingTag, d, field, fmt, joined, lit, same, variant } from "typed-format";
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
