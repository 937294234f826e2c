import { runInNewContext } from "node:vm";
import { formatSymbol, generic, pretty } from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

class Box {
  constructor(item) {
    this.item = item;
  }
  [formatSymbol]() {
    return generic.render(this);
  }
}

test.each([
  ["plain", "plain"],
  [null, "<Nothing>"],
  [[1n, undefined, false], "[1, <Nothing>, false]"],
  [new Set(["a"]), "[a]"],
  [new Map([["k", 1]]), "{k: 1}"],
  [{}, "{}"],
  [{ at: new Date(0), until: new Date(Number.NaN) }, "at: 1970-01-01T00:00:00.000Z\nuntil: Invalid Date\n"],
  [[{ a: 1, b: 2 }, 3], "- a: 1\n  b: 2\n- 3\n"],
  [
    [new TypeError("no"), /a/, Object("s"), Math.abs],
    '[new TypeError("no"), /a/, new String("s"), [Function abs]]',
  ],
])("lays out a value (%#)", (value, text) => {
  expect(generic.render(value)).toBe(text);
});

test("a block of one line still goes under its key", () => {
  expect(generic.render({ a: { b: { c: 1 } } })).toBe("a:\n  b:\n    c: 1\n");
  expect(generic.render(new Map([["a", [{ b: 1 }]]]))).toBe("a:\n  - b: 1\n");
});

test("knows another realm's collections and errors", () => {
  const value = runInNewContext('[new Map([[1, 2]]), new Set([3]), new Error("no")]');
  expect(generic.render(value)).toBe('[{1: 2}, [3], new Error("no")]');
});

test("ignores the top value's formatSymbol, and uses its members'", () => {
  expect(pretty(new Box(new Box({ [formatSymbol]: () => "3 kg" })))).toBe(
    "Box:\n  item:\n    Box:\n      item: 3 kg\n",
  );
});

test("marks a cycle, also one through formatSymbol", () => {
  const box = new Box();
  box.item = [box];
  expect(pretty(box)).toBe("Box:\n  item: [[Circular]]\n");
});

test("too deep a value is an error, which leaves nothing behind", () => {
  const deep = JSON.parse("[".repeat(101) + "]".repeat(101));
  expectError(() => generic.render(deep), "limit", "depth");
  expect(generic.render(deep[0])).toBe("[".repeat(100) + "]".repeat(100));
});
