import fc from "fast-check";
import * as t from "typed-format";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { expectError } from "../support/errors.js";

const { d, dedent, field, fmt, s } = t;

test.each([
  [dedent`\n  a\n    b\n  `, "a\n  b"],
  [dedent`\n\n  a\n\n`, "\na\n"],
  [dedent`\n    a\n \n      \n    b`, "a\n\n  \nb"],
  [dedent`a\n  b`, "a\n  b"],
  [dedent`  a`, "a"],
  [dedent`\n\ta\n\t\tb`, "a\n\tb"],
  [dedent`\n\ta\n  b`, "\ta\n  b"],
  [dedent`\n  ${"  a"}\n    b`, "  a\n  b"],
  [dedent`\n  `, ""],
  [dedent``, ""],
])("blank ends and the shared indentation go (%#)", (f, text) => {
  expect(f.render()).toBe(text);
});

test("a value's further lines get the indentation of its line, blank ones aside", () => {
  expect(dedent`\n  a:\n    b: ${s}!`.render("1\n\n \n 2")).toBe("a:\n  b: 1\n\n \n   2!");
  expect(dedent`a\n\t${"b\nc"}`.render()).toBe("a\n\tb\n\tc");
  expect(dedent`a\n  ${s};`.render("b\n")).toBe("a\n  b\n  ;");
});

test("one last line break goes where the hole ends its line", () => {
  expect(dedent`${s}${s}\n${s}.\n${s}`.render("a\n", "b\r\n", "c\n", "d\n\n")).toBe("a\nb\nc\n.\nd\n");
});

test("blocks nest", () => {
  const block = (inner) => dedent`\n    if {\n      ${inner}\n    }\n  `;
  expect(block(t.unlines(block(s))).render(["a\nb"])).toBe("if {\n  if {\n    a\n    b\n  }\n}");
});

test("it is fmt to parts, to scan and to the tags", () => {
  expect(t.parts(dedent`a\n  ${field("k", s)}`).render({ k: "b\nc" })[1]).toEqual({
    type: "value",
    text: "b\n  c",
    value: "b\nc",
    key: "k",
  });
  expect(scan(dedent`\n  ${s}:\n    ${field("n", d)}\n`, "a:\n  1")).toEqual({
    ok: true,
    values: ["a", { n: 1 }],
  });
  expectError(() => scan(dedent`a\n  ${s}`, "a\n  b"), "unreadable", "dedent");
  const sql = t.bindingTag((texts, ...values) => [texts.join("?"), ...values]);
  expect(sql`${dedent`\n  in\n    (${t.joined(", ", d)}) ${s}\n`}`.render([1, 2], "a\nb\n")).toEqual([
    "in\n  (?, ?) ?",
    1,
    2,
    "a\nb\n",
  ]);
  const html = t.escapingTag(t.htmlEscaped(s));
  expect(html`${dedent`<\n  ${t.unlines(html`<i>${s}`)}`}`.render(["<", "b"])).toBe(
    "&lt;\n  <i>&lt;\n  <i>b",
  );
});

test("an error names the argument", () => {
  expectError(() => dedent`${s}\n  ${s}`.render("a", 1), "argument", "argument 2: s takes a string");
});

test("a line break of the template may be CRLF", () => {
  expect(dedent`\r\n  a\r\n    ${s}\r\n  b\r\n`.render("x\r\ny\r\n")).toBe("a\r\n  x\r\n  y\r\nb");
  expect(dedent`a\r`.render()).toBe("a\r");
});

test("parts and eachHole see the texts and values inside an indented hole", () => {
  const page = dedent`<ul>\n  ${fmt`<li>\n${s}${"&"}</li>`}${t.lit("<br>\n")}\n</ul>`;
  expect(t.parts(page).render("<\n>")).toEqual([
    { type: "literal", text: "<ul>\n  <li>\n  " },
    { type: "value", text: "<\n  >", value: "<\n>" },
    { type: "value", text: "&", value: "&" },
    { type: "literal", text: "</li><br>\n</ul>" },
  ]);
  expect(t.eachHole(t.htmlEscaped(s), page).render("<\n>")).toBe(
    "<ul>\n  <li>\n  &lt;\n  &gt;&amp;</li><br>\n</ul>",
  );
});

test("the parts of any nest of it make its text, curried too", () => {
  const text = fc.string({ unit: oneOf(..."a \r\n\n"), maxLength: 4 });
  fc.assert(
    fc.property(text, text, text, text, (own, a, b, c) => {
      const inner = dedent`${s}\n ${fmt`${t.lit(own)}${s}`}`;
      const f = dedent`x\n  ${inner} ${fmt`${s}${t.lit(own)}`}\ny`;
      const joined = t.parts(f).into((all) => all.map((part) => part.text).join(""));
      const texts = [joined.render(a, b, c), t.format(joined)(a)(b)(c), t.eachHole(s, f).render(a, b, c)];
      expect(texts).toEqual(Array(3).fill(f.render(a, b, c)));
    }),
  );
});

test("parts and eachHole need no deep stack for a deep nest of it", () => {
  const deep = Array.from({ length: 10_000 }).reduce((inner) => dedent`${inner}`, s);
  expect(t.parts(deep).render("a")).toEqual([{ type: "value", text: "a", value: "a" }]);
  expect(t.eachHole(t.quoted(s), deep).render("a")).toBe('"a"');
});
