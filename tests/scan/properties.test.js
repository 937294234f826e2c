// The properties of the scanner. Each also counts the hard cases that it met, as a generator that
// stopped reaching those would prove nothing.
import fc from "fast-check";
import * as t from "typed-format";
import { greedy, scan, takeWhile } from "typed-format/scan";
import { duration, fromStrftime } from "typed-format/time";
import { describe, expect, test } from "vitest";
import { Cursor } from "../../src/scan/engine/cursor.ts";
import { matches, matchesWhole } from "../../src/scan/engine/match.ts";
import { scannerOf } from "../../src/scan/scanner.ts";
import { oneOf } from "../support/arbitraries.js";
import { CLASHING, clashingNests, ESCAPES, greedyRows, SELF_ENDING, soundNests, wildNests } from "./nests.js";

const { csvField, d, field, fmt, joined, maybe, padLeft, padRight, quoted, s, same, variant } = t;

const numRuns = Math.max(Number(process.env.RUNS ?? 0), 1500);

/** Checks a property, and that each kind of case which it counts came in at least so many runs of a hundred. */
function check(arbitraries, floors, predicate, runs = numRuns) {
  const counts = Object.fromEntries(Object.keys(floors).map((kind) => [kind, 0]));
  const count = (kind, isSo = true) => {
    counts[kind] += isSo ? 1 : 0;
  };
  fc.assert(
    fc.property(...arbitraries, (...values) => predicate(count, ...values)),
    { numRuns: runs },
  );
  for (const [kind, floor] of Object.entries(floors))
    expect((100 * counts[kind]) / runs, kind).toBeGreaterThanOrEqual(floor);
}

