import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { markdownOf, RENDERERS, rendered, sourceOf, value } from "./renderers.js";

// What stands before an address, its own start and end, and what stands after it.
const FORMS = [
  ["<", "https://x.example/", "", ">"],
  ["a <", "https://x.example", "/b", ">."],
  ["", "https://x.example/issues/", "", ""],
  ["", "https://x.example", "", ""],
  ["", "http://x.example:", "/a", ""],
  ["(", "https://x.example/?q=", "&page=2", "), a"],
  ["**", "https://x.example/", "", "**"],
  ["_", "https://x.example/", "", "_"],
  ['"', "https://x.example/", "", '".'],
  ["~~", "https://x.example/", "", "~~"],
  ["a\n", "www.x.example/", "", "\nb"],
];
const nearlySafe = fc.array(oneOf(..."aa1é猫._~/%+=&?#:@,()-*;", "80", ".com", "www"), {
  minLength: 1,
  maxLength: 5,
});
const anyValue = fc.oneof(
  value,
  nearlySafe.map((all) => all.join("")),
);
const withoutMarks = (own) => own.replace(/[*~_]/g, "");
const shown = (own) => own.replace(/[<>*~_]/g, "");

describe.each(Object.entries(RENDERERS))("on %s", (_, render) => {
  test("a value is inside a link to the cell's own host, or else all is text", () => {
    fc.assert(
      fc.property(oneOf(...FORMS), anyValue, ([before, start, end, after], text) => {
        const markdown = markdownOf([before + start, end + after], [text]);
        const { tags, attributes, text: all } = rendered(render, markdown);
        const address = start + text + end;
        expect(tags.filter((tag) => !/strong|em|del|<a href>|<\/a>/.test(tag))).toEqual([]);
        if (attributes.length === 0) {
          expect(all).toBe(withoutMarks(before) + address + withoutMarks(after));
          return;
        }
        // Each renderer has its own way with a percent sign.
        if (!text.includes("%")) {
          expect(attributes.map(decodeURI)).toEqual([address.replace(/^www/, "http://www")]);
          expect(all).toBe(shown(before) + address + shown(after));
        }
        expect(attributes[0]).toMatch(/^https?:\/\/(www\.)?x\.example(:\d*)?([/?#]|$)/);
      }),
    );
  });

  test.each(["12", "a_b", "v1.2.3", "a/b.md", "a?b=1&c=2#d", "f(x)", "v1...v2", "~ann", "@types/node", "猫"])(
    "%j stays in a link",
    (text) => {
      for (const [before, after] of [
        ["<", ">"],
        ["", ""],
        ["see **", "**."],
      ]) {
        const { attributes } = rendered(render, markdownOf([`${before}https://x.example/`, after], [text]));
        expect(attributes.map(decodeURI)).toEqual([`https://x.example/${text}`]);
      }
    },
  );

  test.each([
    [["https://", "/a"], "x.example"],
    [["<https://x.example", ">"], ".evil.example"],
    [["<https://x.example:", ">"], "1@evil.example"],
    [["<https:///", ">"], "evil.example"],
    [["<mailto:", ">"], "a@evil.example"],
    [["<file://nas/", ">"], "*a*"],
    [["<JavaScript://a/", ">"], "%0af()"],
    [["https://x.example/", ""], "a b"],
    [["https://x.example/", ""], "a."],
  ])("%j with %j is text", (literals, text) => {
    expect(rendered(render, markdownOf(literals, [text]))).toMatchObject({
      tags: [],
      text: literals.join(text),
    });
  });

  test("an address that is cut is no link", () => {
    const markdown = markdownOf(["<https://x.example/", ">"], ["123456"], { maxWidth: 23 });
    expect(rendered(render, markdown)).toMatchObject({ tags: [], text: "<https://x.example/12…>" });
  });
});

test("a link is written as it stands", () => {
  expect(sourceOf(["<https://x.example/", ">"], ["12"])).toBe("<https://x.example/12>");
  expect(sourceOf(["http://localhost:", "/", ""], ["80", "a_b"])).toBe("http://localhost:80/a_b");
});
