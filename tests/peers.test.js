// The manual's table of differences from sprintf-js and util.format, run through all three.
import { format } from "node:util";
import fc from "fast-check";
import sprintfJs from "sprintf-js";
import { fixed, vsprintf } from "typed-format";
import { expect, test } from "vitest";
import { read } from "./support/files.js";

const [section] = /## sprintf-js and util\.format.*?\n## /s.exec(read("docs/migration.md"));
const rows = section
  .split("\n")
  .filter((line) => line.startsWith("| `%"))
  .map((line) =>
    line
      .split("|")
      .slice(1, 6)
      .map((cell) => cell.trim().replaceAll("`", "")),
  );

function outcome(run) {
  try {
    return JSON.stringify(run());
  } catch {
    return "an error";
  }
}

test("the table is found", () => expect(rows.length).toBeGreaterThan(15));

test.each(rows)("%s with %s", (text, given, ...claimed) => {
  const args = JSON.parse(`[${given}]`);
  const ofNode = format(text, ...args);
  expect([
    outcome(() => sprintfJs.vsprintf(text, args)),
    // What it does not know, it leaves as it is.
    ofNode.startsWith(`${text} `) ? "-" : JSON.stringify(ofNode),
    outcome(() => vsprintf(text, args)),
  ]).toEqual(claimed);
});

test('the rounding "toFixed", which the table offers, writes what %f does in sprintf-js', () => {
  expect(section).toContain('rounding: "toFixed"');
  const numbers = fc.tuple(fc.integer(), fc.constantFrom(2, 8, 1000)).map(([count, unit]) => count / unit);
  fc.assert(
    fc.property(numbers, fc.nat(3), (number, places) => {
      expect(fixed(places, { rounding: "toFixed" }).render(number)).toBe(
        sprintfJs.sprintf(`%.${places}f`, number),
      );
    }),
  );
});
