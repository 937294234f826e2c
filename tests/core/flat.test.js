import fc from "fast-check";
import { build, d, field, fmt, format, fromPrintf, lit, padLeft, s, same, when, x } from "typed-format";
import { expect, test } from "vitest";
import { flatOfTree } from "../../src/core/flat.ts";
import { planOf } from "../../src/core/make-plan.ts";
import { run } from "../../src/core/run.ts";
import { expectError } from "../support/errors.js";
import { runs } from "../support/runs.js";

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(lit("-"), lit(""), field("v", d), field("v", x), field("v"), fmt`${"plain"}`),
    fc.tuple(tie("tree"), tie("tree")).map(([a, b]) => a["%"](b)["%"](";")),
    fc.tuple(tie("tree"), tie("tree")).map(([a, b]) => fmt`<${a}|${b}>`),
    fc.tuple(tie("tree"), tie("tree")).map(([a, b]) => same`(${a},${b})`),
    tie("tree").map((a) => field("self", same`${a}`)),
  ),
}));

const record = (v, depth = 5) => ({ v, self: depth > 0 && record(v + 100, depth - 1) });

test("the linked list gives the text that the plan does", () => {
  let quick = 0;
  fc.assert(
    fc.property(tree, (f) => {
      const args = Array.from({ length: f.node.arity }, (_, at) => record(at + 10));
      const text = run(planOf(f.node), args);
      expect(f.render(...args)).toBe(text);
      expect(args.reduce((next, value) => next(value), format(f))).toBe(text);
      if (flatOfTree(f.node)) quick++;
    }),
  );
  expect(quick).toBeGreaterThan(runs(100));
});

test.each([
  ["one specifier", s, ["a"]],
  ["specifiers in turn", fmt`${s} ${d}`, ["a", 1]],
  ["a group of one argument", padLeft(3, fmt`${build}!`), ["a"]],
  ["a gate", when(d), [true, 1]],
  ["reordered arguments", fromPrintf("%2$s %1$s"), ["a", "b"]],
])("each curried function of %s has the length 1, and misses its argument", (_, f, args) => {
  args.reduce((next, value) => {
    expect(next.length).toBe(1);
    expectError(() => next(), "missing");
    return next(value);
  }, format(f));
});

test("a template that is all one hole may nest to any depth", () => {
  let f = fmt`${s}${s}`;
  for (let depth = 0; depth < 20_000; depth++) f = fmt`${f}`;
  expect([f.render("a", "b"), format(f)("a")("b")]).toEqual(["ab", "ab"]);
});
