// What a failure says: the hint where there is one, and what can't be seen.
import * as t from "typed-format";
import { scan } from "typed-format/scan";
import { dateDash, fromStrftime, hms } from "typed-format/time";
import { expect, test } from "vitest";
import { expectError } from "../support/errors.js";
import { read } from "./read.js";

const { d, fmt, s } = t;

test.each([
  ["01:02:03.123456", fromStrftime("%T.%L"), "%f reads a fraction of any length"],
  ["01:02:03.1", fromStrftime("%T.%L"), "%f reads a fraction of any length"],
  ["01:02:03.5Z", fromStrftime("%TZ"), "%.f or .%f after the seconds"],
  ["09:05 PM", fromStrftime("%H:%M %p"), "write %I beside %p"],
  ["2024-07-01 02:05 CEST", fromStrftime("%F %R %Z"), "set timeZone"],
  ["Red Mage 12", fmt`${s} ${d}`, "greedy in its place"],
  ["1   2", fmt`${d} ${d}`, 'set spaces to "loose"'],
  ["2024-03-01 01:02:03", t.same`${dateDash} ${t.maybe(hms)}`, "pieces of a date add up only"],
])("%s names its hint", (text, f, hint) => expect(read(f, text)).toContain(hint));

test("a hint that would not help is not named", () => {
  expect(read(fmt`${s} ${d}`, "Red Mage")).toBe('line 1, column 5: expected an integer, found "Mage"');
  expect(read(hms, "01:02:03.")).toBe('line 1, column 9: expected the end of the text, found "."');
});

test("a name that %Z does not know is not put down to the timeZone", () => {
  const message = read(fromStrftime("%R %Z", { timeZone: "Asia/Tokyo" }), "09:00 JST");
  expect(message).toContain('%Z does not know that name, so write "JST" in the pattern in place of %Z');
  expect(message).not.toContain("timeZone");
});

test("a long text is not read again to find a hint", () => {
  const hinted = (count) => read(fmt`${s} ${d}`, `${"a ".repeat(count)}1`).includes("greedy");
  expect([hinted(4000), hinted(6000)]).toEqual([true, false]);
});

test("a point after the seconds may be the format's own, or a string's", () => {
  expect(read(fmt`${hms}.${d}`, "00:00:03.5")).toEqual([new Date(3000), 5]);
  expect(read(fmt`${hms}${s}`, "00:00:03.5")).toEqual([new Date(3000), ".5"]);
});

test.each([
  ["\u00a0", "\\u00a0"],
  ["\u202f", "\\u202f"],
  ["\u200b", "\\u200b"],
  ["\ufeff", "\\ufeff"],
  ["\x1b", "\\u001b"],
  ["\u{e0001}", "\\udb40\\udc01"],
  ["👩‍🚀 é", "👩‍🚀 é"],
])("%j is shown as %s", (character, shown) => {
  expect(read(d, `1${character}`)).toContain(`found "${shown}"`);
  expect(read(t.lit(character), "x")).toContain(`expected "${shown}"`);
  expect(scan(d, `1${character}`).error.found).toBe(character);
});

test.each([
  ["wrap", t.wrap(5, s)],
  ["printable", t.printable(s)],
  ["hang", t.hang(2, "- ", s)],
  ["dedent", t.dedent`\n  a ${s}\n`],
  ["escapingTag", t.escapingTag(t.htmlEscaped(s))`<b>${s}</b>`],
  ["table", t.table([{ header: "n", cell: t.field("n", d) }])],
])("%s is refused at any depth, with what to do", (name, f) => {
  for (const nest of [f, t.quoted(t.list(t.maybe(f)))])
    expectError(
      () => scan(nest, ""),
      "unreadable",
      `${name} can't be read back: it only writes; in its place`,
    );
});
