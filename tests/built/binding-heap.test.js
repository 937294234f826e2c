// A binding tag's limit on values does not bound a list of items that bind none.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.mjs";

const SETUP = `
  import { bindingTag, d, field, fmt, ifElse, joined, lazy, lit, maybe, same } from "typed-format";
  const sql = bindingTag((texts) => texts.join("?"));
  const doubled = (twice) => Array(60).fill(0).reduce(twice, []);
  const codeOf = (run) => { try { run(); } catch (error) { return error.code; } };
  const lists = joined("", lazy(() => lists));
  const pairs = ifElse(Array.isArray, lit(""), same\`\${field("a", lazy(() => pairs))}\${field("b", lazy(() => pairs))}\`);
`;

test.each([
  [
    "keywords",
    'sql`${joined(",", fmt`(${sql.keyword("a")})`)}`.render(Array(2e6).fill("a")).length',
    8e6 - 1,
  ],
  [
    "missing clauses",
    'sql`${joined(",", maybe(fmt`(${d})`, ""))}`.render([1, ...Array(2e6), 1]).length',
    2e6 + 7,
  ],
  ["a list that holds itself twice", "codeOf(() => sql`${lists}`.render(doubled((x) => [x, x])))", "limit"],
  [
    "a record that holds itself twice",
    "codeOf(() => sql`${pairs}`.render(doubled((a) => ({ a, b: a }))))",
    "limit",
  ],
])("%s, in a heap of 256 MB", (_, expression, expected) => {
  const command = [
    "--max-old-space-size=256",
    "--input-type=module",
    "-e",
    `${SETUP} console.log(${expression});`,
  ];
  expect(execFileSync(process.execPath, command, { cwd: root, encoding: "utf8" })).toBe(`${expected}\n`);
});
