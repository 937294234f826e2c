// Strings that hold the text which follows them: `quoted` and `greedy`.
import fc from "fast-check";
import * as t from "typed-format";
import { greedy, safeInt, scan } from "typed-format/scan";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { runs } from "../support/runs.js";
import { finds, firsts, read, reads, readsBack, refuses } from "./read.js";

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
      { numRuns: runs(500) },
    );
    expect(matched).toBeGreaterThan(runs(100));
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

describe("what fails in a text with escapes is reported at the start of its field", () => {
  refuses([
    [fmt`n=${quoted(d)}`, 'n="\\t1"', "column 3: expected an integer, found"],
    [fmt`n=${quoted(s)}`, 'n="a\\qb"', "column 3: expected a string whose escapes are those of JSON"],
    [fmt`n=${t.urlEncoded(d)}`, "n=1%41", "column 3: expected the end of the field, found"],
    [fmt`n=${t.csvField(s)}`, 'n=a"b', "column 3: expected a field that starts with a quote"],
  ]);
});

describe("what fails in a text without escapes is reported where it stands, however long that is", () => {
  const line = fmt`${quoted(fmt`${s}=${d}`)}${s}`;
  refuses([
    [line, '"a=x"\\', "column 4: expected an integer"],
    [line, `"${"a".repeat(100)}=x"\\`, "column 103: expected an integer"],
  ]);
});

describe("escapes are undone in a text of any length", () => {
  const long = "a".repeat(2000);
  readsBack([
    [quoted(s), `${long}\n`],
    [t.csvField(s), `${long}"`],
    [t.urlEncoded(s), `${long} `],
  ]);
});

describe("a search tries an escaped text that failed from its next start", () => {
  finds([
    [fmt`${t.urlEncoded(d)}!`, "a%31!", 1],
    [fmt`${t.urlEncoded(d)}!`, `${"%41".repeat(400)}x!`],
    [fmt`1${t.urlEncoded(d)}`, "%41".repeat(400)],
  ]);
});

describe("blanks may end an escaped number only under loose spaces", () => {
  reads([[quoted(d), '" 1 "', 1]], "loose");
  refuses([[quoted(d), '"1 "', "column 3: expected the end of the field"]]);
});

describe("a bare field may be empty at the start of the text", () => {
  reads([[fmt`${t.csvField(s)},${d}`, ",1", "", 1]]);
});

describe("a field that was read and given up leaves nothing behind", () => {
  reads([
    [fmt`${greedy} ${quoted(t.padRight(2, d))} ${s}`, 'a "1 " b "3 "', "a", 1, 'b "3 "'],
    [fmt`${greedy},${t.csvField(same`${d}=${d}`)},${s}`, "a,1=1,2=2", "a", 1, "2=2"],
    [fmt`${greedy} ${t.padRight(2, d)}${d};${s}`, "a 1 2;b 3 4", "a", 1, 2, "b 3 4"],
  ]);
});

describe("digits that were given back ask nothing of a later text with escapes", () => {
  const line = fmt`${d}${t.zeroPad(2, d)}${quoted(fmt`\t${d}${t.padLeft(3, d)}`)}`;
  reads([[line, '12345"\\t1 2"', 123, 45, 1, 2]]);
});

describe("what stands before a match has no say inside its escaped text", () => {
  finds([[quoted(fmt`\t${d}`), '1"\\t2"', 2]]);
});

describe("what Go's slog writes", () => {
  reads([
    [fmt`path=${quoted(s, { quote: "needed" })} a=${d}`, "path=C:\\tmp\\new a=1", "C:\\tmp\\new", 1],
    [quoted(s), '"\\a\\v\\x00\\u00a0\\U0001f600\\U0010FFFF"', "\x07\v\0\u00a0😀\u{10ffff}"],
  ]);
  refuses([
    [quoted(s), '"\\U00110000"', "whose escapes"],
    [quoted(s), '"\\U1f600"', "whose escapes"],
  ]);
});
