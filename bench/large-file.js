// Writes a file of 500 MB, and reads it back in processes that have a heap of 64 MB.
import assert from "node:assert";
import { appendFileSync, createReadStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { scanLines } from "typed-format/scan";
import { runCapped } from "../scripts/project.mjs";
import { totals } from "./inputs.js";
import { RECORD, record, records } from "./records.js";
import { printHead, printRow } from "./report.js";

// Each gives the sum of the first column.
const readers = {
  async scanLines(path) {
    let sum = 0;
    for await (const { values } of scanLines(record, createReadStream(path))) sum += values[0];
    return sum;
  },
  async "readline, a regular expression and Number"(path) {
    let sum = 0;
    for await (const line of createInterface({ input: createReadStream(path) })) {
      const match = RECORD.exec(line);
      sum += [Number(match[1]), match[2], Number(match[3])][0];
    }
    return sum;
  },
};

function compare(path) {
  const block = `${records.join("\n")}\n`;
  const blocks = Math.ceil(500e6 / block.length);
  for (let written = 0; written < blocks; written++) appendFileSync(path, block);
  printHead(`${blocks * records.length} lines, read by`, "ratio", "seconds", "peak process size, MB");
  const results = Object.keys(readers).map((name) => ({
    name,
    ...runCapped(64, "bench/large-file.js", name, path),
  }));
  for (const { name, sum, seconds, megabytes } of results) {
    assert.equal(sum, blocks * totals.reduce((a, b) => a + b));
    printRow(name, (seconds / results[1].seconds).toFixed(2), seconds.toFixed(1), megabytes.toFixed(0));
  }
}

const [reader, path] = process.argv.slice(2);
if (reader) {
  const start = performance.now();
  const sum = await readers[reader](path);
  const seconds = (performance.now() - start) / 1000;
  console.log(JSON.stringify({ sum, seconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
} else {
  const folder = mkdtempSync(join(tmpdir(), "typed-format-"));
  try {
    compare(join(folder, "records.tsv"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
