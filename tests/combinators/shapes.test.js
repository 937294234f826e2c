import { contramap, d, field, fmt, maybe, s, same, shellQuoted, tuple } from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

describe("tuple", () => {
  test("gives each item its own format", () => {
    expect(tuple(s, undefined, tuple(d), tuple()).render(["a", true, [1], []])).toBe("(a, true, (1), ())");
  });

  test("takes several lines if an item does", () => {
    expect(tuple(s, s).render(["a\nb", "c"])).toBe("( a\n  b\n,\n  c )\n");
    expect(tuple(s).render(["a\nb\n"])).toBe("( a\n  b )\n");
    expect(tuple(s, s, s, s).render(["", "a\nb", "", ""])).toBe("(\n,\n  a\n  b\n,\n,\n  )\n");
  });

  test("refuses another length, what is no array, and a wrong item", () => {
    const { render } = tuple(s, s);
    expectError(() => render(["a"]), "argument", "an array of 2, got one of 1");
    expectError(() => render(["a", "b", "c"]), "argument", "got one of 3");
    expectError(() => render("ab"), "argument", "an array of 2");
    expectError(() => render(["a", 2]), "argument", "item 2: s takes");
  });
});

describe("field", () => {
  test("takes a name, an index or a symbol, and nests", () => {
    const id = Symbol("id");
    const row = same`${field(id)} ${field("tags", field(1, s))} ${field("name", field("length", d))}`;
    expect(row.render({ [id]: 9, tags: ["a", "b"], name: "Olu" })).toBe("9 b 3");
  });

  test("reads an inherited getter, but no method", () => {
    expect(field("size", d).render(new Set([1, 2]))).toBe("2");
    expectError(() => field("toString").render({}), "missing");
  });

  test("an absent key is missing, unless inner takes undefined", () => {
    expectError(() => field("a", field("b")).render({ a: {} }), "missing", 'field "a": field "b" is missing');
    expect([{}, { a: undefined }].map(field("a", maybe(d, "?")).render)).toEqual(["?", "?"]);
  });

  test("an error from a wrap around a chain names the field", () => {
    const command = field("path", shellQuoted(fmt`./${s}`));
    expectError(
      () => command.render({ path: "\0" }),
      "argument",
      'argument 1: field "path": shellQuoted takes',
    );
  });

  test("a wrong value names the field", () => {
    expectError(() => field("age", d).render({ age: "3" }), "argument", 'argument 1: field "age": d takes');
  });

  test.each([[null], [undefined], [3], ["text"]])(
    "refuses the record %j, even for an optional key",
    (record) => {
      expectError(() => field("a", maybe()).render(record), "argument", "takes an object");
    },
  );

  test.each([["constructor"], ["__proto__"], [undefined], [["a"]]])("refuses the key %j", (key) => {
    expectError(() => field(key), "argument", "a property key");
  });
});

test("contramap passes the value, alone, through its function", () => {
  expect(["a", "b"].map(contramap((...args) => args.join()).render)).toEqual(["a", "b"]);
  expectError(() => contramap(Math.sqrt, d).render(2), "argument", "d takes an integer");
  expectError(() => contramap("length", d), "argument", "contramap takes a function");
});
