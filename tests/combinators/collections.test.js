import {
  blockList,
  blockMap,
  d,
  joined,
  jsonList,
  jsonMap,
  list,
  map,
  s,
  unlines,
  unwords,
  x,
} from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

describe.each([
  ["list", list, "[]", "[a, b]"],
  ["jsonList", jsonList, "[]\n", "[\n  a\n, b\n]\n"],
  ["blockList", blockList, "[]\n", "- a\n- b\n"],
  ["unwords", unwords, "", "a b"],
  ["unlines", unlines, "", "a\nb\n"],
  ["joined", (item) => joined("$&", item), "", "a$&b"],
])("%s", (name, make, empty, two) => {
  test("takes any iterable", () => {
    const sources = [[10, 11], new Set([10, 11]), Uint8Array.of(10, 11), [10, 11].values()];
    for (const items of sources) expect(make(x).render(items)).toBe(two);
    expect([make().render(["a", "b"]), make().render([])]).toEqual([two, empty]);
  });

  test("refuses a string, and what is not iterable", () => {
    for (const value of ["ab", null, undefined, 2, { length: 0 }]) {
      expectError(() => make().render(value), "argument", `${name} takes an iterable`);
    }
  });

  test("says which item is wrong, and does not skip a gap", () => {
    expectError(
      () => make(list(d)).render([[1], [2, 3, "4"]]),
      "argument",
      "argument 1: item 2: item 3: d takes",
    );
    expectError(() => make(d).render(Array(1)), "argument", "got undefined");
  });
});

test("block layouts nest, and leave no space after an empty item's marker", () => {
  expect(blockList(blockList(), "=>").render([[1, 2], []])).toBe("=> - 1\n   - 2\n=> []\n");
  expect(blockList().render(["", "a"])).toBe("-\n- a\n");
  expect(jsonList().render(["a\nb", ""])).toBe("[\n  a\n  b\n,\n]\n");
});

test("a bullet and a separator must be strings", () => {
  expectError(() => blockList(s, 1), "argument", "bullet");
  expectError(() => joined(s), "argument", "separator");
});

describe.each([
  ["map", map, "{}", "{p: a, q: b}"],
  ["blockMap", blockMap, "{}\n", "p: a\nq: b\n"],
  ["jsonMap", jsonMap, "{}\n", "{\n  p: a\n, q: b\n}\n"],
])("%s", (name, make, empty, two) => {
  test("takes a Map, pairs or a record", () => {
    const record = { p: 10, q: 11 };
    const pairs = Object.entries(record);
    const sources = [
      record,
      Object.assign(Object.create(null), record),
      pairs,
      pairs.values(),
      new Map(pairs),
    ];
    for (const entries of sources) expect(make(s, x).render(entries)).toBe(two);
    expect([make().render({ p: "a", q: "b" }), make().render({})]).toEqual([two, empty]);
  });

  test("refuses what would pass for an empty record", () => {
    for (const value of ["", null, 1, new Date(0), Promise.resolve({}), new WeakMap()]) {
      expectError(() => make().render(value), "argument", `${name} takes a Map, pairs or a record`);
    }
  });

  test("says which entry is wrong", () => {
    for (const pair of ["ab", ["a"], ["a", 1, 2]]) {
      expectError(() => make().render([["k", 1], pair]), "argument", `item 2: ${name} takes pairs`);
    }
    expectError(() => make(d).render({ 1: 1 }), "argument", 'item 1: d takes an integer, got "1"');
  });
});

test("a value of several lines goes under its key", () => {
  expect(blockMap().render({ k: "a\nb", e: "" })).toBe("k:\n  a\n  b\ne:\n");
  expect(jsonMap().render({ k: "a\nb" })).toBe("{\n  k:\n    a\n    b\n}\n");
});
