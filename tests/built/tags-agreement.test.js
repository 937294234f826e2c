// The parser of a message's tags and its twin in the compiler take the same texts, and find the same tags.
import fc from "fast-check";
import { formatSymbol } from "typed-format";
import { richMessages } from "typed-format/intl";
import { expect, test } from "vitest";
import { compile, compilers } from "../../scripts/project.mjs";

const WHOLE = ["<a>x</a>", "<B_1/>", "<0><a/></0>", "{v}", "{v:<>3}", "{w:<c>%F}", "{{", "}}", " "];
const BROKEN = ["<a>", "</a>", "<v>", "</v>", "<", ">", "/", "a", "é", "{}", "{a}"];
const piece = fc.oneof(fc.constantFrom(...WHOLE), fc.constantFrom(...BROKEN));
const texts = fc
  .sample(fc.array(piece, { minLength: 1, maxLength: 5 }), 400)
  .map((pieces) => pieces.join(""));

/** The names that a call needs functions for, or `undefined` if the text is refused. */
function tagsAtRunTime(m) {
  let format;
  try {
    format = richMessages({ m }, { join: String }).m;
  } catch {
    return undefined;
  }
  const called = new Set();
  // It serves for a tag and for any field.
  const either = (name) => Object.assign(() => called.add(name), { [formatSymbol]: () => "" });
  const record = Object.assign(
    either(),
    Object.fromEntries(m.match(/\w*/g).map((name) => [name, either(name)])),
  );
  format.render(...Array(6).fill(record));
  return [...called];
}

const HEADER = `import { richMessages } from "typed-format/intl"; const join = (pieces: string[]) => pieces.join("");
type TagsIn<F> = F extends { render(record: infer R): unknown } ? { [K in keyof R]: R[K] extends Function ? K : never }[keyof R] : never;
declare const has: <F>(f: F) => <T extends string>(tags: T[], same: [T, TagsIn<F>] extends [TagsIn<F>, T] ? true : false) => void;`;

test.each(Object.keys(compilers))("TypeScript %s", (version) => {
  const found = texts.map(tagsAtRunTime);
  const lines = texts.map((m, at) => {
    const format = `richMessages(${JSON.stringify({ m })}, { join }).m`;
    return found[at]?.length ? `has(${format})(${JSON.stringify(found[at])}, true);` : `${format};`;
  });
  const { errors } = compile(version, { "all.ts": [HEADER, ...lines].join("\n") });
  const refused = new Set(errors.map(({ line }) => texts[line - 4]));
  expect(refused).toEqual(new Set(texts.filter((_, at) => !found[at])));
  expect(Math.min(refused.size, found.filter((tags) => tags?.length).length)).toBeGreaterThan(30);
});
