import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { markdownOf, RENDERERS, rendered, sourceOf, value } from "./renderers.js";

const TAGS = {
  "**": ["strong"],
  "*": ["em"],
  "~~": ["del"],
  "`": ["code"],
  "**_": ["strong", "em"],
  "*`": ["em", "code"],
};
const closing = (marks) => [...marks].reverse().join("");
const tagsOf = (names) => [
  ...names.map((name) => `<${name}>`),
  ...names.toReversed().map((name) => `</${name}>`),
];
const anyValue = fc.oneof(value, value, oneOf("", "5%", "(a)", "🙂", "「猫」", "€", "a_b", "a"));

describe.each(Object.entries(RENDERERS))("on %s", (_, render) => {
  test("marks work around any value and beside any other, and go if it is empty", () => {
    const beside = oneOf("", "", "ms", "は", "(", " ", "é_é");
    fc.assert(
      fc.property(
        oneOf(...Object.keys(TAGS)),
        anyValue,
        anyValue,
        anyValue,
        beside,
        (marks, left, text, right, own) => {
          const cell = markdownOf(["x", own + marks, closing(marks) + own, "x"], [left, text, right]);
          expect(rendered(render, cell)).toMatchObject({
            tags: text ? tagsOf(TAGS[marks]) : [],
            text: `x${left}${own}${text}${own}${right}x`,
          });
        },
      ),
    );
  });

  test.each([
    [["**", "**ms"], ["5%"], ["strong"], "5%ms"],
    [["**", "%**ms"], ["5"], ["strong"], "5%ms"],
    [["**", " ", "**"], ["a", ""], ["strong"], "a"],
    [["_", " ", "_"], ["", "b"], ["em"], "b"],
    [["**", " ", "**"], ["", ""], [], ""],
    [["***", "**/**", "***"], ["a", "b"], ["em", "strong", "strong"], "a/b"],
    [["**a *", "*, b**"], ["5%"], ["strong", "em"], "a 5%, b"],
    [["***", "***"], [""], [], ""],
    [["__", "__"], [""], [], ""],
    [["`` ", " ``"], [""], [], ""],
    [["**a *", "***"], [""], ["strong"], "a"],
    [["**[", "](/)**ms"], ["a"], ["strong", "a href"], "ams"],
    [["*a*", "**b**"], [""], ["em", "strong"], "ab"],
    [["`a`", "`b`"], [""], ["code", "code"], "ab"],
    [["_a_\n_", "_"], [""], ["em"], "a\n"],
    [["C:\\x**", "**"], ["(a)"], ["strong"], "C:\\x(a)"],
    [["", "_", "_", ""], ["a", "", "c"], [], "a__c"],
    [["", "*(", ")*", ""], ["2", "3", "4"], [], "2*(3)*4"],
    [["\\*", "\\*"], [""], [], "**"],
  ])("%j with %j", (literals, values, names, text) => {
    const found = rendered(render, markdownOf(literals, values));
    const opened = found.tags.filter((tag) => /^<\w/.test(tag));
    expect([opened, found.text.replace(/^ +| +$/g, "")]).toEqual([names.map((name) => `<${name}>`), text]);
  });
});

test("the source has an element only where marks would not work", () => {
  expect(sourceOf(["**", "**ms"], ["5"])).toBe("**5**ms");
  expect(sourceOf(["**", "** ms"], ["5%"])).toBe("**5%** ms");
  expect(sourceOf(["**", "**ms"], ["5%"])).toBe("<strong>5%</strong>ms");
});

test.each(Object.entries(RENDERERS))("on %s, a stray star takes no mark from a later pair", (_, render) => {
  expect(render(markdownOf(["*`", "`*", "*"], ["a", "b"]))).toContain("<td>*<code>a</code><em>b</em></td>");
  expect(render(markdownOf(["*`", "`*ms"], ["a"]))).toContain("<td><em><code>a</code></em>ms</td>");
});
