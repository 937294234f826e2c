// The first try in a straight line gives what the engine gives, or nothing.
import fc from "fast-check";
import * as t from "typed-format";
import { bigInt, greedy, safeInt, scan } from "typed-format/scan";
import { expect, test } from "vitest";
import { Cursor } from "../../src/scan/engine/cursor.ts";
import { matchesWhole } from "../../src/scan/engine/match.ts";
import { scannerOf } from "../../src/scan/scanner.ts";
import { readStraight } from "../../src/scan/straight-line.ts";
import { oneOf } from "../support/arbitraries.js";
import { expectError } from "../support/errors.js";
import { runs } from "../support/runs.js";

const { d, field, fmt, s } = t;

const INTEGERS = [
  "0",
  "7",
  "-0",
  "-12",
  "+3",
  "007",
  "1,234",
  "-",
  "999999999999999",
  "9007199254740993",
  "1".repeat(70),
];
const FLOATS = ["1.5", "-0.25", "-0", "3", ".5", "2.", "1e3", "1.25", "inf", "0.1234567890123456789"];
const STRINGS = ["", "a", "a b", "1", "1.5", "é\n"];
const FIELDS = [
  ...[s, s, t.build, greedy].map((f) => [f, STRINGS]),
  ...[d, d, safeInt, bigInt, t.u, t.commas, t.groupInt(3, "0"), t.fromPrintf("% d")].map((f) => [
    f,
    INTEGERS,
  ]),
  ...[t.x, t.prefixHex].map((f) => [f, ["ff", "0x1e", "10"]]),
  ...[t.f, t.fixed(1), t.fixed(0), t.e, t.sci].map((f) => [f, FLOATS]),
];

const column = fc.record({
  field: oneOf(...FIELDS).chain(([f, texts]) => fc.tuple(fc.constant(f), oneOf(...texts))),
  mark: oneOf("\t", "\t", " | ", " ", ",", ".", "0", "e", "-", ""),
  key: oneOf("a", "b", "c", "d", "0", "toString"),
});

function byEngine(scanner, text) {
  const program = scanner.program("whole");
  const cursor = new Cursor(text, program.logSize);
  return matchesWhole(program, cursor) ? program.values(cursor) : undefined;
}

test("a clean match has the engine's values", () => {
  const counts = { "in order": 0, named: 0, "left to the engine": 0 };
  const columns = fc.array(column, { minLength: 1, maxLength: 3 });
  const edit = fc.option(fc.tuple(fc.nat(12), oneOf("", "1", ".", "\t", "x")), { freq: 2 });
  fc.assert(
    fc.property(oneOf("", "id="), columns, fc.boolean(), edit, (opening, all, isNamed, change) => {
      const chain = all.reduce(
        (before, { field: [f], mark, key }) => before["%"](isNamed ? field(key, f) : f)["%"](mark),
        t.lit(opening),
      );
      const own = opening + all.map(({ field: [, text], mark }) => text + mark).join("");
      const text = change ? own.slice(0, change[0]) + change[1] + own.slice(change[0] + 1) : own;
      const scanner = scannerOf("scan", isNamed ? t.same`${chain}` : chain);
      if (!scanner.straightLine) return;
      // This would throw, had a format that can't be read been given a straight line.
      const expected = byEngine(scanner, text);
      const values = readStraight(scanner.straightLine, text);
      if (values) expect(values, text).toEqual(expected);
      counts[values ? (isNamed ? "named" : "in order") : "left to the engine"]++;
    }),
    { numRuns: runs(2000) },
  );
  for (const [kind, count] of Object.entries(counts)) expect(count, kind).toBeGreaterThan(runs(100));
});

test.each([
  [t.lit("id=")["%"](d), "id=-7", [-7]],
  [t.fromPrintf("%2$s=%1$.2f"), "a=1.50", [1.5, "a"]],
  [t.fromBraces("{p.x:d},{p.y:x} {who}"), "1,ff Ann", [{ p: { x: 1, y: 255 }, who: "Ann" }]],
])("format %# needs no grammar", (f, text, values) => {
  expect(readStraight(scannerOf("scan", f).straightLine, text)).toEqual(values);
});

test("a format's scanner is made once, and so is that of a template or a format string at its call", () => {
  const chain = t.lit("id=")["%"](d);
  const makers = [() => chain, () => fmt`id=${d}`, () => t.fromPrintf("id=%d"), () => t.fromBraces("{id}")];
  for (const make of makers)
    for (const spaces of ["exact", "loose"])
      expect(scannerOf("scan", make(), spaces)).toBe(scannerOf("scan", make(), spaces));
});

test("a format that can't be read is refused, even for a text that would match", () => {
  expectError(() => scan(fmt`${s}${s}`, "a"), "unreadable");
  expectError(() => scan(t.same`${s} ${field("a", s)}`, "a b"), "unreadable");
  expectError(() => scan(t.fromBraces("{1}"), "a"), "unreadable");
});
