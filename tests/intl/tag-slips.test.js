// The two slips in a translation that `richMessages` reads as they were meant.
import fc from "fast-check";
import { messages, richMessages } from "typed-format/intl";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const tags = { b: (text) => `[${text}]`, br: () => "/", who: () => "Ann", 0: () => "zero" };
const options = { join: (pieces) => pieces.join(""), tags };
const load = (source, text, more) =>
  richMessages({ m: source }, { ...options, texts: { m: text }, ...more }).m;
const values = { v: "< b>", when: new Date(0), count: 2 };
const SOURCE = "<b>{v}</b><br/><who/><0/>{when:%Y}";

test.each([
  ["x<br />y< br/ >z", "x/y/z"],
  ["< b>x</ b><b >y< / b >", "[x][y]"],
  ["<\u00a0b\u202f>x</b\u3000>", "[x]"],
  ["{who}, {0}: < b>{who} {v}</b>", "Ann, zero: [Ann < b>]"],
  ["{{{who}}} {{who}} <{who}>", "{Ann} {who} <Ann>"],
  // These stay text.
  ["<i /> <b r/> </b /> <\nbr/> <br{v}/>", "<i /> <b r/> </b /> <\nbr/> <br< b>/>"],
  ["{when:<br />%Y}<br />", "<br />1970/"],
  ["1 < b > 2 <b>x</b><br /> {who}", "1 < b > 2 [x]<br /> Ann"],
  ["x<br >y", "x<br >y"],
])("%j", (text, shown) => expect(load(SOURCE, text).render(values)).toBe(shown));

test("a spelling that any form of the source has as text stays text", () => {
  const source = { one: "Type <br /> for<br/>", other: "<b>{count}</b>" };
  expect(load(source, "<br /> <br  />").render(values)).toBe("<br /> /");
});

test("each form is corrected on its own", () => {
  const { render } = load(`${SOURCE}{count}`, { one: "< b>{0}", other: "< b>{0}</b>" });
  expect([1, 2].map((count) => render({ ...values, count }))).toEqual(["< b>zero", "[zero]"]);
});

test("the source, and translations under messages, are not corrected", () => {
  expect(richMessages({ m: "<br/><br />" }, options).m.render({})).toBe("/<br />");
  expect(messages({ m: "<br/>" }, { texts: { m: "<br />" } }).m.render()).toBe("<br />");
  expectError(() => messages({ m: "<who/>" }, { texts: { m: "{who}" } }), "argument", "not in the source");
});

test.each([
  ["{b}", "{b} at column 1 is not in the source"],
  ["{who:>9}", "{who:>9} at column 1 is not in the source"],
  ["{who.name}", "{who.name} at column 1 is not in the source"],
  ["< b>< b>x</b>", "</b> at column 10 has no opening tag"],
  // Positions are those of the text as it was typed.
  ["{who}<br   />{x}", "{x} at column 14 is not"],
  ["{who}{who}< b><i/></ b>", "<i> at column 15 is not"],
  ["<br />\n{who} <b>", "<b> at line 2, column 7 is not closed"],
])("%j is invalid", (text, words) => expectError(() => load(SOURCE, text), "argument", words));

test("spaced tags past a limit stay text, so that the translation still loads", () => {
  for (const text of ["<br />".repeat(10_001), "< b>".repeat(101) + "</ b>".repeat(101)])
    expect(load(SOURCE, text).render(values)).toBe(text);
});

test("long runs of spaces and brackets load", () => {
  for (const text of [`<${" ".repeat(900_000)}`, "< b ".repeat(200_000), `<b${" /".repeat(400_000)}`])
    expect(load(SOURCE, text).render(values)).toBe(text);
});

test("a corrected tag does not count as dropped", () => {
  const warnings = [];
  load("<who/><br/><b>x</b>", "{who}<br />", { onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual(['"m": the translation does not show <b>']);
});

test("a text with slips gives what the text without them gives", () => {
  const gap = fc.constantFrom("", " ", "  ");
  const spelt = (...parts) =>
    fc
      .array(gap, { minLength: 3, maxLength: 3 })
      .map((gaps) => [
        `<${parts.join("")}>`,
        `<${gaps[2]}${parts.map((part, at) => part + gaps[at]).join("")}>`,
      ]);
  const joined = (pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]).join(""));
  const plain = fc.constantFrom("x", "<", ">", "{{", "}}", "{v}").map((text) => [text, text]);
  const leaf = fc.oneof(plain, spelt("br", "/"), fc.constant(["<who/>", "{who}"]));
  const { pair } = fc.letrec((tie) => ({
    pair: fc.array(fc.oneof({ maxDepth: 3 }, leaf, tie("tag")), { minLength: 1, maxLength: 4 }).map(joined),
    tag: fc.tuple(spelt("b"), tie("pair"), spelt("/", "b")).map(joined),
  }));
  fc.assert(
    fc.property(pair, ([meant, typed]) => {
      fc.pre(!/<x+>|\{\{v\}\}/.test(meant));
      expect(load(SOURCE, typed).render(values)).toBe(load(SOURCE, meant).render(values));
    }),
  );
});
