import fc from "fast-check";
import * as t from "typed-format";
import { bigInt, safeInt, scan, takeTill, takeWhile } from "typed-format/scan";
import { describe, expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { runs } from "../support/runs.js";
import { reads } from "./read.js";

const { d, f, field, fmt, fromBraces, fromPrintf, makeFormat, padLeft, padRight, s, same } = t;

describe("a field reads only its own digits", () => {
  reads([
    [fmt`${d}${s}`, "4c2", 4, "c2"],
    [fmt`${t.hex}${s}`, "Ffg", 255, "g"],
    [fmt`${t.bin}${s}`, "102", 2, "2"],
    [fmt`${t.commas}${s}`, "1,234,56", 1234, ",56"],
    [fmt`${f}${s}`, "3em", 3, "em"],
    [fmt`${f}${s}`, "3e2m", 300, "m"],
    [fmt`${t.fixed(1)}${t.hex}`, "3.0e2", 3, 0xe2],
    [fmt`${f} ${f} ${f}`, ".1 +2. -1E-2", 0.1, 2, -0.01],
    [fmt`${f}.`, "1.", 1],
    [fmt`${d}.${d}.${d}`, "1.20.3", 1, 20, 3],
    [fmt`${t.fixed(2)}${d}`, "1.2534", 1.25, 34],
  ]);
});

describe("integers stay exact", () => {
  reads([
    [fmt`${d} ${d}`, "9007199254740991 -9007199254740993", 2 ** 53 - 1, -(2n ** 53n) - 1n],
    [fmt`${bigInt} ${safeInt}`, "7 -0", 7n, 0],
    [t.base(36), "z".repeat(40), 36n ** 40n - 1n],
    [fmt`${t.sci} ${t.sci}`, "0.1 0.10000000000000000001", 0.1, "0.10000000000000000001"],
  ]);
});

describe("text", () => {
  reads([
    [fmt`${s}: ${s}`, "a:b: c: d", "a:b", "c: d"],
    [fmt`${s},${s}`, ",", "", ""],
    [fmt`${t.l}\n${s}`, "a\nb\nc", "a", "b\nc"],
    [fmt`${t.char}${t.char}`, "👩‍🚀n\u0303", "👩‍🚀", "n\u0303"],
    [fmt`${t.oneOf("a", "ab")}bc`, "abc", "a"],
    [fmt`${takeWhile((one) => one !== "🙂")}${takeTill((one) => one === "!")}!`, "a🙂b!", "a", "🙂b"],
    [fmt`${t.build} ${fromBraces("{}")}`, "1 true", "1", "true"],
  ]);
});

describe("padding", () => {
  reads([
    [fmt`${padRight(6, s)}${padLeft(4, d)}${padLeft(2, s)}`, "a b   1234 x", "a b", 1234, "x"],
    [fmt`${padRight(6, s)}${d}`, "猫猫  7", "猫猫", 7],
    [fmt`${padRight(8, s)} ${d}`, "Ann Lee  3", "Ann Lee", 3],
    [fmt`${padLeft(2, d)}|${padRight(2, s)}|`, "12345|too long|", 12345, "too long"],
    [fmt`${padLeft(3, d)}|${padRight(3, d)}|${t.center(3, d)}`, "      1|2      |    3    ", 1, 2, 3],
    [fromPrintf("%-2d %d"), "1      2", 1, 2],
    [fmt`${padRight(2, d)} ${s}`, "1    x", 1, "  x"],
    [fmt`${padLeft(3, t.maybe(d, ""))} ${d}`, "    7", undefined, 7],
    [fmt`${padRight(3, s)}\t${padRight(2, s)}\n`, "猫 \tab\n", "猫", "ab"],
    [fromPrintf("%04d%02d%02d"), "20240105", 2024, 1, 5],
  ]);
});

describe("where a value goes", () => {
  reads([
    [fromPrintf("%2$s %1$d"), "a 1", 1, "a"],
    [fromBraces("{:d} {p.x:d},{p.y:d} {v[0]} {v[1]}"), "0 1,2 a b", 0, { p: { x: 1, y: 2 }, v: ["a", "b"] }],
    [same`${field("a", field("b", d))} ${field("c", s)}`, "1 x", { a: { b: 1 }, c: "x" }],
    [same`${d}=${t.prefixHex}`, "255=0xff", 255],
    [fromBraces("{0:.1f} {0:.3f}"), "1.2 1.234", 1.234],
    [fromPrintf("%2$d × %1$s", { like: "%s %d" }), "3 × egg", "egg", 3],
  ]);

  test("a name from the format does not set a prototype", () => {
    const [record] = scan(t.fromTemplate("${__proto__}"), "x").values;
    expect(Object.getOwnPropertyDescriptor(record, "__proto__").value).toBe("x");
  });
});

describe("a failure says where and why", () => {
  test("in every member of its error", () => {
    expect(scan(fmt`a=${d}\r\nb=${d}`, "a=1\r\nb=oops\nmore")).toEqual({
      ok: false,
      error: {
        offset: 7,
        line: 2,
        column: 3,
        expected: "an integer",
        found: "oops",
        message: 'line 2, column 3: expected an integer, found "oops"',
      },
    });
  });

  test.each([
    [d, "", "column 1: expected an integer, found the end of the text"],
    [d, "12 ", 'column 3: expected the end of the text, found " "'],
    [t.u, "-1", "expected an integer without a sign"],
    [t.prefixHex, "ff", "expected a hex integer after 0x"],
    [t.ords, "111st", "expected an ordinal"],
    [safeInt, "9007199254740992", "expected an integer that a number holds exactly"],
    [f, ".", "expected a number"],
    [t.percent(0), "5", "expected a percentage"],
    [fmt`${s};`, "abc", 'column 4: expected ";", found the end'],
    [fmt`${t.l};`, "a\n;", 'column 2: expected ";"'],
    [t.oneOf("on", "off"), "no", 'expected "on" or "off"'],
    [fmt`${padLeft(4, d)}${d}`, "12", "expected a field of 4 columns"],
    [same`${d} ${d}`, "1 2", "column 3: expected 1 again"],
    [d, "x".repeat(1000), `found "${"x".repeat(20)}"`],
  ])("case %#", (format, text, words) => {
    expect(scan(format, text).error.message).toContain(words);
  });
});

describe("a specifier of the user's", () => {
  const flag = (read) => makeFormat((on) => (on ? "y" : "n"), { name: "flag", read });

  test("reads with its own function, and is named where that finds nothing", () => {
    const pair = fmt`${d}${flag((text, at) => ("yn".includes(text[at]) ? [text[at] === "y", at + 1] : undefined))}`;
    expect(scan(pair, "1n").values).toEqual([1, false]);
    expect(scan(pair, "1?").error).toMatchObject({ offset: 1, expected: "flag" });
  });

  test.each([[null], [[true]], [[true, -1]], [[true, 9]]])("may not give %j", (result) => {
    expectError(
      () =>
        scan(
          flag(() => result),
          "y",
        ),
      "argument",
      "flag: read must give",
    );
  });
});

test.each([
  [t.w, "w can't be read back"],
  [s.into((text) => text), "into"],
  [t.contramap(String, s), "contramap can't be read back: it was given no inverse"],
  [t.blockList(s), "blockList"],
  [t.list(t.w), "w can't be read back"],
  [t.plural("a", "b"), "no other hole does"],
  [t.variant("k", { 1: "a" }), 'the tag "1" could be a string, or a number'],
  [t.variant("k", { true: "a" }), "or a boolean"],
  [fmt`${t.unwords(s)}${d}`, "no text stands between it and d"],
  [fromPrintf("%r"), "%r"],
  [makeFormat(String), "no read function"],
  [fmt`${s}${d}`, "no text stands between it and d"],
  [fromPrintf("%*d"), "%*d"],
  [fromPrintf("%2$d"), "argument 1"],
  [fromBraces("{!r}"), "{!r}"],
  [fromBraces("{0} {0.a}"), "both whole and by its keys"],
  [padRight(4, d, "0"), "can't be told from the number"],
  [fromPrintf("%s", { like: "%d" }), "changes a value"],
])("format %# is unreadable, and the part is named", (format, words) => {
  expectError(() => scan(format, ""), "unreadable", words);
});

test("refuses what is no format or no text, and so do the specifiers", () => {
  expectError(() => scan("%d", "1"), "argument", "scan takes a format");
  expectError(() => scan(d, 1), "argument", "scan takes a string");
  expectError(() => takeWhile(/a/), "argument", "takeWhile takes a function");
  expectError(() => takeTill(), "argument", "takeTill takes a function");
  expectError(() => safeInt.render(2 ** 53), "argument", "a safe integer");
  expectError(() => bigInt.render(1), "argument", "a bigint");
});

test("the fast paths for everyday numbers agree with the full readers", () => {
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom(..."0123456789012345..--+eEx "), maxLength: 20 }),
    fc.tuple(fc.double({ min: -1e9, max: 1e9 }), fc.nat(12)).map(([value, places]) => value.toFixed(places)),
  );
  // A separator takes a field off the fast path, and this one is in no text.
  const pairs = [
    [d, t.groupInt(3, "'")],
    [t.fixed(3), t.fixed(3, { group: "'" })],
  ];
  fc.assert(
    fc.property(text, fc.constantFrom("", ".", "x", "e1"), (input, next) => {
      for (const [fast, full] of pairs) {
        expect(scan(fmt`${fast}${next}`, input + next)).toEqual(scan(fmt`${full}${next}`, input + next));
      }
    }),
    { numRuns: runs(2000) },
  );
});

test("scan can be bound and mapped", () => {
  expect(["1", "2"].map(scan.bind(null, d)).map(({ values }) => values)).toEqual([[1], [2]]);
});
