import { findExamples, toProgram } from "./examples.js";
import { read } from "./files.js";

/** Values that each of the recipes' targets would take for syntax. */
export const HOSTILE = [
  ...[`it's "so"`, "<script>alert(1)</script>", "$(echo no) `echo no` $HOME", "a|b \\| c", "\\", "end\\"],
  ...[
    "two\nlines",
    "=1+1",
    "-rf",
    "'); drop table users; --",
    "&amp; &#32;",
    "*a* _b_ ~~c~~ [d](e)",
    " edges ",
    "猫",
  ],
];

/** The recipe under a heading as a module that exports `name`, with its claims left unchecked. */
export function recipeSource(heading, name) {
  const line = read("docs/tags.md").split("\n").indexOf(`### ${heading}`);
  const { code } = findExamples().find(
    ({ place }) => place.startsWith("docs/tags.md") && Number(place.split(":")[1]) > line,
  );
  const silent = code.replace(/^printf\(.*/m, "").replace(/\/\/ => .*/g, "");
  return `let recipe; ${toProgram(`${silent}\nrecipe = ${name};`).script}\nexport default recipe;`;
}
