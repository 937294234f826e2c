import fc from "fast-check";
import * as t from "typed-format";
import { greedy, takeWhile } from "typed-format/scan";
import { duration, fromStrftime } from "typed-format/time";
import { describe, expect, test } from "vitest";
import { oneOf } from "../support/arbitraries.js";
import { NUMBER_OR_STRING, wildNests } from "./nests.js";
import { isReadable, numRuns, run } from "./properties.js";

const { csvField, d, field, fmt, joined, maybe, padLeft, padRight, quoted, s, same, variant } = t;

describe("steps grow linearly", () => {
  /** How many times more steps four times the size takes. It is 16 where they are quadratic. */
  const growth = (stepsAt, size) => stepsAt(4 * size) / stepsAt(size);
  const MOST = 5.5;

  test("with the text, for random nests on their own text with a stretch of it repeated", () => {
    const settings = fc.record({
      spaces: oneOf("exact", "loose"),
      purpose: oneOf("whole", "search", "search", "greedy"),
    });
    // Past the length up to which a failed text is tried again.
    const SIZE = 1200;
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
          const steps = stepsAt(SIZE);
          expect(stepsAt(4 * SIZE) / steps, unit).toBeLessThan(MOST);
          if (steps > 4 * SIZE) long++;
        },
      ),
      { numRuns: Math.ceil(numRuns / 10) },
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
    ["numbers or strings in an escape", fmt`${joined(".", t.urlEncoded(NUMBER_OR_STRING.f))}!`, "a1.5.b."],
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
    // A multiple of the memo's blocks, as the steps for one character depend on its place in a block.
    const count = 64 * Math.ceil(32 / unit.length);
    for (const spaces of ["exact", "loose"]) {
      for (const purpose of ["whole", "search"]) {
        const stepsAt = (size) => run(format, start + unit.repeat(size) + end, { spaces, purpose }).steps + 1;
        expect(growth(stepsAt, count), `${spaces} ${purpose}`).toBeLessThan(MOST);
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
