// lit and htm keep their work by the array of texts, so the same texts must come as the same array.
import htm from "htm";
import { html, svg } from "lit";
import { bindingTag, field, fmt, ifElse, s, variant } from "typed-format";
import { messages } from "typed-format/intl";
import { describe, expect, test } from "vitest";

const { greeting } = messages({ greeting: "Hello, {name}" });
const name = field("name", s);
const cases = { on: fmt`<b>${name}</b>`, off: fmt`<i>${name}</i>` };

// Each makes a function that renders once. The `<hr/>` is a part with no hole in it.
const VIEWS = [
  ["two cases with texts of equal length", 2, (tag) => tag`<p><hr/>${variant("state", cases)}</p>`.render],
  [
    "a choice that is built at each call",
    2,
    (tag) => (user) =>
      tag`<p><hr/>${ifElse(({ state }) => state === "on", cases.on, cases.off)}</p>`.render(user),
  ],
  ["an inline template with a message", 1, (tag) => (user) => tag`<p><hr/>${greeting}</p>`.render(user)],
];
const users = Array.from({ length: 200 }, (_, at) => ({ state: at % 2 ? "on" : "off", name: `user ${at}` }));

describe.each(VIEWS)("%s", (_, templates, viewOf) => {
  test("is one template to lit for each set of texts", () => {
    const results = users.map(viewOf(bindingTag(html)));
    expect(new Set(results.map(({ strings }) => strings)).size).toBe(templates);
    expect(results.at(-1).values).toEqual([expect.stringContaining("user 199")]);
  });

  // htm makes a part with no hole once for each template that it has parsed and keeps.
  test("is parsed by htm once for each set of texts", () => {
    const tag = htm.bind((type, _props, ...children) => ({ type, children }));
    const trees = users.map(viewOf(bindingTag(tag)));
    expect(new Set(trees.map(({ children }) => children[0])).size).toBe(templates);
    expect(JSON.stringify(trees.at(-1))).toContain("user 199");
  });
});

test("lit's html and svg share no template, though their texts are the same", () => {
  const [page, drawing] = [html, svg].map((tag) => bindingTag(tag)`<a>${s}</a>`.render("x").strings);
  expect(page).toEqual(drawing);
  expect(page).not.toBe(drawing);
});