function isReadable(f, spaces) {
  try {
    return scan(f, "", { spaces }) !== undefined;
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
function run(f, text, { spaces, purpose = "whole", remembers = true }) {
  const program = scannerOf("scan", f, spaces).program(purpose);
  const cursor = Object.assign(new Cursor(text, program.logSize), { remembers });
  if (!remembers) giveUpAfter(cursor, 100_000);
  const result =
    purpose === "search"
      ? [...matches(program, cursor)]
      : matchesWhole(program, cursor) && program.values(cursor);
  return { result, steps: cursor.steps };
}

describe("a random nest reads its own text", () => {
  test.each(["exact", "loose"])("as the same values, with %s spaces", (spaces) => {
    check([soundNests], { deep: 40, "a list in a choice": 5, padded: 30 }, (count, [{ f, code }, value]) => {
      const text = f.render(value);
      expect(scan(f, text, { spaces }), text).toEqual({ ok: true, values: [value] });
      count("deep", code.split('("').length > 3);
      count("a list in a choice", /(variant|maybe).*(joined|list)/.test(code));
      count("padded", /pad|center/.test(code));
    });
  });

  test("where its marks look like its values, as values that write it, or it says that there are two ways", () => {
    check([clashingNests], { read: 60, "two ways": 1 }, (count, [{ f }, value]) => {
      if (!isReadable(f)) return;
      const text = f.render(value);
      const { ok, values, error } = scan(f, text);
      if (ok) expect(f.render(...values)).toBe(text);
      else expect(error.message, text).toContain("two ways");
      count(ok ? "read" : "two ways");
    });
  });

  test("where greedy stands before padding", () => {
    check(
      [greedyRows],
      { "with fill": 50 },
      (count, [{ f }, value]) => {
        const text = f.render(value);
        expect(scan(f, text), text).toEqual({ ok: true, values: [value] });
        count("with fill", text.includes("   "));
      },
      numRuns / 3,
    );
  });
});

test("a value that shows its own end does so inside an escape too", () => {
  const leaves = oneOf(...SELF_ENDING).chain((leaf) => fc.tuple(fc.constant(leaf), leaf.values, leaf.values));
  const layouts = oneOf(
    (f, mark, a, b) => [joined(mark, f), [a, b]],
    (f, mark, a, b) => [fmt`${f}${mark}${f}`, a, b],
    (f, mark, a) => [fmt`${f}${mark}${s}`, a, "5.png"],
  );
  const outcomeOf = (f, text) => {
    const { values, error } = scan(f, text);
    return values ?? error.message.includes("two ways");
  };
  const floors = { read: 30, "two ways": 0.5 };
  check(
    [leaves, oneOf(...ESCAPES), oneOf(...CLASHING), layouts],
    floors,
    (count, [{ f }, ...values], [, escaping], mark, layOut) => {
      const [plain, ...args] = layOut(f, mark, ...values);
      const [escaped] = layOut(escaping(f), mark, ...values);
      const text = plain.render(...args);
      // A mark that would be escaped can be no part of a value, and so tells more.
      const isBare = escaped.render(...args) === text && escaping(s).render(`a${mark}a`) === `a${mark}a`;
      if (!isBare || !isReadable(plain)) return;
      const outcome = outcomeOf(plain, text);
      expect(outcomeOf(escaped, text), text).toEqual(outcome);
      count(outcome === true ? "two ways" : "read");
    },
  );
});

test("with the memo switched off, the results are the same", () => {
  const edit = fc.tuple(fc.nat(40), fc.nat(2), oneOf("", "", " ", ",", "0", "1", '"', "  ", ",,"));
  const settings = fc.record({ spaces: oneOf("exact", "exact", "loose"), purpose: oneOf("whole", "search") });
  const floors = { "the memo saved steps": 10, "it saved steps, and there was a match": 4, "no match": 10 };
  check(
    [wildNests, fc.array(edit, { maxLength: 2 }), settings],
    floors,
    (count, [{ f }, value], edits, chosen) => {
      if (!isReadable(f, chosen.spaces)) return;
      const own = f.render(value).slice(0, 40);
      const changed = edits.reduce(
        (text, [at, gone, put]) => text.slice(0, at) + put + text.slice(at + gone),
        own,
      );
      const text = chosen.purpose === "search" ? `${changed} ${own}` : changed;
      const [on, off] = [true, false].map((remembers) => run(f, text, { ...chosen, remembers }));
      expect(on.result, text).toEqual(off.result);
      count("the memo saved steps", on.steps < off.steps);
      count("it saved steps, and there was a match", on.steps < off.steps && on.result.length > 0);
      count("no match", !on.result.length);
    },
  );
});

describe("steps grow linearly", () => {
  /** How many times more steps four times the size takes. It is 16 where they are quadratic. */
  const growth = (stepsAt, size) => stepsAt(4 * size) / stepsAt(size);
  const MOST = 5.5;

  test("with the text, for random nests on their own text with a stretch of it repeated", () => {
    const settings = fc.record({
      spaces: oneOf("exact", "loose"),
      purpose: oneOf("whole", "search", "search", "greedy"),
    });
    let long = 0;
    fc.assert(
      fc.property(
        wildNests,
        fc.nat(12),
        fc.integer({ min: 1, max: 6 }),
        settings,
        ([{ f }, value], from, length, chosen) => {
          const own = f.render(value);
          const unit = own.slice(from, from + length) || ",";
          const format = fmt`${f}!`;
          if (!isReadable(format, chosen.spaces)) return;
          const textOf = (size) => own.slice(0, from) + unit.repeat(size / unit.length) + own.slice(from);
          const stepsAt = (size) => run(format, textOf(size), chosen).steps + size;
          expect(growth(stepsAt, 2000), unit).toBeLessThan(MOST);
          if (stepsAt(2000) > 4 * 2000) long++;
        },
      ),
      { numRuns: numRuns / 10 },
    );
    expect(long).toBeGreaterThan(numRuns / 50);
  });

  const either = variant("k", { a: fmt`${field("v", joined(";", maybe(d, "")))}!`, b: "" });
  const twice = same`${field("a", s)}:${field("all", joined(",", d))}:${field("a", s)};`;
  test.each([
    ["empty items", fmt`${joined(",", s)}!`, ","],
    ["empty CSV fields", fmt`${joined(",", csvField(s))}!`, ","],
    ["a list in a case in a list", fmt`${joined(";", either)}?`, ";"],
    ["two greedy strings", fmt`${greedy} ${greedy} ${s} ${d}!`, "a "],
    ["greedy items", fmt`${joined(",", t.tupled(fmt`${greedy} ${d}`))}!`, "a 1,"],
    ["escaped quotes", fmt`${quoted(s)}!`, '\\"', '"'],
    ["escaped quotes around no number", quoted(d), '\\"', '"'],
    ["doubled quotes around no number", csvField(d), '""', 'x"'],
    ["escapes of no number", t.urlEncoded(d), "%41"],
    ["numbers that end by themselves in an escape", fmt`${joined("-", t.urlEncoded(d))}!`, "%31-"],
    ["empty strings among blanks", fmt`${joined(" | ", s)}!`, " | "],
    ["greedy before padding", fmt`${greedy} ${padLeft(5, s)} ${padLeft(5, d)}!`, "a  "],
    ["digits after a digit", fmt`1${d}!`, "1"],
    ["digits to give back", fmt`1${d}${t.zeroPad(2, d)}!`, "1"],
    ["groups", fmt`,${t.commas}!`, ",111"],
    ["a fraction", fmt`1${fromStrftime("%f")}!`, "1"],
    ["a span", fmt`0${duration}!`, "0"],
    ["fill on the left", fmt` ${padLeft(3, d)}!`, " "],
    ["fill on the right", fmt`${padRight(3, maybe(d, ""))} !`, " "],
    ["fill after a string", fmt`${padRight(3, fmt`${d}${s}`)}|`, "a", `${" ".repeat(500)}|`],
    ["blanks after a greedy string", fmt`a${greedy} ${s} x`, " ", "", "ab"],
    ["fill after a greedy string", fmt`${padRight(3, greedy, "*")}*!`, "*", "", "a"],
    ["a list in a window", fmt`${padRight(3, joined(",", s))}|!`, "a,", "|"],
    ["a run", fmt`${takeWhile((one) => one === "a")}!`, "a"],
    ["values that disagree around a list", twice, "a", `:${"1,".repeat(600)}1:b;`],
  ])("with the text: %s", (_, format, unit, end = "", start = "") => {
    for (const spaces of ["exact", "loose"]) {
      for (const purpose of ["whole", "search"]) {
        const stepsAt = (size) => run(format, start + unit.repeat(size) + end, { spaces, purpose }).steps + 1;
        // A multiple of the memo's blocks, as the steps for one character depend on its place in a block.
        expect(growth(stepsAt, 2048), `${spaces} ${purpose}`).toBeLessThan(MOST);
      }
    }
  });

  test.each([
    ["padLeft", (inner) => padLeft(2, fmt`${inner};`), " "],
    ["padRight", (inner) => padRight(2, maybe(inner, "")), " "],
    ["center", (inner) => t.center(2, fmt`${inner} `), " "],
    ["maybe", (inner) => maybe(fmt`${inner},`, ","), ","],
    ["joined", (inner) => joined(",", inner), ","],
    ["variant", (inner) => variant("k", { a: ",", b: fmt`,${field("v", inner)}`, c: "" }), ","],
  ])("with the depth: %s", (_, wrap, unit) => {
    const stepsAt = (depth) => {
      const format = Array.from({ length: depth }).reduce((inner) => wrap(inner), d);
      return run(fmt`${format}!`, unit.repeat(1000), { purpose: "search" }).steps;
    };
    expect(growth(stepsAt, 10)).toBeLessThan(MOST);
  });
});
