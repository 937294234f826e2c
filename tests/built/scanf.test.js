// The manual's table of differences from scanf, run through `scan` and through glibc.
import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { fromPrintf } from "typed-format";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { scratch } from "../../scripts/project.mjs";
import { read } from "../support/files.js";

const rows = read("docs/from-scanf.md")
  .split("\n")
  .filter((line) => line.startsWith("| `%"))
  .map((line) => line.split("|").map((cell) => cell.trim().replaceAll("`", "")))
  .map(([, pattern, text, glibc, here]) => ({ pattern, text: JSON.parse(text), glibc, here }));

test("the table is found", () => expect(rows.length).toBeGreaterThan(15));

function outcome(pattern, text) {
  try {
    const result = scan(fromPrintf(pattern), text, { spaces: "loose" });
    return result.ok ? result.values.map((value) => JSON.stringify(value)).join(", ") : "no match";
  } catch {
    return "an error";
  }
}

test.each(rows)("scan reads $text by $pattern as the table says", ({ pattern, text, here }) => {
  expect(outcome(pattern, text)).toBe(here);
});

/** How C declares, passes and shows the variable that a conversion fills. */
function variableFor(conversion, name) {
  if (/[sc\]]$/.test(conversion))
    return { declared: `char ${name}[64] = ""`, passed: name, shown: '"%s"', name };
  const [type, shown] = { lf: ["double", "%g"], u: ["unsigned", "%u"] }[conversion] ?? ["int", "%d"];
  return { declared: `${type} ${name}`, passed: `&${name}`, shown, name };
}

/** A block of C that prints one line: the values read, or "no match" unless all of them are. */
function blockFor({ pattern, text }) {
  const conversions = pattern.matchAll(/%\d*(lf|\[.*?\]|[a-z])/g);
  const variables = Array.from(conversions, ([, conversion], at) => variableFor(conversion, `v${at}`));
  const all = (key, separator = ", ") => variables.map((variable) => variable[key]).join(separator);
  const quote = JSON.stringify;
  return `{ ${all("declared", "; ")};
    if (sscanf(${quote(text)}, ${quote(pattern)}, ${all("passed")}) < ${variables.length}) puts("no match");
    else printf(${quote(`${all("shown")}\n`)}, ${all("name")}); }`;
}

const hasGlibc = process.report.getReport().header.glibcVersionRuntime !== undefined;
const hasGcc = spawnSync("gcc", ["--version"]).status === 0;

test.runIf(hasGlibc && hasGcc)("glibc reads each row as the table says", () => {
  const source = `#include <stdio.h>\nint main(void) {\n${rows.map(blockFor).join("\n")}\n}\n`;
  const { folder, remove } = scratch({ "rows.c": source });
  try {
    execFileSync("gcc", ["rows.c", "-o", "rows"], { cwd: folder });
    const lines = execFileSync(join(folder, "rows"), { encoding: "utf8" }).split("\n");
    expect(rows.map((row, at) => ({ ...row, glibc: lines[at] }))).toEqual(rows);
  } finally {
    remove();
  }
});
