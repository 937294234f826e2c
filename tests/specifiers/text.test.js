import { asInt, char, constant, fp, l, oneOf, s, text } from "typed-format";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";

describe.each(Object.entries({ s, text, l, char, asInt, fp, oneOf: oneOf("1") }))("%s", (_, specifier) => {
  test.each([[1], [undefined], [null], [["1"]], [{ toString: () => "1" }]])("does not coerce %j", (value) => {
    expectError(() => specifier.render(value), "argument", "argument 1");
  });
});

test("s and text give any string as it is", () => {
  expect(["", " a\n", "\ud800"].map(s.render)).toEqual(["", " a\n", "\ud800"]);
  expect(text).toBe(s);
});

test("l refuses a line break anywhere", () => {
  expect(["", "a\tb"].map(l.render)).toEqual(["", "a\tb"]);
  for (const value of ["\n", "a\r", "a\r\nb"]) expectError(() => l.render(value), "argument", "line break");
});

test("char takes one grapheme", () => {
  expect(["z", "u\u0308", "🇧🇷"].map(char.render)).toEqual(["z", "u\u0308", "🇧🇷"]);
  for (const value of ["", "zz", "🇧🇷🇧🇷"]) expectError(() => char.render(value), "argument", "one character");
});

test("asInt takes one code point", () => {
  expect(["\n", "Z", "🙂"].map(asInt.render)).toEqual(["10", "90", "128578"]);
  for (const value of ["", "a\n", "u\u0308"])
    expectError(() => asInt.render(value), "argument", "one code point");
});

test("oneOf takes just its words, and lists them in an error", () => {
  expect(["on", ""].map(oneOf("on", "").render)).toEqual(["on", ""]);
  expectError(() => oneOf("on", "off").render("ON"), "argument", 'takes "on" or "off", got "ON"');
  expectError(() => oneOf(), "argument", "at least one word");
  expectError(() => oneOf(["on"]), "argument", "got an array");
});

test("constant needs an argument, and never looks at it", () => {
  expect([undefined, {}, Symbol()].map(constant("#").render)).toEqual(["#", "#", "#"]);
  expectError(() => constant("#").render(), "missing");
  expectError(() => constant(0), "argument", "constant takes a string");
});

describe("fp", () => {
  test("leaves a string alone", () => {
    expect(["a%20b", "file:///a"].map(fp.render)).toEqual(["a%20b", "file:///a"]);
  });

  test.each([
    ["file:///tmp/caf%C3%A9%23.txt?q#top", "/tmp/café#.txt"],
    ["file://localhost/etc/", "/etc/"],
    ["file:///D:/My%20Games", "D:/My Games"],
    ["file://nas/share/a", "//nas/share/a"],
  ])("decodes %s", (href, path) => {
    expect(fp.render(new URL(href))).toBe(path);
  });

  test("takes a URL of another realm's class", () => {
    const prototype = { [Symbol.toStringTag]: "URL", protocol: "file:", host: "", pathname: "/a%20b" };
    expect(fp.render(Object.create(prototype))).toBe("/a b");
  });

  test.each(["data:,a", "file:///a%2Fb", "file:///a%E9"])("refuses %s", (href) => {
    expectError(() => fp.render(new URL(href)), "argument", href);
  });
});
