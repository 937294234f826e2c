// What scanLines reads as one, and what it says of a failure.
import { mkdtemp, open, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { d, fmt, s } from "typed-format";
import { scanLines } from "typed-format/scan";
import { expect, onTestFinished, test } from "vitest";
import { expectError } from "../support/errors.js";

async function resultsOf(...args) {
  const results = [];
  for await (const result of scanLines(...args)) results.push(result);
  return results;
}

async function recordsOf(source, options) {
  return (await resultsOf(s, source, options)).map(({ line, values }) => [line, ...values]);
}

const LOG = "\nbanner\n more\n[1] failed\r\n  at a\r\n\r\n  at b\n \n\n[2] fine\n[3] fine\n\n";
const RECORDS = [
  [2, "banner\n more"],
  [4, "[1] failed\n  at a\n\n  at b"],
  [10, "[2] fine"],
  [11, "[3] fine"],
];

test("a record takes the lines up to the next, but for blank ones at its end", async () => {
  expect(await recordsOf(LOG, { recordStart: /^\[/ })).toEqual(RECORDS);
  expect(await recordsOf([...LOG], { recordStart: /^\[/ })).toEqual(RECORDS);
  expect(await recordsOf(LOG.split("\n"), { recordStart: /^\[/, lines: true })).toEqual(RECORDS);
  expect(await recordsOf(LOG, { recordStart: /^\[/, skip: 3 })).toEqual(RECORDS.slice(1));
});

test.each([/^\[/g, /\[/y])("the lastIndex of %s plays no part, and stays", async (recordStart) => {
  recordStart.lastIndex = 2;
  expect(await recordsOf(LOG, { recordStart })).toEqual(RECORDS);
  expect(recordStart.lastIndex).toBe(2);
});

test("recordStart is a RegExp", () => {
  expectError(() => scanLines(s, "", { recordStart: "^a" }), "argument", "a RegExp as its recordStart");
});

test("the limit on a line holds for a record", async () => {
  const lines = ["[", ...Array(16).fill("a".repeat(1_000_000))];
  await expect(resultsOf(s, lines, { recordStart: /^\[/, lines: true })).rejects.toMatchObject({
    code: "limit",
    message: expect.stringContaining("the record at line 1"),
  });
});

test("a failure has its text, and an error in a record has the line that it is on", async () => {
  expect((await resultsOf(d, "1\r\nx y\r\n")).map(({ text }) => text)).toEqual([undefined, "x y"]);
  const [, bad] = await resultsOf(fmt`[${d}]\n${d}`, "[1]\n2\n[3]\nx\n", { recordStart: /^\[/ });
  expect(bad).toMatchObject({ line: 3, text: "[3]\nx", error: { line: 4, column: 1, offset: 4 } });
});

test("only a first line that fails names skip", async () => {
  const [first, , last] = await resultsOf(d, "\ncount\n1\nx\n");
  expect(first.error.message).toContain("set skip to 2");
  expect(last.error.message).not.toContain("skip");
  const [banner] = await resultsOf(fmt`[${d}] ${s}`, LOG, { recordStart: /^\[/ });
  expect(banner.error.message).toContain("set skip to 3");
});

test("the lines of a file handle stay apart", async () => {
  const folder = await mkdtemp(join(tmpdir(), "typed-format-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, "counts"), "1\n2\n3\n");
  const file = await open(join(folder, "counts"));
  expect((await resultsOf(d, file.readLines())).flatMap(({ values }) => values)).toEqual([1, 2, 3]);
});
