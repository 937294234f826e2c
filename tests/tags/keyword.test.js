import * as t from "typed-format";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

const { d, fmt, s } = t;
const sql = t.bindingTag((texts, ...values) => [texts.join("?"), ...values]);
const column = sql.keyword("name", "age");

test("a keyword goes into the texts, wherever the tag looks", () => {
  expect(sql`by ${column} limit ${d}`.render("age", 5)).toEqual(["by age limit ?", 5]);
  expect(t.format(sql`by ${column} limit ${d}`)("name")(5)).toEqual(["by name limit ?", 5]);
  expect(sql`${t.joined(", ", t.field("by", column))}`.render([{ by: "age" }, { by: "name" }])).toEqual([
    "age, name",
  ]);
  expect(sql`${t.when(t.lazy(() => column))}`.render(true, "age")).toEqual(["age"]);
});

test("any other word is refused", () => {
  expectError(
    () => sql`by ${column}`.render("id; --"),
    "argument",
    'argument 1: keyword takes "name" or "age"',
  );
  expectError(() => sql`by ${column}`.render(new String("age")), "argument", "keyword takes");
  expectError(() => sql.keyword(), "argument", "keyword takes at least one word");
});

test("it counts as literal text for maybe and ifElse", () => {
  expect(sql`by 1 ${t.maybe(column, "")}`.render(null)).toEqual(["by 1 "]);
  expectError(() => sql`by ${t.maybe(column)}`, "argument", 'takes "" as its fallback');
  expect(sql`by 1 ${t.ifElse((word) => word !== "", column)}`.render("")).toEqual(["by 1 "]);
  expectError(() => sql`by ${t.ifElse((word) => word !== "", column, "id")}`, "argument", 'lit("id")');
});

test.each([
  ["padLeft", (f) => t.padLeft(9, f)],
  ["list", (f) => t.list(t.maybe(f))],
  ["into", (f) => fmt`a ${f}`.into(String)],
  ["an escaping tag", (f) => t.escapingTag(s).trusted(f)],
])("one inside %s is refused, at first use if it is behind lazy", (maker, around) => {
  expectError(() => sql`${around(column)}`, "argument", `made by ${maker} holds a keyword`);
  for (const hidden of [around(t.lazy(() => column)), t.lazy(() => around(column))]) {
    const query = sql`${t.when(hidden)}`;
    expectError(() => query.render(false, "age"), "argument", `made by ${maker} holds a keyword`);
  }
});

test("outside a binding tag it is oneOf", () => {
  expect(t.padLeft(4, column).render("age")).toBe(" age");
  expect(scan(column, "age")).toEqual({ ok: true, values: ["age"] });
});

test("texts that are too long together are a limit", () => {
  const word = "w".repeat(100_000);
  expectError(
    () => sql`${t.joined("", sql.keyword(word))}`.render(Array(6_000).fill(word)),
    "limit",
    "joined: the length of a text is limited",
  );
});
