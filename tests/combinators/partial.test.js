import { inspect } from "node:util";
import fc from "fast-check";
import * as t from "typed-format";
import { compile } from "typed-format/compile";
import { messages } from "typed-format/intl";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { runs } from "../support/runs.js";
import { fragment, nest } from "../tags/nests.js";

const { d, field, fmt, format, lit, makeFormatN, padLeft, partial, s, same } = t;
const sql = t.bindingTag((texts, ...values) => [texts.join("?"), ...values]);
const html = t.escapingTag(t.htmlEscaped(s));
const { count: plural } = messages({ count: { one: "{count} <file>", other: "{count} <files>" } });

const curried = (f, args) => args.reduce((next, value) => next(value), format(f));

/** Formats of several arguments, each with arguments that suit it. `tag` makes their templates. */
const several = fc.letrec((tie) => ({
  any: fc.oneof({ maxDepth: 3 }, tie("leaf"), tie("joined"), tie("joined"), tie("wrapped")),
  leaf: fc.oneof(
    nest.map(({ build, argument }) => ({ build, args: [argument] })),
    fc.constantFrom(
      { build: () => s, args: ["*<a>*"] },
      { build: () => d, args: [-7] },
      { build: () => field("k", s), args: [{ k: "=<" }] },
      { build: () => t.fromPrintf("%2$s<%1$*3$d"), args: [1, "<", 3] },
      { build: () => t.fromBraces("{}:{name}"), args: ["<", { name: "_x_" }] },
      { build: () => makeFormatN(3, (a, b, c) => a + b + c), args: ["<", "*", "'"] },
      { build: () => plural, args: [{ count: 2 }] },
    ),
  ),
  joined: fc.tuple(tie("any"), tie("any")).map(([left, right]) => ({
    build: (tag) => tag(["*", " & ", "*"], left.build(tag), right.build(tag)),
    args: [...left.args, ...right.args],
  })),
  wrapped: fc.tuple(tie("any"), fc.nat(3)).map(
    ([{ build, args }, which]) =>
      [
        { build: (tag) => t.when(build(tag)), args: [true, ...args] },
        { build: (tag) => t.when(build(tag)), args: [false, ...args] },
        { build: (tag) => padLeft(30, build(fragment), "<").append(tag(["."])), args },
        { build: (tag) => t.dedent(["a\n  ", "\n"], build(tag)), args },
      ][which],
  ),
})).any;

/** Splits the arguments in three, for `partial` twice and then the call. */
const split = fc.tuple(several, fc.nat(), fc.nat()).map(([{ build, args }, ...cuts]) => {
  const [first, second] = cuts.map((cut) => cut % (args.length + 1)).sort((a, b) => a - b);
  const give = (f) => partial(partial(f, ...args.slice(0, first)), ...args.slice(first, second));
  return { build, args, give, rest: args.slice(second) };
});

test.each([
  ["alone", fragment, (f) => f],
  ["between other holes", fragment, (f) => fmt`${partial(d, 1)}${f}${partial(d, 2)}`],
  ["under a binding tag", fragment, (f) => sql`select ${f}`],
  ["as one value of an escaping tag", fragment, (f) => t.parts(html`<p>${f}</p>`).into(textsOf)],
  ["as markup", html, (f) => html`<p>${f}</p>`],
  ["under parts", fragment, t.parts],
  ["under eachHole", fragment, (f) => t.eachHole(t.urlEncoded(s), f)],
])("%s, partial behaves as if its arguments were passed at the call", (_, tag, use) => {
  fc.assert(
    fc.property(split, ({ build, args, give, rest }) => {
      const f = build(tag);
      const expected = use(f).render(...args);
      expect(use(give(f)).render(...rest)).toEqual(expected);
      expect(curried(use(give(f)), rest)).toEqual(expected);
      expect(give(use(f)).render(...rest)).toEqual(expected);
      expect(curried(give(use(f)), rest)).toEqual(expected);
    }),
    { numRuns: runs(100) },
  );
});

function textsOf(parts) {
  return parts.map(({ type, text }) => [type, text]);
}

test.each(["markdown", "csv"])("in a %s table, a given argument is written as a passed one is", (style) => {
  const lastRow = (column, row) =>
    t
      .table([{ header: "h", align: "left", ...column }], { style })
      .render([row])
      .trimEnd()
      .split("\n")
      .at(-1)
      .replace(/ +\|$/, "");
  const leaves = fc.constantFrom(
    { build: () => s, argument: "=*x*" },
    { build: () => d, argument: -7 },
    { build: () => fmt`**${s}**`, argument: "_a_" },
  );
  fc.assert(
    fc.property(fc.oneof(nest, leaves), ({ build, argument }) => {
      const f = build(fragment);
      const expected = lastRow({ cell: f }, argument);
      expect(lastRow({ cell: same`${partial(f, argument)}` }, 0)).toBe(expected);
      expect(lastRow({ cell: d, footer: partial(f, argument) }, 0)).toBe(expected);
    }),
  );
});

