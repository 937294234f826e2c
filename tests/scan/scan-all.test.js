import fc from "fast-check";
import { d, f, fmt, fromPrintf, maybe, padLeft, s, same, variant } from "typed-format";
import { scan, scanAll, takeWhile } from "typed-format/scan";
import { dayOfMonth, fromStrftime, monthName } from "typed-format/time";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { runs } from "../support/runs.js";
import { finds } from "./read.js";

const found = (format, text) =>
  Array.from(scanAll(format, text), ({ offset, values }) => [offset, ...values]);

test("gives each match with its offset, left to right and without overlap", () => {
  expect(found(fmt`${d}x${d}`, "1x2x3, 🙂40x-5")).toEqual([
    [0, 1, 2],
    [9, 40, -5],
  ]);
  expect(found(fmt`[${s}]`, "[a][[b]] [")).toEqual([
    [0, "a"],
    [3, "[b"],
  ]);
  expect(found(fmt`${padLeft(4, d)};`, "x  12;")).toEqual([[1, 12]]);
});

test("finds no infinity inside a word, no empty match, and takes no full stop", () => {
  expect(found(f, "info banana 1. nan")).toEqual([
    [12, 1],
    [15, Number.NaN],
  ]);
  expect(
    found(
      takeWhile((one) => one === "a"),
      "baab",
    ),
  ).toEqual([[1, "aa"]]);
});

test("is lazy, but checks its arguments at once", () => {
  const seen = [];
  const [first] = scanAll(fmt`#${takeWhile((one) => seen.push(one) && one !== " ")}`, "#a #b #c");
  expect([first.values, seen]).toEqual([["a"], ["a", " "]]);
  expectError(() => scanAll(fmt`${s}${s}`, ""), "unreadable");
  expectError(() => scanAll(d, null), "argument", "scanAll takes a string");
});

test("skipping near misses loses no match that a regular expression finds", () => {
  const cases = [
    [fmt`${d}:${d};`, /(?<!\d)([-+]?\d+):([-+]?\d+);/g],
    [fmt`<${s}>${d}`, /<([^>]*)>([-+]?\d+)/g],
    [fmt`${s}:${d};`, /([^:]*):([-+]?\d+);/g],
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."112-:;<> "), maxLength: 40, size: "max" }), (text) => {
      for (const [format, pattern] of cases) {
        const offsets = Array.from(text.matchAll(pattern), ({ index }) => index);
        expect(found(format, text).map(([offset]) => offset)).toEqual(offsets);
      }
    }),
    { numRuns: runs(1000) },
  );
});

test("near misses are gone over once, not once from each start", () => {
  let steps = 0;
  const run = takeWhile((one) => ++steps && one === "a");
  expect(found(fmt`${run}!`, "a".repeat(5000))).toEqual([]);
  expect(steps).toBeLessThanOrEqual(2 * 5000);
});

test("a padded string that starts a match holds no line break", () => {
  expect(found(fromPrintf("%-6s %d"), "ann    1\nbob    2\r\ncy     3\n")).toEqual([
    [0, "ann", 1],
    [9, "bob", 2],
    [19, "cy", 3],
  ]);
});

describe("a match may start with any of the texts that can stand first", () => {
  finds([
    [variant("k", { a: "a!", b: "b!" }), "b! a!", { k: "b" }, { k: "a" }],
    [maybe(d, "none"), "1 none", 1, undefined],
  ]);
});

describe("a match starts inside no word and no character", () => {
  finds([
    [f, "Reinf. Conan"],
    [f, "x-inf x1.5 x.5", Number.NEGATIVE_INFINITY, 1.5, 0.5],
    [fmt`${takeWhile((one) => !["🙂", "!"].includes(one))}!`, "🙂a!", "a"],
  ]);
});

describe("a number may start after a letter, or where the last match ended", () => {
  finds([
    [d, "a1 1-2", 1, 1, -2],
    [fmt`${d}0`, "10-20", 1, -2],
    [fromStrftime("%Y"), "a2024", new Date("2024")],
  ]);
});

describe("digits around a point are no fraction in a dotted name", () => {
  finds([
    [fmt`${d}p`, "Movie.2019.1080p.mkv", 1080],
    [fmt`${d}p`, "see Apollo-13.1995.720p, Léon_2.1994.480p.mkv. And 1.5p", 720, 480],
    [fmt`${d}p`, "映画.2019.1080p", 1080],
    [fmt`${d}p`, "v1.5p 1.2.3p.mkv a..1.5p.b"],
    [fmt`${d} kg`, "net.19.05 kg, 19.05 kg, 1,250 kg, a.1,250 kg"],
    [fmt`${d}kg`, "It is 19.05kg.Then x19.05kg."],
    [fmt`${f}b`, "model_1.5b.bin", 1.5],
  ]);
});

describe("a date with no number finds a long name only in its long form", () => {
  const offsets = (format, text) => found(format, text).map(([offset]) => offset);

  test.each([
    ["I sat in the sun on Friday", fromStrftime("%A"), 20],
    ["to mar, Sept or MARCH", monthName, 16],
    ["[sat] [Saturday]", fmt`[${maybe(padLeft(3, fromStrftime("%A")))}]`, 6],
    ["sty, styczeń, stycznia", fromStrftime("%B", { locale: "pl" }), 5, 14],
    ["Sat or Sunday", fromStrftime("%a"), 0, 7],
    ["on Mar 3", fromStrftime("%B %d"), 3],
    ["on Mar 3", same`${monthName} ${dayOfMonth}`, 3],
  ])("%s", (text, format, ...expected) => expect(offsets(format, text)).toEqual(expected));

  test("scan still reads the short one", () => expect(scan(fromStrftime("%A"), "sat").ok).toBe(true));
});
