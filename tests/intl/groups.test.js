import { fmt } from "typed-format";
import { messages } from "typed-format/intl";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const en = {
  hi: "Hi",
  cart: { empty: "Empty", items: { one: "{count} item", other: "{count} items" }, pay: { now: "Pay" } },
};
const de = { hi: "Hallo", cart: { empty: "Leer", items: "{count} Artikel", pay: { now: "Zahlen" } } };

function load(source, texts) {
  const problems = [];
  const t = messages(source, { locale: "de", texts, onProblem: (problem) => problems.push(problem) });
  return { t, keys: problems.map(({ key }) => key), lines: problems.map(({ message }) => message) };
}

function nested(depth, inner) {
  let value = inner;
  for (let level = 0; level < depth; level++) value = { a: value };
  return value;
}

test("translations nest as their source does", () => {
  const { t, keys } = load(en, de);
  expect(keys).toEqual([]);
  expect([t.cart.empty.render(), t.cart.items.render({ count: 1 }), t.cart.pay.now.render()]).toEqual([
    "Leer",
    "1 Artikel",
    "Zahlen",
  ]);
  expect(messages(en).cart.items.render({ count: 1 })).toBe("1 item");
});

test.each([
  [{ fruit: "a", other: "b" }],
  [{ ones: "a", other: "b" }],
  [{ 404: "a", other: "b" }],
  [{ "=": "a", render: "b" }],
  [{}],
])("%j is a group", (group) => {
  expect(Object.keys(messages({ group }).group)).toEqual(Object.keys(group));
});

test("an object of plural forms is a message, but for the catalogue itself", () => {
  expect(messages({ one: "1", other: "n" }).other.render()).toBe("n");
  expect(messages({ a: { other: "n", unused: undefined } }).a.render({ count: 2 })).toBe("n");
  expectError(() => messages({ a: { b: { one: "1" } } }), "syntax", 'of "a.b": the form "other" is missing');
  expectError(() => messages({ a: { "=1e3": "k", other: "n" } }), "syntax", "is no plural form");
});

test("only the source says what is a group", () => {
  const { t, keys } = load({ kind: { fruit: "Fruit", other: "Other" } }, { kind: { other: "Sonstiges" } });
  expect([t.kind.fruit.render(), t.kind.other.render(), keys]).toEqual([
    "Fruit",
    "Sonstiges",
    ["kind.fruit"],
  ]);
  expect(load(en, { ...de, hi: { formal: "Guten Tag" } }).keys).toEqual(["hi"]);
});

test("a problem has its path, and its column", () => {
  const { t, lines } = load(en, { ...de, cart: { ...de.cart, pay: { now: "Zahle {sum}", old: { a: "" } } } });
  expect(lines).toEqual([
    '"cart.pay.now": {sum} at column 7 is not in the source (it has no values)',
    '"cart.pay.old": the source has no such key',
  ]);
  expect([t.cart.pay.now.render(), t.cart.empty.render()]).toEqual(["Pay", "Leer"]);
});

test.each([[undefined], ["Korb"], [null], [["Leer"]], [{}]])(
  "%j for a group is a problem for each of its messages",
  (cart) => {
    const { t, keys } = load(en, { hi: "Hallo", cart });
    expect(keys).toEqual(["cart.empty", "cart.items", "cart.pay.now"]);
    expect(t.cart.pay.now.render()).toBe("Pay");
  },
);

test("a problem says how to nest", () => {
  expect(load(en, { ...de, cart: "Korb" }).lines[2]).toContain('"cart" is a group in the source, got "Korb"');
  expect(load(en, { ...de, "cart.empty": "Leer" }).lines[0]).toContain('in an object under "cart"');
});

test("a key with a dot is still one key", () => {
  const { t, keys } = load({ "a.b": "flat", a: { b: "deep" } }, { "a.b": "flach", a: { b: "tief" } });
  expect([t["a.b"].render(), t.a.b.render(), keys]).toEqual(["flach", "tief", []]);
});

test("no group reaches a prototype", () => {
  const source = JSON.parse('{ "__proto__": { "x": "a" }, "constructor": { "name": "b" } }');
  const { t, keys } = load(source, {});
  expect(keys).toEqual(["__proto__.x", "constructor.name"]);
  expect([Object.getPrototypeOf(t), t.constructor.name.render()]).toEqual([Object.prototype, "b"]);
  expect(load({ a: { b: "c" } }, { a: { b: "d", ...source } }).keys).toEqual([
    "a.__proto__",
    "a.constructor",
  ]);
  expect({}.x).toBeUndefined();
});

test("groups nest 100 deep, and a translation's own depth is not followed", () => {
  expect(load(nested(101, "x"), {}).keys).toEqual([Array(101).fill("a").join(".")]);
  expectError(() => messages(nested(102, "x")), "limit", "the depth of groups is limited to 100");
  const circle = { text: "x" };
  circle.again = circle;
  expectError(() => messages(circle), "limit", "again.again");
  expect(load({ a: "x" }, { a: nested(100_000, "x"), b: nested(100_000, "x") }).keys).toEqual(["a", "b"]);
});

test("a group's long key is not copied for each of its messages", () => {
  const key = "k".repeat(200_000);
  const group = Object.fromEntries(Array.from({ length: 2000 }, (_, at) => [`m${at}`, "x"]));
  const before = process.memoryUsage().heapUsed;
  const { keys, lines } = load({ [key]: group }, {});
  // The copies would take 400 MB.
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(100e6);
  expect([keys[7], lines[7]]).toEqual([`${key}.m7`, `"${key.slice(0, 200)}…": the text is missing`]);
});

test.each([
  [fmt`x`, "not a format"],
  [["x"], "got an array"],
  [new Map(), "Map"],
  [3, "got 3"],
])("a source refuses what is neither, case %#", (b, words) => {
  expectError(() => messages({ a: { b } }), "argument", words);
});
