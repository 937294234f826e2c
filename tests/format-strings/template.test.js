import { formatSymbol, template, vtemplate } from "typed-format";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";

test("names are exact, and a dollar is text unless a brace follows", () => {
  expect(template("${a}|${ a }|${a.b}", { a: 1, " a ": 2, "a.b": 3 })).toBe("1|2|3");
  expect(template("$a $ $${a} ${$}{a} }", { a: 1 })).toBe("$a $ $1 ${a} }");
});

test("a value is text, and is not read again", () => {
  expect(template("${a} ${b}", { a: "${b}", b: "$&" })).toBe("${b} $&");
});

test("values come from a record, a Map or a function", () => {
  const own = { [formatSymbol]: (spec) => `own${spec}` };
  const record = { a: false, b: own };
  for (const values of [record, new Map(Object.entries(record)), (name) => record[name]]) {
    expect(template("${a} ${b}", values)).toBe("false own");
  }
});

test.each([[{}], [{ a: undefined }], [new Map()], [() => undefined]])("%o lacks a value", (values) => {
  expectError(() => vtemplate("<${a}>", values), "missing", "${a} is missing");
  expect(vtemplate("<${a}>", values, { missing: "keep" })).toBe("<${a}>");
  expect(vtemplate("<${a}>", values, { missing: "empty" })).toBe("<>");
});

test("no name reaches a prototype", () => {
  const text = "${constructor}${__proto__}${toString}${hasOwnProperty}${size}";
  expect(vtemplate(text, {}, { missing: "empty" })).toBe("");
  expect(vtemplate(text, new Map(), { missing: "empty" })).toBe("");
});

test("refuses what has no text, and bad options", () => {
  expectError(() => vtemplate("${a}", { a: null }, { missing: "empty" }), "argument", "got null");
  expectError(() => vtemplate("${a}", { a: [] }), "argument", "got an array");
  expectError(() => vtemplate("${a}", "a"), "argument", "a record, a Map or a function");
  expectError(() => vtemplate("", {}, { missing: "skip" }), "argument", '"throw" or "keep" or "empty"');
});