test("a given argument is not taken from the one argument of same", () => {
  const pair = partial(fmt`${s}=${d}`, "n");
  const line = fmt`${s} ${same`${pair} ${padLeft(4, pair)} ${partial(t.when(d), true)}`}`;
  expect([line.render("a", 1), curried(line, ["a", 1])]).toEqual(["a n=1  n=1 1", "a n=1  n=1 1"]);
  const flagged = fmt`${s}${same`${t.when(partial(s, "!"))}`}`;
  expect([curried(flagged, ["a", true]), curried(flagged, ["a", false])]).toEqual(["a!", "a"]);
});

test("curried, a given argument is written with the argument before it, or with that of its same", () => {
  const wrong = partial(d, 1.5);
  expectError(() => format(fmt`${s}${wrong}${s}`)("a"), "argument", "given to partial");
  const waiting = format(fmt`${s}${same`${wrong}`}`)("a");
  expectError(() => waiting("b"), "argument", "given to partial");
});

test("given arguments are kept by reference, and are checked and written at each run", () => {
  const items = [1];
  const line = partial(fmt`${t.list(d)} ${s} ${s}`, items);
  const take = format(line);
  expect([line.render("a", "b"), take("a")("b")]).toEqual(["[1] a b", "[1] a b"]);
  items.push(2);
  expect([line.render("a", "b"), take("a")("b")]).toEqual(["[1, 2] a b", "[1, 2] a b"]);
  items.push("x");
  expectError(() => line.render("a", "b"), "argument", "value 1 given to partial: item 3: d takes");
  expect(t.when(partial(d, "wrong")).render(false)).toBe("");
});

test("an error numbers the remaining arguments from 1, and names partial for a given one", () => {
  const three = fmt`${s} ${d} ${d}`;
  expectError(() => partial(three, "a").render(1, 1.5), "argument", "argument 2: d takes");
  expectError(() => partial(three, "a").render(1), "missing", "argument 2 is missing");
  expectError(() => format(partial(three, "a"))(1.5), "argument", "argument 1: d takes");
  expect(() => partial(three, "a", 1.5).render(1)).toThrow(/^value 2 given to partial: d takes/);
  expect(() => partial(field("n", d), {}).render()).toThrow(
    /^value 1 given to partial: field "n" is missing/,
  );
  const strict = t.contramap(Number, d);
  expect(() => t.eachHole(strict, partial(s, "x")).render()).toThrow(/^value 1 given to partial: d takes/);
});

test("wrong parameters are refused when the format is built", () => {
  expectError(() => partial(s, "a", "b"), "argument", "the format takes 1, got 2");
  expectError(() => partial("%s", "a"), "argument", "partial takes a format");
});

test("conditions that carry their own values make a query", () => {
  const conditions = Array.from({ length: 20_000 }, (_, at) => partial(fmt`n <> ${d}`, at));
  const where = conditions.reduce((all, next) => fmt`${all} and ${next}`, lit("true"));
  const [text, ...values] = sql`where ${where} limit ${d}`.render(-1);
  expect(text).toBe(`where true${" and n <> ?".repeat(20_000)} limit ?`);
  expect(values).toEqual([...conditions.keys(), -1]);
});

test("a given keyword, value() and missing value bind as passed ones do", () => {
  const date = new Date(0);
  const query = sql`${partial(sql.value(), date)} ${partial(t.maybe(d), null)} ${partial(sql.keyword("asc"), "asc")}`;
  expect(query.render()).toEqual(["? ? asc", date, null]);
  expectError(() => sql`${partial(sql.keyword("asc"), "; drop")}`.render(), "argument", "given to partial");
  expectError(() => sql`${padLeft(4, partial(sql.keyword("asc"), "asc"))}`, "argument", "holds a keyword");
});

test("scan refuses partial at any depth", () => {
  const pair = partial(fmt`${s} ${d}`, "a");
  for (const f of [pair, padLeft(5, pair), t.list(pair), fmt`${partial(padLeft(2, d), 1)} ${d}`])
    expectError(() => scan(f, "a 1"), "unreadable", "partial can't be read back");
});

test("compile, zeroPad and console.log see through partial", () => {
  expect(compile(partial(fmt`${s} ${d}`, "a")).render(1)).toBe("a 1");
  expect(t.zeroPad(6, partial(t.prefixHex, 255)).render()).toBe("0x00ff");
  expect(inspect(partial(fmt`${s} ${d}`, "secret"))).toBe("Format `${partial} ${d}`");
});
