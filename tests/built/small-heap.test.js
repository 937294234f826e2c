// Large input, in a process whose heap is a small multiple of it.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../../scripts/project.mjs";

const IMPORTS =
  'import { d, fmt, s } from "typed-format"; import { greedy, scan, scanLines } from "typed-format/scan";';

const lengthOfFirst = (source, options = "{}") =>
  `(await scanLines(s, ${source}, ${options}).next()).value.values[0].length`;

test.each([
  ["one bad line", 'scan(fmt`${s} ${d}`, "a ".repeat(3e6) + "x").ok', false],
  ["one bad line for greedy", 'scan(fmt`${greedy} ${d}`, "a ".repeat(2e6) + "x").ok', false],
  ["a record of short lines", lengthOfFirst('["x", "\\na".repeat(2e6)]', "{ recordStart: /^x/ }"), 4e6 + 1],
  [
    "a record of blank lines",
    lengthOfFirst('["x", "\\n".repeat(3e6), "a"]', "{ recordStart: /^x/ }"),
    3e6 + 2,
  ],
])("%s", (_, expression, expected) => {
  const flags = ["--max-old-space-size=64", "--input-type=module"];
  const program = `${IMPORTS} console.log(${expression});`;
  expect(execFileSync(process.execPath, [...flags, "-e", program], { cwd: root, encoding: "utf8" })).toBe(
    `${expected}\n`,
  );
});
