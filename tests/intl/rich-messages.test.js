import fc from "fast-check";
import {
  bindingTag,
  d,
  eachHole,
  escapingTag,
  field,
  fmt,
  format,
  htmlEscaped,
  joined,
  maybe,
  padLeft,
  parts,
  s,
  same,
  table,
  when,
} from "typed-format";
import { messages, richMessages } from "typed-format/intl";
import { scan } from "typed-format/scan";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const join = (pieces) => pieces;
const tag = (name) => (content) => ({ [name]: content });
const [a, b, br] = ["a", "b", "br"].map(tag);
const one = (message, options) => richMessages({ m: message }, { join, ...options }).m;
const translated = (message, text, locale = "de") => one(message, { locale, texts: { m: text } });
const nested = (depth) => `${"<b>".repeat(depth)}x${"</b>".repeat(depth)}`;

function problemsOf(message, text) {
  const problems = [];
  one(message, { texts: { m: text }, onProblem: ({ message }) => problems.push(message) });
  return problems;
}

describe("pieces", () => {
  test.each([
    ["x <a>y <b>{v}</b></a>, {v}.", ["x ", { a: ["y ", { b: ["<b>"] }] }, ", <b>."]],
    ["<a></a><br/>{none}<b>{none}</b>", [{ a: [] }, { br: [] }, { b: [] }]],
    ["<b><b>x</b></b>", [{ b: [{ b: ["x"] }] }]],
    ["{{<b>}}</b>", ["{", { b: ["}"] }]],
    ["1 < 2 <> <é> <a b> <br /> </> <<b>></b>", ["1 < 2 <> <é> <a b> <br /> </> <", { b: [">"] }]],
    ["<{name}>{when:<a>%Y}<br/>", ["<b><a>1970", { br: [] }]],
  ])("%s", (text, pieces) => {
    const values = { v: "<b>", none: "", name: "b", when: new Date(0) };
    expect(one(text).render({ ...values, a, b, br })).toEqual(pieces);
  });

  test("what a function gives is passed on as it is", () => {
    expect(one("x<a/><b/>y").render({ a: () => "", b: () => null })).toEqual(["x", "", null, "y"]);
  });

  test("join and the functions get one argument, and each call its own array", () => {
    const calls = [];
    const spy = (...args) => calls.push(args);
    const { render } = one("<b>x</b>", { join: (...args) => (spy(...args) > 0 ? args[0].splice(0) : []) });
    expect([render({ b }), render({ b })]).toEqual([[{ b: ["x"] }], [{ b: ["x"] }]]);
    render({ b: spy });
    expect(new Set(calls.map((args) => args.length))).toEqual(new Set([1]));
  });

  test("with functions that write the tags back, it gives what messages does", () => {
    const leaf = fc.constantFrom("x", " < ", ">", "{{", "}}", "{v}", "{n:,.1f}", "{v:<>4}", "<br/>");
    const { text } = fc.letrec((tie) => ({
      text: fc
        .array(fc.oneof({ maxDepth: 3 }, leaf, tie("tag")), { maxLength: 4 })
        .map((all) => all.join("")),
      tag: fc
        .tuple(fc.constantFrom("a", "b"), tie("text"))
        .map(([name, inner]) => `<${name}>${inner}</${name}>`),
    }));
    const tags = { a: (inner) => `<a>${inner}</a>`, b: (inner) => `<b>${inner}</b>`, br: () => "<br/>" };
    const values = { v: "</b>", n: 1234.5 };
    fc.assert(
      fc.property(text, (m) => {
        const rich = richMessages({ m }, { locale: "de", tags, join: (pieces) => pieces.join("") });
        expect(rich.m.render(values)).toBe(messages({ m }, { locale: "de" }).m.render(values));
      }),
    );
  });

  test("a message with no tag is as under messages", () => {
    const t = richMessages({ g: { plain: "{} < {:d}" } }, { join, tags: { b } });
    expect(t.g.plain.render("a", 1)).toBe("a < 1");
    expect(scan(t.g.plain, "a < 1").values).toEqual(["a", 1]);
  });
});

