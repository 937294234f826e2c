// The manual's table of which text is trusted, held to what each reader does.
import * as t from "typed-format";
import { messages } from "typed-format/intl";
import { expect, test } from "vitest";
import { read } from "../support/files.js";

const { fmt, lit, s } = t;
const MARK = "<hr>";
const html = t.escapingTag(t.htmlEscaped(s));

const [section] = /## Which text is trusted.*/s.exec(read("docs/tags.md"));
const rows = section
  .split("\n")
  .filter((line) => line.startsWith("| "))
  .slice(2)
  .map((line) => line.split("|").map((cell) => cell.trim()))
  .map((cells) => cells.slice(1, -1));

// In the order of the rows. Each format takes a record, and writes the mark once.
const name = t.field("name", s);
const FORMATS = [
  [fmt`<hr>${name}`, fmt`${lit(MARK)}${name}`, t.fromBraces("<hr>{name}")],
  [name["%"](MARK)],
  [fmt`${MARK}${name}`],
  [messages({ one: "<hr>{name}" }).one, t.fromBraces("<hr>{name}", { like: "{name}" })],
  [t.field("names", t.joined(MARK, s))],
];
const record = { name: "a", names: ["a", "b"] };

test.each(rows.map((row, at) => [...row, FORMATS[at]]))(
  "%s",
  (_, byParts, byBinding, byEscaping, formats) => {
    const answer = (text) => (text.includes(MARK) ? "yes" : "no");
    for (const format of formats) {
      const literals = t
        .parts(format)
        .render(record)
        .filter(({ type }) => type === "literal");
      const texts = [
        literals.map(({ text }) => text).join(""),
        t.eachHole(t.htmlEscaped(s), format).render(record),
        t.table([{ header: "h", cell: format }], { style: "markdown" }).render([record]),
      ];
      expect(texts.map(answer)).toEqual([byParts, byParts, byParts]);
      expect(answer(t.bindingTag((own) => own.join(""))`${format}`.render(record))).toBe(byBinding);
      expect(answer(html`${format}`.render(record))).toBe(byEscaping.startsWith("only") ? "no" : byEscaping);
    }
  },
);

test("an escaping tag trusts its own templates, and the separator of a list of them", () => {
  expect(rows).toHaveLength(FORMATS.length);
  expect(html`${t.joined(MARK, html`<p>${s}`)}`.render(["<", ">"])).toBe("<p>&lt;<hr><p>&gt;");
});
