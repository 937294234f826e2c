import fc from "fast-check";
import * as t from "typed-format";
import { messages } from "typed-format/intl";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const { d, eachHole, field, fieldOf, fmt, format, htmlEscaped, lit, parts, s, same, tupled } = t;

const values = (pieces) =>
  pieces.filter(({ type }) => type === "value").map(({ key, value }) => [key, value]);

/** A format with arguments for it. */
const { sample } = fc.letrec((tie) => ({
  leaf: fc.oneof(
    fc.string().map((text) => [lit(text), []]),
    fc.string().map((text) => [fmt`(${text})`, []]),
    fc.string().map((text) => [s, [text]]),
    fc.integer().map((n) => [same`${field("a", field("b", d))}!`, [{ a: { b: n } }]]),
    fc.integer().map((n) => [t.fromPrintf("%2$*1$d%%"), [4, n]]),
    fc.string().map((text) => [t.fromBraces("{0}{a.b:>3}"), [1, { a: { b: text } }]]),
    fc.string().map((text) => [t.fromTemplate("${a}-${a}"), [new Map([["a", text]])]]),
  ),
  sample: fc.oneof(
    { maxDepth: 4 },
    tie("leaf"),
    fc.tuple(tie("sample"), tie("sample")).map(([[a, some], [b, more]]) => [a["%"](b), [...some, ...more]]),
    tie("sample").map(([inner, args]) => [t.padLeft(9, inner), args]),
    fc.tuple(tie("sample"), fc.boolean()).map(([[inner, args], flag]) => [t.when(inner), [flag, ...args]]),
    tie("sample").map(([inner, args]) => [tupled(inner), [args]]),
  ),
}));

const curried = (f, args) => args.reduce((next, value) => next(value), format(f));

test("the texts of parts join to what the format renders, curried or not", () => {
  fc.assert(
    fc.property(sample, ([f, args]) => {
      const pieces = parts(f).render(...args);
      expect(pieces.map(({ text }) => text).join("")).toBe(f.render(...args));
      expect(
        pieces.map(({ type, text }) => (type === "value" ? "v" : text ? "l" : "!")).join(""),
      ).not.toMatch(/ll|!/);
      expect(curried(parts(f), args)).toEqual(pieces);
    }),
  );
});

test("eachHole(s, f) renders as f does, and another format gets just the values", () => {
  fc.assert(
    fc.property(sample, ([f, args]) => {
      expect(eachHole(s, f).render(...args)).toBe(f.render(...args));
      const marked = parts(f)
        .render(...args)
        .map(({ type, text }) => (type === "value" ? `<${text}>` : text));
      expect(curried(eachHole(fmt`<${s}>`, f), args)).toBe(marked.join(""));
    }),
  );
});

describe("parts", () => {
  test("gives each value with the key that it was found by, in every syntax", () => {
    const record = { a: { b: 1 }, n: 2 };
    expect(values(parts(same`${field("a", field("b", d))}${field("x", t.maybe(d))}`).render(record))).toEqual(
      [
        ["a.b", 1],
        ["x", undefined],
      ],
    );
    expect(values(parts(t.fromBraces("{a.b:{n}}")).render(record))).toEqual([["a.b", 1]]);
    expect(values(parts(t.fromPrintf("%(n)d")).render(record))).toEqual([["n", 2]]);
    expect(values(parts(t.fromTemplate("${n}")).render(() => 5))).toEqual([["n", 5]]);
  });

  test("takes any other combinator for one value", () => {
    const f = fmt`${t.padLeft(5, fmt`${s}:${d}`)}${t.padLeft(2, "x")}${field("n", t.center(5, fmt`#${d}`))}`;
    expect(values(parts(f).render("a", 1, { n: 2 }))).toEqual([
      [undefined, ["a", 1]],
      [undefined, " x"],
      ["n", 2],
    ]);
  });

  test("looks a value up once", () => {
    let count = 0;
    expect(parts(t.fromTemplate("${n}")).render(() => ++count)).toEqual([
      { type: "value", text: "1", value: 1, key: "n" },
    ]);
  });

  test("names the argument and the field of a bad value, and can't be joined", () => {
    expectError(
      () => parts(fmt`${s}${field("n", d)}`).render("", { n: 0.5 }),
      "argument",
      'argument 2: field "n"',
    );
    expectError(() => fmt`a${parts(s)}`.render(""), "argument", "takes a string");
    expectError(() => parts("text"), "argument", "parts takes a format");
  });
});

describe("eachHole", () => {
  test("escapes a string from a variable at any depth, and not what lit or % vouches for", () => {
    const page = eachHole(htmlEscaped(s), fmt`${fmt`${same`${"<"}`}`}${lit("<")}`["%"]("<"));
    expect(page.render(0)).toBe("&lt;<<");
  });

  test("names the value that the outer format refuses", () => {
    const command = eachHole(t.shellQuoted(s), fmt`${s} ${field("file", s)}`);
    expectError(
      () => command.render("", { file: "\0" }),
      "argument",
      'argument 2: field "file": shellQuoted',
    );
    expectError(() => eachHole(fmt`${s}${s}`, s), "argument", "a format of one argument");
  });
});

test("tupled takes just the array of the arguments", () => {
  const pair = tupled(fmt`${s}=${d}`);
  expect(pair.render(["a", 1])).toBe("a=1");
  expectError(() => pair.render(["a", "b"]), "argument", "argument 1: item 2: d takes");
  expectError(() => pair.render(["a", 1, 2]), "argument", "an array of 2, got one of 3");
  expectError(() => pair.render("ab"), "argument", "an array of 2");
});

test("fieldOf gives field", () => {
  const at = fieldOf();
  expect(same`${at("a")}${at("b", t.x)}`.render({ a: true, b: 255 })).toBe("trueff");
});

test("parts and eachHole see the form that a count picks, wherever the message stands", () => {
  const { files } = messages({ files: { "=0": "<none>", other: "<{count}> in {dir}" } });
  const line = t.fmt`${t.d}: ${t.field("m", files)}!`;
  expect(
    t
      .format(t.parts(line))(1)({ m: { count: 2, dir: "<" } })
      .map(({ text, key }) => [text, key]),
  ).toEqual([
    ["1", undefined],
    [": <", undefined],
    ["2", "m.count"],
    ["> in ", undefined],
    ["<", "m.dir"],
    ["!", undefined],
  ]);
  const page = t.eachHole(t.htmlEscaped(t.s), line);
  expect([0, 2].map((count) => page.render(1, { m: { count, dir: "<" } }))).toEqual([
    "1: <none>!",
    "1: <2> in &lt;!",
  ]);
});

test("curried, a record is read when it is given, also that of a plural message", () => {
  const { files } = messages({ files: { one: "{count} file", other: "{count} files" } });
  const line = fmt`${files} ${field("count", d)} ${d}`;
  const row = { count: 1 };
  const [changed, split] = [eachHole(s, line), parts(line)].map((f) => format(f)(row)(row));
  row.count = 2;
  expect(changed(0)).toBe("1 file 1 0");
  expect(split(0).map((part) => part.value ?? part.text)).toEqual([1, " file ", 1, " ", 0]);
});

test("two uses of a partial application share no part", () => {
  const partial = format(parts(fmt`${s}${d}`))("a");
  partial(1)[0].text = "changed";
  expect(partial(2)[0].text).toBe("a");
});
