import { runInNewContext } from "node:vm";
import fc from "fast-check";
import * as t from "typed-format";
import { compile } from "typed-format/compile";
import { messages } from "typed-format/intl";
import { scan } from "typed-format/scan";
import { afterEach, expect, test, vi } from "vitest";
import { expectError } from "../support/errors.js";
import { runs } from "../support/runs.js";

const { d, field, fmt, s, same } = t;

afterEach(() => vi.unstubAllGlobals());

/** The sources that are generated while `use` runs. */
function sourcesOf(use) {
  const sources = [];
  const construct = (target, args) => sources.push(args.join()) && Reflect.construct(target, args);
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  use();
  vi.unstubAllGlobals();
  return sources;
}

const NAMES = ["a", "b", "length", "toString", "name", "size", "0", "polluted"];
const KEYS = [...NAMES, 0, "", '"];throw 1;//', "`${x}\\\u2028", Symbol.for("key")];
const awkward = fc.constantFrom(...KEYS);
const name = fc.constantFrom(...NAMES, "constructor", "__proto__").filter((one) => one !== "0");
const leaf = fc.constantFrom(s, d, t.build, t.maybe(d, "-"), t.padLeft(3, d), t.list(d), t.shown);

const { item } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.tuple(awkward, tie("item")).map(([key, inner]) => field(key, inner)),
    fc.tuple(tie("item"), tie("item")).map(([a, b]) => same`<${a}"${b}`),
    fc.tuple(name, name).map(([a, b]) => t.fromBraces(`{0.${a}.${b}}|{0.${b}:d}`)),
    fc.tuple(name, name).map(([a, b]) => t.fromBraces(`{0.${a}:{0.${b}}}`)),
    name.map((a) => t.fromPrintf(`%(${a})s`)),
    name.map((a) => t.fromTemplate(`\${${a}}`)),
  ),
}));

const otherRealmsMap = runInNewContext("Object.assign(new Map([['a', 1]]), { a: 2, b: 3 })");

/** It has every key, two levels deep, so that most formats give a text. */
const complete = (last, log) => {
  const level = (held) => Object.fromEntries(KEYS.map((key) => [key, held]));
  return {
    ...level(level(last)),
    a: last,
    name: last,
    get b() {
      return log.push("b") && last;
    },
  };
};

/** Every key leads back to it, and it has a text, so a path of any length may end in one. */
function endless(log) {
  const self = { [t.formatSymbol]: () => "self" };
  const getters = KEYS.map((key) => [key, { get: () => log.push(key) && self }]);
  return Object.defineProperties(self, Object.fromEntries(getters));
}

/** Each makes a new value, which notes in `log` what is read of it. */
const { value } = fc.letrec((tie) => {
  const entries = fc.array(fc.tuple(fc.oneof(awkward, name), tie("value")), { minLength: 4, maxLength: 8 });
  const made = (all, log) => all.map(([key, make]) => [key, make(log)]);
  const withGetters = (all, log) => {
    const getters = made(all, log).map(([key, held]) => [key, { get: () => log.push(key) && held }]);
    return Object.defineProperties({}, Object.fromEntries(getters));
  };
  const raise = (error) => () => {
    throw error;
  };
  return {
    value: fc.oneof(
      { maxDepth: 2 },
      { weight: 6, arbitrary: fc.constantFrom(7, "text").map((one) => (log) => complete(one, log)) },
      { weight: 6, arbitrary: fc.constant(endless) },
      fc.constantFrom("text", 7, -0, 1.5, 2n, null, undefined, [1, 2], Math.max).map((one) => () => one),
      entries.map((all) => (log) => Object.fromEntries(made(all, log))),
      entries.map((all) => (log) => Object.setPrototypeOf(Object.fromEntries(made(all, log)), null)),
      entries.map((all) => (log) => Object.assign(new Map(made(all, log)), { a: "own" })),
      fc.constant(() => otherRealmsMap),
      entries.map((all) => (log) => withGetters(all, log)),
      entries.map((all) => (log) => Object.create(withGetters(all, log))),
      entries.map((all) => (log) => new Proxy(withGetters(all, log), {})),
      fc.constant(
        () => new Proxy({}, { get: (_, key) => (typeof key === "string" ? 1 : undefined), has: () => true }),
      ),
      fc
        .constantFrom(new Error("own"), new t.FormatError("limit", "own"))
        .map(
          (error) => () =>
            Object.defineProperties({}, Object.fromEntries(NAMES.map((key) => [key, { get: raise(error) }]))),
        ),
    ),
  };
});