describe("the functions of tags", () => {
  const format = one("<a>x</a><b>y</b>", { tags: { b } });

  test("the record has those that tags lacks, and may override one", () => {
    expect(format.render({ a })).toEqual([{ a: ["x"] }, { b: ["y"] }]);
    expect(format.render({ a, b: undefined })).toEqual([{ a: ["x"] }, { b: ["y"] }]);
    expect(format.render({ a, b: br })).toEqual([{ a: ["x"] }, { br: ["y"] }]);
  });

  test.each([
    [[{}], "missing", 'argument 1: field "a" is missing: the tag <a> needs a function'],
    [[{ a, b: "bold" }], "argument", 'field "b": the tag <b> takes a function, got "bold"'],
    [[null], "argument", "takes a record"],
    [[], "missing", "argument 1 is missing"],
  ])("%j is refused", (args, code, words) => expectError(() => format.render(...args), code, words));

  test("what a function throws is the caller's own", () => {
    const error = new RangeError("Invalid string length");
    const fail = () => {
      throw error;
    };
    expect(() => format.render({ a: fail })).toThrow(error);
    expect(() => one("<a/>", { join: fail }).render({ a })).toThrow(error);
  });

  test.each(["constructor", "__proto__", "toString", "hasOwnProperty"])(
    "<%s> reaches no prototype",
    (name) => {
      const text = `<${name}>x</${name}>`;
      expectError(() => one(text, { tags: {} }).render({}), "missing", name);
      expect(one(text).render({ [name]: a })).toEqual([{ a: ["x"] }]);
      expect(one(text, { tags: { [name]: a } }).render({})).toEqual([{ a: ["x"] }]);
      expect(problemsOf("<b>x</b>", text)).toEqual([expect.stringContaining("is not in the source")]);
    },
  );

  test("a later change of tags changes no message", () => {
    const tags = { b };
    const { render } = one("<b/>", { tags });
    tags.b = a;
    expect(render({})).toEqual([{ b: [] }]);
  });
});

describe("translations", () => {
  test("may move, repeat and drop tags", () => {
    const source = "<a>x</a> <b>{n:,d}</b>";
    const values = { a, b, n: 1200 };
    expect(translated(source, "<b><a>{n:,d}</a></b><b/>").render(values)).toEqual([
      { b: [{ a: ["1.200"] }] },
      { b: [] },
    ]);
    expect(translated(source, "nichts").render(values)).toEqual(["nichts"]);
  });

  test("any form may have any tag of the source, or none", () => {
    const source = { one: "<a>every</a> hour", other: "every <b>{count}</b> hours" };
    const { render } = translated(
      source,
      { one: "sat", few: "<a>{count}</a>", other: "<b>{count}</b>" },
      "hr",
    );
    expect([1, 2, 21].map((count) => render({ count, a, b }))).toEqual([
      ["sat"],
      [{ a: ["2"] }],
      [{ b: ["21"] }],
    ]);
  });

  test.each([
    ["<b>x</b>", "a <i>x</i>", '<i> at column 3 is not in the source (its tags may be "b")'],
    ["x", "<b>x</b>", "<b> at column 1 is not in the source (it has no tags)"],
    ["<b>{v}</b>", "<v/>", "<v> at column 1 is not in the source"],
    ["<b>x</b>", "{b}", "{b} at column 1 is not in the source"],
    ["<b>x</b>", "{{}}\n{{<b>x", "<b> at line 2, column 3 is not closed"],
    ["{v:<b>}<b/>", "{v:<b>}<b>", "<b> at column 8 is not closed"],
    ["<a>x</a>", '<a href="/">x</a>', "</a> at column 14 has no opening tag"],
    ["<a><b/></a>", "<a><b>x</a></b>", "<b> at column 4 is not closed before </a>"],
    ["<a><b/></a>", "<a>x</b></a>", "</b> at column 5 has no opening tag"],
    ["<b>{count}</b>", { one: "<b>", other: "x" }, 'form "one": <b> at column 1 is not closed'],
    ["<b>x</b>", nested(101), "at column 301 is one too many: the depth of tags is limited to 100"],
    ["<b>x</b>", "<b>".repeat(300_000), "the depth of tags is limited to 100"],
    ["<b>x</b>", "<b/>".repeat(10_001), "the number of tags is limited to 10000"],
  ])("problem %#", (source, text, words) => {
    expect(problemsOf(source, text)).toEqual([expect.stringContaining(words)]);
  });

  test("the source stands in, with its tags", () => {
    const options = { join, texts: { g: { m: "<b>offen" } } };
    const source = { g: { m: "<b>x</b>" } };
    expect(richMessages(source, { ...options, onProblem() {} }).g.m.render({ b })).toEqual([{ b: ["x"] }]);
    expectError(() => richMessages(source, options), "argument", '"g.m": <b> at column 1');
  });

  test("up to the limits, they load and render", () => {
    expect(JSON.stringify(translated("<b/>", nested(100)).render({ b })).match(/"b"/g)).toHaveLength(100);
    expect(translated("<b/>", "<b/>".repeat(10_000)).render({ b })).toHaveLength(10_000);
    expect(translated("<b/>", "<b".repeat(400_000)).render({ b })).toHaveLength(1);
  });
});

