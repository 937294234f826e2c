// The manual's claims about sprintf-js, util.format and template literals, run through each.
import { format } from "node:util";
import fc from "fast-check";
import sprintfJs from "sprintf-js";
import { fixed, padLeft, s, vsprintf } from "typed-format";
import { expect, test } from "vitest";
import { read } from "./support/files.js";

const section = read("docs/migration.md");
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

test("the README's comparison holds", () => {
  const { sprintf } = sprintfJs;
  expect([sprintf("%s %s", 1), outcome(() => sprintf("%d", "a"))]).toEqual(["1 undefined", "an error"]);

  expect([`${undefined} ${{}}`, sprintf("%s %s", undefined, {})]).toEqual(
    Array(2).fill("undefined [object Object]"),
  );
  for (const value of [undefined, {}]) expect(outcome(() => vsprintf("%s", [value]))).toBe("an error");

  expect([fixed(0).render(2.5), fixed(1).render(1e21)]).toEqual(["2", `1${"0".repeat(21)}.0`]);
  expect([(2.5).toFixed(0), (1e21).toFixed(1)]).toEqual(["3", "1e+21"]);
  expect([sprintf("%.0f", 2.5), sprintf("%.1f", 1e21)]).toEqual(["3", "1e+21"]);

  // Each text with the spaces that pad it to 12: by its columns, and by its UTF-16 units.
  for (const [text, byColumns, byUnits] of [
    ["抹茶", 8, 10],
    ["👍🏽", 10, 8],
    ["\x1b[1ma\x1b[0m", 11, 3],
  ]) {
    expect(padLeft(12, s).render(text)).toBe(" ".repeat(byColumns) + text);
    expect([text.padStart(12), sprintf("%12s", text)]).toEqual(Array(2).fill(" ".repeat(byUnits) + text));
  }

  expect(Object.keys(sprintfJs)).toEqual(["sprintf", "vsprintf"]);
});