function outcomeOf(f, makers) {
  const log = [];
  const args = makers.map((make) => make(log));
  try {
    return { text: f.render(...args), log };
  } catch ({ name, code, message }) {
    return { name, code, message, log };
  }
}

test("a compiled format has the same text and errors, and calls the same getters", () => {
  let texts = 0;
  const holds = (first, second, makers) => {
    const f = second ? fmt`${first} ${second}` : first;
    Object.prototype.polluted = "polluted";
    const [compiled, plain] = [compile(f), f].map((one) => outcomeOf(one, makers));
    delete Object.prototype.polluted;
    expect(compiled).toEqual(plain);
    if ("text" in plain) texts++;
  };
  const args = fc.oneof(fc.tuple(value), { weight: 4, arbitrary: fc.tuple(value, value) });
  fc.assert(fc.property(item, fc.option(item, { freq: 2 }), args, holds), { numRuns: runs(1200) });
  expect(texts).toBeGreaterThan(runs(50));
});

test("no text or key enters the generated source", () => {
  const f = same`MINE ${field("MINE", s)}${t.fromBraces("MINE{MINE:>3}")}${t.fromTemplate("${MINE}")}${"MINE"}`;
  const sources = sourcesOf(() => expect(compile(f).render({ MINE: "a" })).toBe("MINE aMINE  aaMINE"));
  expect(sources.join()).toContain("hasOwn");
  expect(sources.join()).not.toContain("MINE");
});

test("it is the same format to all that looks inside", () => {
  const f = compile(fmt`${s}=${d}`);
  expect(scan(f, "a=1")).toEqual({ ok: true, values: ["a", 1] });
  expect(t.bindingTag((texts, ...values) => [...texts, ...values])`${f}`.render("a", 1)).toEqual([
    "",
    "=",
    "",
    "a",
    1,
  ]);
  expect([t.format(f)("a")(1), f["%"]("!").render("a", 1), ["a"].map(compile(s).render)]).toEqual([
    "a=1",
    "a=1!",
    ["a"],
  ]);
  expectError(() => f.render("a"), "missing", "argument 2 is missing for d");
  expect([compile(t.lit("")).render(), compile(t.lit("a")).render()]).toEqual(["", "a"]);
  expectError(() => compile("%s"), "argument", "compile takes a format");
});

test("a message is compiled, with its plural forms too", () => {
  const all = messages(
    { one: "{n:,d} of {who}", many: { one: "a file", other: "{count} files" } },
    { locale: "en" },
  );
  expect(compile(all.one).render({ n: 1234, who: "Ann" })).toBe("1,234 of Ann");
  expect([1, 2].map((count) => compile(all.many).render({ count }))).toEqual(["a file", "2 files"]);
});

test("a format that is not flat, or very long, generates nothing, and runs as it does", () => {
  const long = Array(5_000)
    .fill(d)
    .reduce((chain, hole) => chain["%"](hole));
  const sources = sourcesOf(() => {
    expect(compile(t.when(d)).render(true, 1)).toBe("1");
    expect(compile(s.into((text) => [text])).render("a")).toEqual(["a"]);
    expect(compile(long).render(...Array(5_000).fill(1))).toHaveLength(5_000);
  });
  expect(sources).toEqual([]);
});