test.each([
  [() => one("<b>x"), "syntax", 'richMessages: the source of "m": <b> at column 1 is not closed'],
  [() => one("x</b>", { onProblem() {} }), "syntax", "has no opening tag"],
  [() => one("<b>{}</b>"), "syntax", "{} at column 4 needs a name"],
  [() => one("<b>{v:{0}}</b>"), "syntax", "needs a name"],
  [() => one("{b.c} <b/>"), "syntax", "<b> at column 7 has the name of a value"],
  [() => one({ one: "{b}", other: "<b/>" }), "syntax", "has the name of a value"],
  [() => one({ other: "<count/>" }), "syntax", "has the name of a value"],
  [() => one(nested(101)), "limit", "the depth of tags"],
  [() => richMessages({}), "argument", "an object with join"],
  [() => richMessages({}, {}), "argument", "join takes a function"],
  [() => one("x", { tags: [b] }), "argument", "an object of functions as its tags"],
  [() => one("x", { tags: { b: "b" } }), "argument", 'the tag "b" takes a function'],
])("the program's own mistake %# throws at once", (run, code, words) => expectError(run, code, words));

describe("a message with a tag is one value", () => {
  const stars = { join: (pieces) => pieces.join(""), tags: { b: (text) => `*${text}*` } };
  const bold = one("a & <b>{v}</b>", stars);
  const counted = one({ one: "one", other: "a & <b>{count}</b>" }, stars);

  describe.each([
    [bold, { v: 2 }],
    [counted, { count: 2 }],
  ])("case %#", (message, record) => {
    const text = "a & *2*";

    test("to parts, eachHole and the tags", () => {
      expect(parts(message).render(record)).toEqual([{ type: "value", text, value: record }]);
      expect(eachHole(htmlEscaped(s), message).render(record)).toBe("a &amp; *2*");
      expect(escapingTag(htmlEscaped(s))`<p>${message}`.render(record)).toBe("<p>a &amp; *2*");
      const sql = bindingTag((texts, ...values) => [[...texts], values]);
      expect(sql`x = ${message}`.render(record)).toEqual([["x = ", ""], [text]]);
    });

    test("to a Markdown cell", () => {
      const tableOf = (cell) => table([{ header: "x", cell }], { style: "markdown" });
      expect(tableOf(message).render([record])).toBe(tableOf(s).render([text]));
    });

    test("and scan refuses it", () => expectError(() => scan(message, text), "unreadable", "tags"));

    test("in other combinators", () => {
      expect(fmt`${d} ${padLeft(8, message)} ${d}`.render(1, record, 3)).toBe(`1  ${text} 3`);
      expect(joined("|", maybe(message, "-")).render([record, null])).toBe(`${text}|-`);
      expect(same`${field("at", message)}`.render({ at: record })).toBe(text);
      expect([true, false].map((holds) => when(message).render(holds, record))).toEqual([text, ""]);
    });
  });

  test("one that gives no string can't be joined to text", () => {
    const message = one("<b>x</b>", { tags: { b } });
    for (const nest of [fmt`${message}!`, message["%"]("!"), maybe(message, "-")])
      expectError(() => nest.render({}), "argument", "a rich message takes a string, got an array");
  });

  test("an error names the argument that the caller passed", () => {
    const line = fmt`${d} ${field("at", bold)}`;
    expectError(() => line.render(1, { at: {} }), "missing", 'argument 2: field "at": field "v" is missing');
  });

  test("curried, it reads its record when that is given", () => {
    const record = { v: 1 };
    const half = format(fmt`${d} ${bold} ${d}`)(0)(record);
    record.v = 2;
    expect(half(3)).toBe("0 a & *1* 3");
  });

  test("a result that is no text is handed on, and is never joined to text", () => {
    const pieces = one("<b>x</b>");
    expect(format(pieces)({ b })).toEqual([{ b: ["x"] }]);
    expect(pieces.into((all) => all.length).render({ b })).toBe(1);
    expectError(() => fmt`> ${pieces}`.render({ b }), "argument", "takes a string");
    expectError(() => joined("", pieces).render([{ b }]), "argument", "takes a string");
  });
});
