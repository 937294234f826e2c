import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { json } from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

test("writes what JSON.stringify does", () => {
  fc.assert(fc.property(fc.jsonValue(), (value) => json.render(value) === JSON.stringify(value)));
});

test("follows toJSON, drops an undefined property, and takes a class's fields", () => {
  class Tagged {
    n = 1;
    [Symbol.toStringTag] = "Tagged";
  }
  const value = { at: new Date(0), gone: undefined, own: { toJSON: () => 2 }, tagged: new Tagged() };
  expect(json.render(value)).toBe('{"at":"1970-01-01T00:00:00.000Z","own":2,"tagged":{"n":1}}');
});

test.each([
  "undefined",
  "NaN",
  "-Infinity",
  "1n",
  "Symbol()",
  "() => 1",
  "new Date(NaN)",
  "new Map([[1, 2]])",
  "Object.assign(new Set([1]), { note: 1 })",
  "new WeakRef({})",
  "Promise.resolve()",
  "/a/",
  "Object.assign(new Error('no'), { code: 1 })",
  "new ArrayBuffer(1)",
  "Uint8Array.of(1)",
  "[1].values()",
  "Object(NaN)",
  "Object(1n)",
])("refuses %s, which JSON would lose, from any realm", (source) => {
  const value = runInNewContext(source);
  for (const holder of [value, { list: [value] }])
    expectError(() => json.render(holder), "argument", "json takes");
});

test("refuses the platform's own containers", () => {
  expectError(() => json.render(new URLSearchParams("a=1")), "argument", "an instance of URLSearchParams");
  expectError(() => json.render(new Headers({ a: "1" })), "argument", "Headers");
});

test("refuses a cycle, but not a value that is merely there twice", () => {
  const twice = {};
  const ring = [twice, [twice]];
  expect(json.render(ring)).toBe("[{},[{}]]");
  twice.ring = ring;
  expectError(() => json.render(ring), "argument", "circular");
});

test("a value may be nested as deep as the limit", () => {
  const source = "[".repeat(100) + "]".repeat(100);
  expect(json.render(JSON.parse(source))).toBe(source);
  expectError(() => json.render([JSON.parse(source)]), "limit", "depth");
});

const ring = { items: [{}] };
ring.items[0].owner = ring;

test.each([
  [5n, "got 5n"],
  [{ rows: [{ id: 1 }, { userId: 5n }] }, "got 5n at rows[1].userId"],
  [[{ done: [[]] }, undefined], "got undefined at [1]"],
  [{ a: { b: {} }, "x-\n": { 0: new Set() } }, 'got an instance of Set at ["x-\\n"]["0"]'],
  [{ "": [Number.NaN] }, 'got NaN at [""][0]'],
  [{ at: { toJSON: () => ({ n: 1n }) } }, "got 1n at at.n"],
  [{ when: [new Date(Number.NaN)] }, "got Invalid Date at when[0]"],
  [ring, "got a circular one at items[0].owner"],
  [{ a: [{ b: [1] }, new Proxy(new Date(0), {})] }, "inherits from one at a[1]"],
])("an error ends with the path of the value (%#)", (value, ending) => {
  expectError(() => json.render(value), "argument", ending);
  expect(() => json.render(value)).toThrow(new RegExp(`${ending.replace(/[[\]\\.]/g, "\\$&")}$`));
});

test("a long path keeps its start and its end", () => {
  const deep = Array(90)
    .fill()
    .reduce((inner) => ({ ["k".repeat(1000)]: inner }), { last: 1n });
  expect(() => json.render({ first: deep })).toThrow(/got 1n at first\.k.{80,100}\.last$/);
});
