import fc from "fast-check";
import * as t from "typed-format";
import { messages } from "typed-format/intl";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { fragment, nest } from "./nests.js";

const { d, escapingTag, field, fmt, joined, lit, maybe, s, when } = t;
const html = escapingTag(t.htmlEscaped(s));
const sh = escapingTag(t.shellQuoted(s));
const escaped = t.htmlEscaped(s).render;

test("in any nest of markup, each value is escaped once and no markup is", () => {
  fc.assert(
    fc.property(nest, ({ build, argument, pieces }) => {
      const page = html`<p>${build(html)}</p>`;
      const text = `<p>${pieces.map(({ literal, value }) => literal ?? escaped(value)).join("")}</p>`;
      expect([page.render(argument), t.format(page)(argument)]).toEqual([text, text]);
    }),
  );
});

test("a nest without markup is one value", () => {
  fc.assert(
    fc.property(nest, ({ build, argument, pieces }) => {
      const whole = pieces.map(({ literal, value }) => literal ?? value).join("");
      expect([build(fragment).render(argument), t.format(build(fragment))(argument)]).toEqual([whole, whole]);
      expect(sh`echo ${build(fragment)}`.render(argument)).toBe(`echo ${t.shellQuoted(s).render(whole)}`);
    }),
  );
});

test("beside markup, the text of fmt and lit, a fallback and a plain string are values", () => {
  const bold = html`<b>${s}</b>`;
  expect(html`${fmt`< ${bold} ${lit("<")}${"<"}`.append("<")}`.render("<")).toBe(
    "&lt; <b>&lt;</b> &lt;&lt;&lt;",
  );
  expect([maybe(bold), maybe(bold, "<")].map((f) => html`${f}`.render(null))).toEqual([
    "&lt;Nothing&gt;",
    "&lt;",
  ]);
});

test("an empty text beside markup writes nothing, and an empty value is still a word", () => {
  const flag = sh`-l`;
  expect(sh`ls ${fmt`${""}${lit("")}${flag}`.append("")}`.render()).toBe("ls -l");
  expect(sh`ls ${t.variant("k", { a: flag, b: "" })}`.render({ k: "b" })).toBe("ls ");
  expect(sh`ls ${""} ${s} ${when("a")}`.render("", false)).toBe("ls '' '' ''");
});

test("markup is what this very tag made or vouched for", () => {
  const other = escapingTag(t.htmlEscaped(s));
  expect(html`${other`<b>${s}</b>`}`.render("&")).toBe("&lt;b&gt;&amp;amp;&lt;/b&gt;");
  expect(html`${html.trusted(t.padLeft(9, html`<b>${s}</b>`))}${html.trusted("<hr>")}`.render("a")).toBe(
    " <b>a</b><hr>",
  );
  expect(html`${other.trusted(s)}`.render("<")).toBe("&lt;");
  expect(joined("<", s).render(["<", "<"])).toBe("<<<");
});

test.each(
  Object.entries({
    truncate: (f) => t.truncate(9, f),
    padLeft: (f) => joined(",", t.padLeft(9, f)),
    list: t.list,
    blockList: t.blockList,
    map: (f) => t.map(s, f),
    tuple: t.tuple,
    either: t.either,
    into: (f) => f.into(String),
    eachHole: (f) => t.eachHole(s, f),
    table: (f) => t.table([{ header: "", cell: f }]),
    "another tag": (f) => sh`${sh.trusted(f)}`,
    escapingTag: (f) => sh`${f}`,
    bindingTag: (f) => t.bindingTag(String.raw)`${f}`,
  }),
)("markup inside %s is refused, with the hint", (name, around) => {
  const build = () => html`${when(around(field("a", html`<b>${s}</b>`)))}`;
  expectError(build, "argument", `made by ${name} holds markup`);
  expectError(build, "argument", "use joined");
  expectError(build, "argument", "trusted");
});

test("a format string, and a message, are one value", () => {
  const { files } = messages({ files: { one: "<{count}>", other: "<{count}s>" } });
  expect(html`${t.fromBraces("<{}>")}${files}`.render("&", { count: 2 })).toBe("&lt;&amp;&gt;&lt;2s&gt;");
});

test("an error names the value", () => {
  expectError(
    () => sh`${d} ${joined(" ", sh`${field("a", s)}`)}`.render(1, [{ a: "\0" }]),
    "argument",
    'argument 2: item 1: field "a": shellQuoted',
  );
  expectError(() => sh`${"\0"}`, "argument", "NUL");
  expectError(() => escapingTag(fmt`${s}${s}`), "argument", "escapingTag takes a format of one argument");
  expectError(() => html`${3}`, "argument", "escapingTag takes a format or a string");
});

test("parts sees a template's markup and values, and an escape that reads back still does", () => {
  expect(t.parts(html.same`<b>${field("a", s)}`).render({ a: "<" })).toEqual([
    { type: "literal", text: "<b>" },
    { type: "value", text: "&lt;", value: "<", key: "a" },
  ]);
  const url = escapingTag(t.urlEncoded(s));
  expect(scan(url`/${s}/${d}`, "/a%2Fb/3")).toEqual({ ok: true, values: ["a/b", 3] });
  expectError(() => scan(html`${s}`, "a"), "unreadable");
});

test("a long chain needs no deep stack, and a doubled one is refused", () => {
  const chain = Array(30_000)
    .fill(html`<br>`)
    .reduce((all, one) => all.append(one), lit("<"));
  expect(html`${chain}`.render()).toBe(`&lt;${"<br>".repeat(30_000)}`);
  const doubled = Array(40)
    .fill()
    .reduce((half) => half.append(half), html`a`);
  expectError(() => html`${doubled}`, "limit");
});

test.each([html, html.same, t.bindingTag(String.raw), t.dedent])(
  "what is no format gets its hint (%#)",
  (tag) => {
    expectError(() => tag`${t.fixed}`, "argument", "got a function: call it");
    expectError(() => tag`${[s]}`, "argument", "got an array: put joined in the hole");
    for (const value of [5, null, new Date(0)])
      expectError(() => tag`${value}`, "argument", "pass the value to render");
  },
);

test("a function in place of the escaping format gets its hint", () => {
  expectError(
    () => t.escapingTag(t.htmlEscaped),
    "argument",
    "such as htmlEscaped(s) or one from makeFormat",
  );
});

test("a template that is all one hole is a value, beside markup too", () => {
  expect(html`${fmt`${html`<br>`}${fmt`${s}`}`}`.render("<")).toBe("<br>&lt;");
});

test("markup that eachHole puts around each value is refused, and not escaped", () => {
  expectError(() => html`${t.eachHole(html`<b>${s}</b>`, fmt`${s}`)}`, "argument", "eachHole holds markup");
});
