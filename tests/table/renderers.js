// Three renderers of Markdown, and what they make of one cell.
import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { marked } from "marked";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { constant, field, lit, s, same, table } from "typed-format";
import { expect } from "vitest";
import { oneOf } from "../support/arbitraries.js";

const markdownIt = new MarkdownIt({ html: true, linkify: true });
markdownIt.linkify.set({ fuzzyLink: true });

export const RENDERERS = {
  marked: (text) => marked.parse(text, { gfm: true }),
  micromark: (text) =>
    micromark(text, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] }),
  "markdown-it": (text) => markdownIt.render(text).replace(/(<\/?)s>/g, "$1del>"),
};

/** A table of one row: these literal texts with the values between them, and then one more cell. */
export function markdownOf(literals, values, more) {
  const cell = literals
    .map((text) => lit(text))
    .reduce((left, right, at) => same`${left}${field(at - 1, s)}${right}`);
  const columns = [
    { header: "A", cell, ...more },
    { header: "B", cell: constant("end") },
  ];
  return table(columns, { style: "markdown" }).render([values]);
}

export const sourceOf = (...args) => /^\| (.*?) +\| end \|$/m.exec(markdownOf(...args))[1];

const NAMED = { lt: "<", gt: ">", quot: '"', amp: "&" };
const decoded = (html) =>
  html.replace(/&(?:#(\d+)|#x(\w+)|(lt|gt|quot|amp));/g, (_, decimal, hex, name) =>
    name ? NAMED[name] : String.fromCodePoint(decimal ?? `0x${hex}`),
  );

/** The tags in the first cell, without their attributes' values; those values; and its text. */
export function rendered(render, markdown) {
  const cells = Array.from(render(markdown).matchAll(/<td>(.*?)<\/td>/gs), ([, cell]) => cell);
  expect(cells.slice(1)).toEqual(["end"]);
  const html = cells[0].replaceAll("<br>", "\n");
  const tags = html.match(/<[^>]*>?/g) ?? [];
  return {
    tags: tags.map((tag) => tag.replace(/="[^"]*"/g, "")),
    attributes: tags.flatMap((tag) => Array.from(tag.matchAll(/="([^"]*)"/g), ([, value]) => decoded(value))),
    text: decoded(html.replace(/<[^>]*>/g, "")),
  };
}

const HOSTILE = [
  ...`\\\`*_~[]()<>&|!#$:/.@;"'=^- \t\n\u00a0a1é猫`,
  ...["**", "__", "~~", "``", "\\|", "//", "--", "-->", "amp;", "&lt;", "#60;", "b", "com", "www", "http"],
  ...["http://a.example/", "www.a.example", "a.com", "a@b.com", "mailto:", "//localhost", "ftp://", "WWW."],
  ...["<img src=x onerror=f()>", "img src=x onerror=f()", "[a](b)", "![a](b)", "(http://a.example)", "</td>"],
];
export const value = fc.array(oneOf(...HOSTILE), { minLength: 1, maxLength: 5 }).map((all) => all.join(""));
