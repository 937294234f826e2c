import { d, field, fmt, fromBraces, fromPrintf, fromTemplate, s, same } from "typed-format";
import { expect, test } from "vitest";
import { planOf } from "../../src/core/make-plan.ts";

function laidOut(format) {
  const { texts, holes } = planOf(format.node);
  return [texts, holes.map(({ source }) => [source.argument, ...source.keys.flatMap(({ names }) => names)])];
}

test.each([
  ["same and field", same`<${field("a", s)}:${field("b", d)}>`],
  ["printf", fromPrintf("<%(a)s:%(b)d>")],
  ["braces", fromBraces("<{a}:{b:d}>")],
  ["a template", fromTemplate("<${a}:${b}>")],
])("%s gives the same texts and sources, wherever it stands", (_, record) => {
  expect(laidOut(fmt`${d} ${field("in", record)}!`)).toEqual([
    ["", " <", ":", ">!"],
    [[0], [1, "in", "a"], [1, "in", "b"]],
  ]);
});
