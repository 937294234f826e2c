// Where a number or a span of time ends, if what follows looks like more of it.
import * as t from "typed-format";
import { safeInt } from "typed-format/scan";
import { clock, duration } from "typed-format/time";
import { describe } from "vitest";
import { finds, reads, readsBack, refuses } from "./read.js";

const { commas, csvField, d, f, field, fixed, fmt, joined, oneOf, quoted, s, tupled, x, zeroPad } = t;
const TWO_WAYS = "can be read in two ways";
const grouped = joined(",", commas);

describe("a float leaves a point, an e or further places to what follows", () => {
  readsBack([
    [fmt`${fixed(1)}e${d}`, 1.5, 3],
    [fmt`${fixed(1)}e${s}`, 1.5, "3e4"],
    [fmt`${fixed(0)}.${s}`, 1, "5.6"],
    [fmt`${fixed(2)}${s}`, 1.25, "34"],
    [fmt`${fixed(2)}0${s}`, 1.25, "0x"],
  ]);
});

describe("a float writes a digit before its point, so it shares that with an integer before it", () => {
  reads([
    [fmt`${d}${f}`, "1.5", 1, 0.5],
    [fmt`${d}${t.maybe(f, "")}${s}`, "12.a", 12, undefined, ".a"],
    [fmt`${d}${t.maybe(f, "")}${s}`, "12:5", 12, undefined, ":5"],
    [fmt`${d}${t.char}${s}`, "12.5", 12, ".", "5"],
  ]);
  refuses([[fmt`${d}${f}`, "12.5", TWO_WAYS]]);
});

describe("right before a field, a span reads first as it is written, and then in its other spellings", () => {
  const ago = fmt`${duration}${oneOf("ago", "!")}`;
  reads([
    [fmt`${duration}${s}`, "1h30m", 3_600_000, "30m"],
    [fmt`${duration}30m${s}`, "1h30m", 3_600_000, ""],
    [fmt`${clock}${d}`, "00:00:0512", 5000, 12],
    [ago, "1h30m!", 5_400_000, "!"],
    [ago, "1.5h!", 5_400_000, "!"],
    [ago, "1m 30sago", 90_000, "ago"],
  ]);
});

describe("a letter after a further unit makes another word, unless it is the format's own", () => {
  reads([
    [fmt`${duration} ${s}`, "2m 3seats", 120_000, "3seats"],
    [fmt`${duration}ago`, "1m 30sago", 90_000],
  ]);
});

describe("under loose spaces, any blanks may stand between the amounts of a span", () => {
  reads([[duration, "1m \t 30s", 90_000]], "loose");
});

describe("digits are given back", () => {
  describe("though all of them together are no value of the field", () => {
    readsBack([
      [fmt`${safeInt}${zeroPad(9, d)}`, 1_700_000_000_123, 456],
      [fmt`${commas}${zeroPad(2, d)}`, 1234, 56],
    ]);
  });

  describe("to fixed text and widths of any length", () => {
    readsBack([
      [fmt`${d}${"0".repeat(100)}`, 7],
      [fmt`${d}${zeroPad(100, d)}`, 7, 8],
      [fmt`${commas}${",000".repeat(30)}`, 7],
    ]);
  });

  describe("to a padding only if they fill it", () => {
    refuses([
      [fmt`${d}${zeroPad(3, d)}-items`, "12-items", "expected an integer"],
      [fmt`${d}${zeroPad(3, d)}`, "123", "column 4: expected an integer"],
    ]);
    reads([[fmt`${d}${t.padLeft(4, d)} items`, "12 3 items", 12, 3]]);
  });

  describe("and a padding that they did not fill is tried again after another case", () => {
    const either = t.variant("k", { any: field("v", d), one: "1" });
    reads([[fmt`${either}${t.padLeft(3, d)}-items`, "12-items", { k: "one" }, 2]]);
  });

  describe("to a number with a prefix, which shows where that starts", () => {
    readsBack([[fmt`${d}${t.prefixHex}`, 120, 255]]);
  });
});

describe("in a list, a separator inside a number makes two readings only before what could be an item", () => {
  reads([
    [grouped, "1,000", [1000]],
    [grouped, "1,034,5", [1034, 5]],
    [joined(",", fixed(2, { group: "," })), "1,234.50,6.00", [1234.5, 6]],
    [fmt`${grouped},${d}`, "1,234", [1], 234],
    [fmt`${grouped}${zeroPad(2, d)}`, "1,2345", [1, 23], 45],
  ]);
  refuses([
    [grouped, "-1,234", TWO_WAYS],
    [grouped, "001,234", TWO_WAYS],
    [grouped, "+1,234", TWO_WAYS],
    [grouped, `1${",234".repeat(40)}`, TWO_WAYS],
    [joined(",", tupled(fmt`${zeroPad(3, d)}:${commas}`)), "001:2,003:4", TWO_WAYS],
    [fmt`${grouped}0`, "1,2340", TWO_WAYS],
    [fmt`${grouped}0`, "1,0340", TWO_WAYS],
  ]);
  refuses([[t.unwords(duration), "1h   2m", TWO_WAYS]], "loose");
});

describe("two numbers of free width can't share a run of digits, however it is spelt", () => {
  refuses([
    [fmt`${d}${d}`, "0012", TWO_WAYS],
    [fmt`${x}${x}`, "ABC", TWO_WAYS],
    [fmt`${d}${d}`, "9".repeat(200), TWO_WAYS],
    [fmt`${d}${zeroPad(2, d)}${d}`, "12345", TWO_WAYS],
  ]);
  readsBack([[fmt`${d}${zeroPad(2, d)}${d}`, 12, 34, -5]]);
  refuses([[fmt`${fixed(2)}${d}`, "1.25", "column 5: expected an integer"]]);
});

describe("two readings are reported at the first value that has them, or at its escaped field", () => {
  const twice = joined(";", grouped);
  refuses([
    [twice, "1,234;5,678", 'column 1: expected a text with one reading, found "1,234;5,678"'],
    [twice, "1;2,345;6,789", "column 3: "],
    [fmt`n = ${quoted(fmt`\t${grouped}`)}`, 'n = "\\t1,234"', "column 5: expected a text with one"],
    [quoted(fmt`\t${grouped}`), '"\\t1,234"', "column 1: expected a text with one"],
  ]);
  finds([[grouped, "1,234 5", [5]]]);
});

describe("two readings in a case that fails later do not count", () => {
  const either = t.variant("k", {
    numbers: fmt`${field("v", csvField(grouped))}!`,
    text: fmt`${field("v", csvField(s))}?`,
  });
  reads([[either, '"1,234"?', { k: "text", v: "1,234" }]]);
});

describe("a number looks about 64 characters back, and no further", () => {
  const split = fmt`${d}5${s}`;
  reads([
    [split, `15${"1".repeat(50)}`, 1, "1".repeat(50)],
    [grouped, `1,234${",000".repeat(30)}`, [1234n * 1000n ** 30n]],
  ]);
  refuses([
    [split, `15${"1".repeat(200)}`, 'expected "5"'],
    [grouped, `1,234${",000".repeat(10)}`, TWO_WAYS],
  ]);
});
