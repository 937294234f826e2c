// Texts in which it is not plain where one value ends and the next begins.
import * as t from "typed-format";
import { scanAll, takeWhile } from "typed-format/scan";
import { duration, fromStrftime } from "typed-format/time";
import { describe, expect, test } from "vitest";
import { firsts, read } from "./read.js";

const { commas, csvField, d, field, fixed, fmt, joined, padLeft, s, same, x, zeroPad } = t;
const at = (text) => new Date(`${text}Z`);

describe("a text with two readings fails", () => {
  test.each([
    ["1,234", joined(",", commas)],
    ["7,1,234", joined(",", commas)],
    ["1h 2m", t.unwords(duration)],
    ["1,234,567", fmt`${commas},${commas}`],
    ["123", fmt`${d}${d}`],
    ["123", joined("", d)],
    ["123.50", fmt`${d}${fixed(2)}`],
    ["111", fromStrftime("%-m%-d")],
    ["123", fromStrftime("%-H%-M")],
    ['"1,234"', csvField(joined(",", commas))],
  ])("%s", (text, f) => expect(read(f, text)).toContain("can be read in two ways"));

  test("at the value that is in doubt", () => {
    expect(read(joined(",", commas), "7,22,1,234")).toMatch(/^line 1, column 6: /);
  });

  test("and scanAll passes over it", () => {
    expect(firsts(fmt`[${joined(",", commas)}]`, "[1,234] [1,23]")).toEqual([[1, 23]]);
  });
});

describe("one reading is no fault", () => {
  test.each([
    ["1,22,3", joined(",", commas), [[1, 22, 3]]],
    ["1,234, 567", joined(", ", commas), [[1234, 567]]],
    ["1,234", fmt`${commas},${commas}`, [1, 234]],
    ["2m 1h", t.unwords(duration), [[120_000, 3_600_000]]],
    ["1-2", fmt`${d}${d}`, [1, -2]],
    ["1.2534", fmt`${fixed(2)}${d}`, [1.25, 34]],
    ["1203", joined("", zeroPad(2, d)), [[12, 3]]],
    ["20247", fmt`${fromStrftime("%Y")}${d}`, [at("2024-01-01T00:00"), 7]],
    ["411", fromStrftime("%-m%-d"), [at("1970-04-11T00:00")]],
    ["131", fromStrftime("%-m%-d"), [at("1970-01-31T00:00")]],
  ])("%s", (text, f, values) => expect(read(f, text)).toEqual(values));

  test("a shorter reading that leads nowhere leaves an item's check of repeated values as it was", () => {
    expect(read(joined(",", same`${d}=${commas}`), "1234=1,234,5=5")).toEqual([[1234, 5]]);
    expect(read(joined("0", same`${fixed(1)}:${t.expt(3)}`), "2.0:2.000e00")).toEqual([[2]]);
  });
});

describe("a run of digits gives back the fewest that what follows needs", () => {
  test.each([
    ["ffdeg", fmt`${x}deg`, [255]],
    ["1000", fmt`${d}0`, [100]],
    ["120003", fmt`${d}00${s}`, [120, "3"]],
    ["1234", fmt`${d}${zeroPad(2, d)}`, [12, 34]],
    ["720240301", fmt`${d}${fromStrftime("%Y%m%d")}`, [7, at("2024-03-01T00:00")]],
    ["1700000000123", fromStrftime("%s%L"), [new Date(1_700_000_000_123)]],
    ["1700000000123456789", fromStrftime("%s%N"), [new Date(1_700_000_000_123)]],
    ["905PM", fromStrftime("%-I%M%p"), [at("1970-01-01T21:05")]],
  ])("%s", (text, f, values) => expect(read(f, text)).toEqual(values));

  test("and none where the rest matches as it is", () => {
    expect(read(fmt`${d}${padLeft(2, d)}`, "123 4")).toEqual([123, 4]);
  });

  test("but keeps one", () => expect(read(fmt`${d}00`, "00")).toContain('expected "00"'));
});

test("of two spellings, the one that the format writes wins", () => {
  const letters = takeWhile((one) => one >= "a");
  const march = at("1970-03-01T00:00");
  expect(read(fmt`${fromStrftime("%b")}${letters}`, "March")).toEqual([march, "ch"]);
  expect(read(fmt`${fromStrftime("%B")}${letters}`, "March")).toEqual([march, ""]);
  expect(read(fromStrftime("%d%bT%H"), "05SepT10")).toEqual([at("1970-09-05T10:00")]);
});

test("under loose spaces, the blanks that end a literal may be missing at the end of the text", () => {
  expect(read(fmt`${s}: ${s}`, "app:", "loose")).toEqual(["app", ""]);
  expect(read(fmt`${s}: ${s}`, "app:up", "loose")).toContain('expected ": "');
  expect(read(fmt`${s}: ${s}`, "app:")).toContain('expected ": "');
});

test("a list of padded items reads them, though a blank follows the list", () => {
  expect(read(fmt`${t.unlines(padLeft(3, d))} ${s}`, "  1\n  2\n abc")).toEqual([[1, 2], "abc"]);
});

test("a part that failed at one place is tried at the next", () => {
  expect(firsts(fmt`${csvField(d)}!`, "a 12!")).toEqual([12]);
  const either = t.variant("k", { n: fmt`${field("v", csvField(d))}~`, h: fmt`${field("v", x)}^` });
  expect(read(joined("@", either), "2fa^@32~")).toEqual([
    [
      { k: "h", v: 762 },
      { k: "n", v: 32 },
    ],
  ]);
});

test("in a search, a field's padding may be wider than was due", () => {
  expect([...scanAll(csvField(padLeft(2, d)), "     1")]).toEqual([{ values: [1], offset: 0 }]);
  const zeros = csvField(t.center(0, t.maybe(t.oneOf("on"), "-"), "0"));
  expect([...scanAll(zeros, " on")]).toEqual([{ values: ["on"], offset: 0 }]);
});

describe("where a match of scanAll may start", () => {
  const kilos = fmt`${d} kg`;
  test.each([
    ["19.05 kg", kilos, []],
    ["1,250 kg", kilos, []],
    ["1.2.3 kg", fmt`${t.f} kg`, []],
    ["x7 kg, 3 kg", kilos, [7, 3]],
    ["1,25 kg 1,2500 kg 1234,567 kg", kilos, [25, 2500, 567]],
    ["1.2.3 10,200", d, [1, 2, 3, 10, 200]],
    ["v1.2.3!", fmt`${d}.${d}!`, [2]],
    ["backup-2023-05-06", fromStrftime("%F"), [at("2023-05-06T00:00")]],
    ["id-100 -5", fromStrftime("%s"), [new Date(100_000), new Date(-5000)]],
    ["grammar 3, OMAR 5", fromStrftime("%b %-d"), []],
    ["onMar 3, 月Mar 4", fromStrftime("%b %-d"), [at("1970-03-03T00:00"), at("1970-03-04T00:00")]],
    ["salmon 1970-01-05", fromStrftime("%a %F"), []],
    ["took 1h30m, then 1.5s", duration, [5_400_000, 1500]],
    ["ab\ncd", t.padRight(4, t.fromTemplate("${b}\n${a}")), [{ b: "ab", a: "cd" }]],
  ])("%j", (text, f, values) => expect(firsts(f, text)).toEqual(values));
});
