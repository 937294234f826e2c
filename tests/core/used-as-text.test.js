import { d, fmt, format, hprintf, makeFormatN, padLeft, partial, s, same, when } from "typed-format";
import { expect, test, vi } from "vitest";
import { expectError } from "../support/errors.js";

test.each([
  ["one hole", d, []],
  ["two holes", fmt`${s} has ${d}`, ["Ann"]],
  ["three holes", fmt`${s}${s}${s}`, ["a", "b"]],
  ["five holes", fmt`${s}${s}${s}${s}${s}`, ["a", "b", "c", "d"]],
  ["one argument in two holes", same`${s}${s}`, []],
  ["a group", fmt`${s}${when(padLeft(4, d))}`, ["a", true]],
  ["makeFormatN", makeFormatN(2, String), [1]],
  ["partial", partial(fmt`${s}${d}`, "a"), []],
])("an unfinished call of %s is not text, and says which argument it waits for", (_, f, args) => {
  for (let count = 0; count <= args.length; count++) {
    const unfinished = args.slice(0, count).reduce((next, value) => next(value), format(f));
    const words = `an unfinished curried call is not text: argument ${count + 1} is missing`;
    for (const use of [String, (call) => `${call}`, (call) => "got " + call, (call) => [call].join()])
      expectError(() => use(unfinished), "argument", words);
  }
});

test("using an unfinished call as text runs nothing, and the call can still be finished", () => {
  const write = vi.fn();
  const print = hprintf({ write }, same`done`);
  expectError(() => `${print}`, "argument", "argument 1 is missing");
  expect(write).not.toHaveBeenCalled();
  print(0);
  expect(write.mock.calls).toEqual([["done"]]);
});

test("JSON.stringify gives what console.log shows", () => {
  expect(JSON.stringify({ message: fmt`hello ${s}` })).toBe('{"message":"Format `hello ${s}`"}');
  expect(JSON.stringify(partial(s, "secret"))).not.toContain("secret");
});
