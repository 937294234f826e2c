import { inspect } from "node:util";
import * as t from "typed-format";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const { d, FormatError, field, fmt, fromPrintf, lit, padLeft, s, same } = t;

test("console.log shows a format on one line", () => {
  expect(inspect(fmt`${s} has ${d}`)).toBe("Format `${s} has ${d}`");
  expect(inspect([fromPrintf("%-4s\n")["%"](padLeft(3, d))])).toBe("[ Format `${%-4s}\\n${padLeft}` ]");
  expect(inspect(same`${"a"}${field("n", d)}`)).toBe("Format `a${d}`");
  expect(inspect(lit("a".repeat(1e6))).length).toBeLessThan(220);
});

test("a format of another inner version is refused as such", () => {
  const later = { innerVersion: 4, "%": () => later };
  expectError(
    () => padLeft(3, later),
    "argument",
    "can't read a format from another version of typed-format",
  );
  expectError(() => padLeft(3, {}), "argument", "takes a format or a string");
});

/** What a format of an older version shows of itself. The release check tries real ones. */
const older = (f) => ({ innerVersion: 1, node: { arity: f.node.arity }, render: f.render, "%": f["%"] });

test("a format of an older version runs as one piece", () => {
  const pair = older(fmt`${s}=${d}`);
  const line = fmt`${d}: ${padLeft(4, pair)}${older(lit("!"))}`;
  expect([line.render(1, "a", 2), t.format(line)(1)("a")(2)]).toEqual(["1:  a=2!", "1:  a=2!"]);
  expect(t.list(field("n", same`${older(fmt`${d}/${t.x}`)}`)).render([{ n: 10 }])).toBe("[10/a]");
  expect(t.format(older(s.into((text) => [text])))("a")).toEqual(["a"]);
  expect(t.escapingTag(t.htmlEscaped(s))`<p>${older(fmt`<${s}`)}`.render("&")).toBe("<p>&lt;&amp;");
  expectError(() => line.render(1, "a", "2"), "argument", "argument 3: d takes");
  expectError(() => line.render(1, "a"), "missing", "argument 3");
  expectError(() => field("n", older(d)).render({}), "missing", 'field "n"');
});

test.each([
  ["scan", (f) => scan(f, "1")],
  ["parts", (f) => t.parts(f).render(1)],
  ["eachHole", (f) => t.eachHole(s, f).render(1)],
  ["bindingTag", (f) => t.bindingTag(String)`${f}`],
  ["table", (cell) => t.table([{ header: "n", cell }], { style: "markdown" }).render([1])],
  ["table", (cell) => t.table([{ header: "n", cell }], { style: "csv" })],
])("%s refuses a format of an older version", (name, use) => {
  for (const f of [older(d), fmt`#${older(d)}`]) {
    expectError(() => use(f), "argument", `${name} can't see into`);
    expectError(() => use(f), "argument", "install one version");
  }
});

test("instanceof tells a subclass from FormatError, and both from other values", () => {
  class Own extends FormatError {}
  const [own, plain] = [new Own("limit", ""), new FormatError("limit", "")];
  expect([own, plain, new Error(), null, "a"].map((value) => value instanceof FormatError)).toEqual([
    ...[true, true],
    ...[false, false, false],
  ]);
  expect([own, plain].map((value) => value instanceof Own)).toEqual([true, false]);
});
