import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { repr, shown, w } from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

// Each is shown as it is written.
const SOURCES = [
  "[null,undefined,true,-0,NaN,12n]",
  '"a\\n\\"\\u2028"',
  'Symbol("id")',
  '{a:1,"b c":{},[Symbol("s")]:2}',
  'new Map([["k",[1]]])',
  "new Set([1,2])",
  "new Int8Array([1,-1])",
  'new Date("2001-02-03T04:05:06.007Z")',
  "new Date(NaN)",
  "/a\\/b/gi",
  'new String("a")',
  'new RangeError("far",{cause:1})',
];

test.each(SOURCES)("%s, from this realm or another", (source) => {
  const realm = { Map, Set, Int8Array, Date, String, RangeError };
  expect(repr(runInNewContext(`(${source})`, realm))).toBe(source);
  expect(repr(runInNewContext(`(${source})`))).toBe(source);
});

test("w and shown are repr as a format", () => {
  expect(w.render([undefined, "a"])).toBe('[undefined,"a"]');
  expect(shown).toBe(w);
});

test("names classes and functions", () => {
  class Pin {
    at = 3;
  }
  const values = [new Pin(), Pin, () => {}, Object.create(null), new (class extends Set {})(), Map.prototype];
  expect(values.map(repr)).toEqual([
    "Pin{at:3}",
    "[Function Pin]",
    "[Function]",
    "{}",
    "new Set([])",
    "Map{}",
  ]);
  expect(repr(new URL("file:///a"))).toBe('new URL("file:///a")');
  expect(repr(Object.assign(new Error("no"), { code: 7 }))).toBe('new Error("no"){code:7}');
});

test("runs no getter, and uses up no generator", () => {
  const numbers = (function* () {
    yield 1;
  })();
  const value = {
    numbers,
    get size() {
      return expect.unreachable();
    },
  };
  expect(repr(value)).toBe("{numbers:Generator{},size:[Getter]}");
  expect([...numbers]).toEqual([1]);
});

test("marks a cycle, but not a value that is merely there twice", () => {
  const twice = new Set();
  const ring = new Map([[twice, twice]]);
  expect(repr(ring.set(1, ring))).toBe("new Map([[new Set([]),new Set([])],[1,[Circular]]])");
});

test("anything is one line", () => {
  const kinds = { withMap: true, withSet: true, withDate: true, withBoxedValues: true, withBigInt: true };
  const anything = fc.anything({ ...kinds, withNullPrototype: true, stringUnit: "binary-ascii" });
  fc.assert(fc.property(anything, (value) => !/[\r\n]/.test(repr(value))));
});

test("escapes what printable does, wherever it stands, and as source would", () => {
  for (const character of "\x1b\x7f\x85\x9b\u2028\u202d\u202e") {
    const code = `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    expect(repr({ [character]: Symbol(character) })).toBe(`{"${code}":Symbol("${code}")}`);
    expect(JSON.parse(repr(character))).toBe(character);
    expect(repr(new RegExp(`${character}é`))).toBe(`/${code}é/`);
  }
  expect(["\\\x1b", "\\\\\x1b"].map((source) => repr(new RegExp(source)))).toEqual([
    "/\\u001b/",
    "/\\\\\\u001b/",
  ]);
});

test("a value may be nested as deep as the limit", () => {
  const source = "[".repeat(100) + "]".repeat(100);
  expect(repr(JSON.parse(source))).toBe(source);
  expectError(() => repr([JSON.parse(source)]), "limit", "depth");
});
