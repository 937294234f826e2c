// Strings that hold the text which follows them: `quoted` and `greedy`.
import fc from "fast-check";
import * as t from "typed-format";
import { greedy, safeInt, scan } from "typed-format/scan";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { firsts, read } from "./read.js";

const { d, fmt, joined, quoted, s, same, tupled } = t;
const needed = quoted(s, { quote: "needed" });

describe("quoted", () => {
  test("reads any string back, in a list and inside itself", () => {
    const unit = fc.oneof(fc.constantFrom(...' "\\=\nx\ud800\u2028\x7f'), fc.string({ unit: "binary" }));
    const formats = [quoted(s), needed, quoted(needed), t.csvField(quoted(s))].map((f) => t.unwords(f));
    fc.assert(
      fc.property(fc.array(fc.string({ unit, maxLength: 4 }), { maxLength: 3 }), (texts) => {
        for (const f of formats) expect(read(f, f.render(texts))).toEqual([texts]);
      }),
    );
  });

  test.each([
    [String.raw`"\"a\" \\ \/ \t \u00e9"`, '"a" \\ / \t é'],
    [String.raw`"\xc3\xa9 \xF0\x9F\x99\x82"`, "é 🙂"],
    [String.raw`"\xe9\x22 \xc3"`, 'é" Ã'],
  ])("%s", (text, value) => expect(read(quoted(s), text)).toEqual([value]));

  test.each([
    ["a", "column 1: expected a string in quotes"],
    ['"a', "column 3: expected a closing quote"],
    ['"a\nb"', "column 3: expected a closing quote"],
    [String.raw`"\q"`, "expected a string whose escapes are those of JSON"],
  ])("refuses %j", (text, words) => expect(read(quoted(s), text)).toContain(words));

  test("gives its text to the format inside", () => {
    expect(read(fmt`${quoted(fmt`${s} ${d}`)}${d}`, '"a\\tb 1"2')).toEqual(["a\tb", 1, 2]);
    expect(read(quoted(d), '"x"')).toContain("expected an integer");
  });

  test("bare, it ends at the next text, or at a character that needs quotes", () => {
    expect(read(fmt`${needed};${needed}`, 'a;"b;c"')).toEqual(["a", "b;c"]);
    expect(read(needed, "a=b")).toContain("column 2: expected the end of the text");
    expect(firsts(fmt`user=${needed}`, 'user=ann at=1 user="b c"')).toEqual(["ann", "b c"]);
  });

  test("keeps its blanks under loose spaces", () => {
    expect(read(fmt`${quoted(s)} ${d}`, ' " a  b "   1', "loose")).toEqual([" a  b ", 1]);
  });
});

describe("greedy", () => {
  test("writes as s", () => {
    expect(greedy.render("a b")).toBe("a b");
    expectError(() => greedy.render(1), "argument", "greedy takes a string");
  });

  test("reads as (.*) does in a regular expression", () => {
    const f = fmt`${greedy} ${greedy}:${safeInt}`;
    let matched = 0;
    const texts = fc.string({ unit: fc.constantFrom(..."aa   ::1"), maxLength: 12, size: "max" });
    fc.assert(
      fc.property(texts, fc.constantFrom("", ":1"), (start, end) => {
        const [all, one, other, number] = /^(.*) (.*):(\d+)$/.exec(start + end) ?? [];
        expect(scan(f, start + end).values).toEqual(all && [one, other, Number(number)]);
        if (all) matched++;
      }),
      { numRuns: 500 },
    );
    expect(matched).toBeGreaterThan(100);
  });

  test("stays in its line", () => {
    expect(read(fmt`${greedy} ${s}`, "a b\nc d")).toEqual(["a", "b\nc d"]);
    expect(firsts(fmt`${greedy} ${d}`, "Red Mage 12\nMonk 3")).toEqual(["Red Mage", "Monk"]);
  });

  test("looks no further than the end of its item", () => {
    const items = joined(";", tupled(fmt`${greedy} ${d}`));
    expect(read(fmt`${items}\n${d}`, "a b 1\n2")).toEqual([[["a b", 1]], 2]);
    expect(read(fmt`${items};x 2!`, "a 1;x 2;x 2!")).toEqual([[["a 1;x", 2]]]);
    expect(scan(fmt`${items};x 2;y`, "a 1;x 2;y").ok).toBe(false);
  });

  test("matches by the text alone: repeated values and inverse come afterwards, once", () => {
    expect(read(same`${greedy}-${greedy}`, "a-b-a-b")).toContain('expected "a-b-a" again');
    const seen = [];
    const noted = t.contramap((text) => text, greedy, { inverse: (text) => seen.push(text) && text });
    expect(read(fmt`${noted} ${d} ${s}!`, "a 1 b c d!")).toEqual(["a", 1, "b c d"]);
    expect(seen).toEqual(["a"]);
  });

  test("leaves padding and loose blanks out", () => {
    expect(read(fmt`${t.padRight(10, greedy)} ${d}`, "Red Mage   12")).toEqual(["Red Mage", 12]);
    expect(read(fmt`${greedy} ${d}`, " Red  Mage   12 ", "loose")).toEqual(["Red  Mage", 12]);
  });

  test("needs text before the next field", () => {
    expectError(() => scan(fmt`${greedy}${d}`, "a1"), "unreadable", "no text stands between it and d");
  });
});
