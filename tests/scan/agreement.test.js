// How values are put together, and what must agree for that.
import * as t from "typed-format";
import { dateDash, fromStrftime, hms } from "typed-format/time";
import { describe, expect, test } from "vitest";
import { finds, read, reads, readsBack, refuses } from "./read.js";

const { bytes, d, field, fmt, fromBraces, list, s, same, variant } = t;

describe("a key that a case shares with the rest of its record must agree", () => {
  const twice = (inner) => same`${field("v", inner)} ${variant("k", { a: field("v", inner) })}`;
  const DISAGREES = "expected a case that agrees with the rest of the text";
  readsBack([
    [twice(dateDash), { k: "a", v: new Date(0) }],
    [twice(list(d)), { k: "a", v: [1, 2] }],
    [twice(field("x", d)), { k: "a", v: { x: 1 } }],
  ]);
  refuses([
    [twice(d), "1 2", `column 3: ${DISAGREES}`],
    [twice(dateDash), "1970-01-01 1970-01-02", DISAGREES],
    [twice(list(d)), "[1, 2] [1, 3]", DISAGREES],
    [twice(list(d)), "[1] [1, 2]", DISAGREES],
    [twice(list(d)), "[1, 2] [1]", DISAGREES],
    [twice(t.maybe(list(d), "-")), "[] -", DISAGREES],
    [twice(t.maybe(list(d), "-")), "- []", DISAGREES],
    [field("outer", twice(d)), "1 2", DISAGREES],
    [same`${field("outer", twice(d))} ${variant("tag", { b: "b" })}`, "1 2 b", DISAGREES],
  ]);

  test("and the keys of both make one plain record", () => {
    const point = same`${field("p", field("x", d))} ${variant("k", { a: field("p", field("y", d)) })}`;
    const [record] = read(point, "1 2");
    expect(record).toEqual({ k: "a", p: { x: 1, y: 2 } });
    expect(Object.getOwnPropertyDescriptors(record.p)).toEqual(
      Object.getOwnPropertyDescriptors({ x: 1, y: 2 }),
    );
  });
});

describe("a case that shows its tag must show its own", () => {
  const tagged = variant("k", { a: fmt`<${field("k", s)}>` });
  reads([[tagged, "<a>", { k: "a" }]]);
  refuses([[tagged, "<b>", 'column 2: expected the tag "a"']]);
});

describe("a repeated value", () => {
  describe("agrees without the blanks at its ends", () => {
    reads([[same`${t.padRight(4, s)}|${s}`, "a   |a ", "a "]]);
  });

  describe("that differs is reported where it does, or at its escaped field", () => {
    refuses([
      [
        same`${t.joined(",", d)} ${t.joined(",", d)}`,
        "1,2 1,3",
        "column 5: expected the same value as before",
      ],
      [fmt`n = ${t.quoted(same`${d}\t${d}`)}`, 'n = "1\\t2"', "column 5: expected 1 again"],
    ]);
  });

  describe("that differs lets a search go on inside it", () => {
    const far = " ".repeat(2000);
    finds([
      [same`${s}=${s};`, "xab=ab;", "ab"],
      [fmt`<${same`${s}=${s};`}`, `${far}<x<ab=ab;`, "ab"],
    ]);
  });
});

describe("pieces of a date take the year from the one that was given it", () => {
  const day = fromStrftime("%b %e", { year: 2024 });
  readsBack([
    [same`${hms} ${day}`, new Date("2024-02-29T01:02:03Z")],
    [same`${day} ${hms}`, new Date("2024-02-29T01:02:03Z")],
  ]);
});

describe("each value goes to its own place", () => {
  readsBack([
    [t.fromPrintf("%1$s %3$s %2$s"), "a", "b", "c"],
    [fromBraces("{p[0]} {p[2]}"), { p: { 0: "a", 2: "c" } }],
    [t.maybe(fromBraces("{x} {y}"), "-"), { x: "a", y: "b" }],
  ]);
});

describe("bytes are a finite whole number, and never minus zero", () => {
  reads([
    [bytes(), "-0.2B", 0],
    [bytes(), "-1.6B", -2],
  ]);
  refuses([[fmt`n=${bytes()}`, "n=1e308GB", "column 3: expected a finite count of bytes"]]);
});
