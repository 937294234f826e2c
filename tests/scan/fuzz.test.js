// Random format strings, on their own text and on that text with a slip in it.
import fc from "fast-check";
import { eachHole, FormatError, fmt, fromBraces, fromPrintf, fromTemplate, s } from "typed-format";
import { scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { bracesTexts, printfTexts, templateTexts } from "../format-strings/texts.js";
import { oneOf } from "../support/arbitraries.js";
import { runs } from "../support/runs.js";

const numRuns = runs(1500);

/** What `run` gives, or `undefined` for a FormatError. Any other error fails the test. */
function attempt(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

/** A text that the format writes with `value` in each hole, if it takes that. */
function textOf(f, value) {
  const record = (one) => Object.fromEntries(["a", "b", "0", "$", "🙂"].map((key) => [key, one]));
  const choices = [[record(value)], ...[1, 2, 3, 4].map((count) => Array(count).fill(value))];
  return choices.map((args) => attempt(() => f.render(...args))).find((text) => text !== undefined);
}

const leavesOf = (value) => (typeof value === "object" ? Object.values(value).flatMap(leavesOf) : [value]);

/** `{}` reads a number as a string, `{:07}` keeps its zeros, and `%c` reads a code point as its character. */
const meant = (leaf) => (leaf === "\x04" ? 4 : Number(leaf) || `${leaf}`.replace(/^k0+$/, "k"));

function expectTrueError({ offset, line, column, found, expected }, text) {
  const lines = text.slice(0, offset).split("\n");
  expect([line, column]).toEqual([lines.length, lines.at(-1).length + 1]);
  expect(text.startsWith(found, offset)).toBe(true);
  expect(found === "").toBe(offset === text.length);
  expect(expected).not.toMatch(/^$|undefined/);
}

test.each([
  ["printf", printfTexts, fromPrintf, [4, "k"]],
  ["braces", bracesTexts, fromBraces, [4, "k"]],
  ["a template", templateTexts, fromTemplate, ["k"]],
])(
  "%s reads its own text, and a wrong one gives values that it takes or a true error",
  (_, texts, from, values) => {
    const slip = fc.tuple(fc.nat(), fc.nat(1), oneOf("", "!", " ", "\n", "9", "-", "\ud83d"));
    const counts = { "own text": 0, "read with a slip": 0, refused: 0 };
    fc.assert(
      fc.property(texts, oneOf(...values), slip, (source, value, [place, gone, put]) => {
        const f = attempt(() => from(source));
        const text = f && textOf(f, value);
        const own = text && attempt(() => scan(f, text));
        if (!own) return;
        // Right before a field, a value that is wider than its padding is lost.
        if (textOf(eachHole(fmt`⟦${s}⟧`, f), value).includes("⟧⟦")) return;
        // A precision of zero leaves nothing of a string.
        const mayBeRead = /\.0?(?!\d)/.test(source) ? [value, ""] : [value];
        if (own.ok) for (const leaf of leavesOf(own.values)) expect(mayBeRead, text).toContain(meant(leaf));
        // Two spellings of one number differ where one is read as a string.
        else expect(own.error.message, text).toMatch(value === "k" ? /two ways/ : /two ways| again/);

        counts["own text"]++;

        const at = place % text.length;
        const wrong = text.slice(0, at) + put + text.slice(at + gone);
        const result = scan(f, wrong);
        if (result.ok) expect(f.render(...result.values)).toBeTypeOf("string");
        else expectTrueError(result.error, wrong);
        counts[result.ok ? "read with a slip" : "refused"]++;
      }),
      { numRuns },
    );
    for (const [kind, count] of Object.entries(counts)) expect(count, kind).toBeGreaterThan(numRuns / 100);
  },
);
