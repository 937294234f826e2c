// Doubling a format is cheap, and running it is not. So every node counts the parts inside it.
import * as t from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const { d, fmt, lit, s, same } = t;
const html = t.escapingTag(t.htmlEscaped(s));

function doubled(start, double) {
  let f = start;
  for (let times = 0; times < 24; times++) f = double(f);
  return f;
}

test.each([
  ["%", lit("a"), (f) => f["%"](f)],
  ["fmt", lit("a"), (f) => fmt`${f}${f}`],
  ["fmt of nothing", fmt``, (f) => fmt`${f}${f}`],
  ["same", s, (f) => same`${f}${f}`],
  ["into", lit("a"), (f) => fmt`${f.into(String)}${f.into(String)}`],
  ["maybe", s, (f) => t.maybe(same`${f}${f}`)],
  ["variant", t.field("kind", s), (f) => t.variant("kind", { a: f, b: f })],
  ["eachHole", s, (f) => same`${t.eachHole(f, s)}${t.eachHole(s, f)}`],
  ["markup", html`a`, (f) => html`${f}${f}`],
])("a format that is doubled by %s comes to the limit", (_, start, double) => {
  expectError(() => fmt`${doubled(start, double)}`.render("a"), "limit", "the number of parts in a format");
});

test("a text, a hole and a combinator are each one part", () => {
  const formats = [fmt`a${d}b`, fmt`${d}${d}`, same`${d}${d}`, d.into(String), t.maybe(d), d["%"]("a")];
  expect(formats.map(({ node }) => node.size)).toEqual([3, 2, 3, 2, 2, 2]);
});
