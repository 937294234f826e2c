// What the scanner's properties share. Each counts the hard cases that it met, as a generator that
// stopped reaching those would prove nothing.
import fc from "fast-check";
import { expect } from "vitest";
import { Cursor } from "../../src/scan/engine/cursor.ts";
import { matches, matchesWhole } from "../../src/scan/engine/match.ts";
import { scannerOf } from "../../src/scan/scanner.ts";
import { runs } from "../support/runs.js";

export const numRuns = runs(1500);

/** Checks a property, and that each kind of case which it counts came in at least so many runs of a hundred. */
export function check(arbitraries, floors, predicate, tries = numRuns) {
  const counts = Object.fromEntries(Object.keys(floors).map((kind) => [kind, 0]));
  const count = (kind, isSo = true) => {
    counts[kind] += isSo ? 1 : 0;
  };
  fc.assert(
    fc.property(...arbitraries, (...values) => predicate(count, ...values)),
    { numRuns: tries },
  );
  for (const [kind, floor] of Object.entries(floors))
    expect((100 * counts[kind]) / tries, kind).toBeGreaterThanOrEqual(floor);
}

export function isReadable(f, spaces) {
  try {
    return scannerOf("scan", f, spaces).program("whole") !== undefined;
  } catch (error) {
    if (error.code === "unreadable") return false;
    throw error;
  }
}

/** Without the memo, some texts would take for ever. Those cases are left out. */
function giveUpAfter(cursor, most) {
  let steps = 0;
  const set = (count) => {
    steps = count;
    fc.pre(steps < most);
  };
  Object.defineProperty(cursor, "steps", { get: () => steps, set });
}

/** One reading or one search, with the engine's own count of its steps. */
export function run(f, text, { spaces, purpose = "whole", remembers = true }) {
  const program = scannerOf("scan", f, spaces).program(purpose);
  const cursor = Object.assign(new Cursor(text, program.logSize), { remembers });
  if (!remembers) giveUpAfter(cursor, 100_000);
  const result =
    purpose === "search"
      ? [...matches(program, cursor)]
      : matchesWhole(program, cursor) && program.values(cursor);
  return { result, steps: cursor.steps };
}
