// The rule for breaking beside a wide character, against the package linebreak, which implements UAX #14.
import { LineBreaker } from "linebreak";
import { s, widthOf, wrap } from "typed-format";
import { expect, test } from "vitest";
import { canBreakBetween } from "../../src/text/breaks.ts";

const breaksOf = (text) => Array.from(new LineBreaker(text), ({ position }) => position);
const mayBreak = (left, right) => breaksOf(left + right).includes(left.length);

const signs = [];
for (let point = 0x21; point < 0x20000; point++) {
  const character = String.fromCodePoint(point);
  if (/[\p{P}\p{S}\p{Lm}\p{sc=Hira}\p{sc=Kana}〼]/u.test(character)) signs.push(character);
}

// The classes are told apart by what they do. Only closing punctuation holds on across a space.
const holdsAcrossSpace = (sign) => !mayBreak("東 ", sign);
const isNonStarter = (sign) => !holdsAcrossSpace(sign) && !mayBreak("） ", sign);
const isPostfix = (sign) =>
  sign !== "-" &&
  !mayBreak("東", sign) &&
  mayBreak(sign, "東") &&
  !mayBreak(sign, "a") &&
  !mayBreak(sign, "1");
const isPrefix = (sign) =>
  mayBreak("東", sign) && !mayBreak(sign, "東") && !mayBreak("1", sign) && mayBreak(sign, "$");
const allowedBefore = (sign) => canBreakBetween("東", sign, true);
const allowedAfter = (sign) => canBreakBetween(sign, "東", true);

test("no line starts with a non-starter, a small kana, an ellipsis or a postfix", () => {
  const held = signs.filter((sign) => isNonStarter(sign) || (isPostfix(sign) && !holdsAcrossSpace(sign)));
  expect(held).toEqual(expect.arrayContaining([..."ー々・ょッ％℃"]));
  expect([...held, ..."…‥⋯︙"].filter(allowedBefore)).toEqual([]);
});

test("no line ends with a prefix", () => {
  const held = signs.filter((sign) => isPrefix(sign) && mayBreak(`${sign} `, "東"));
  expect(held).toEqual(expect.arrayContaining([..."￥$€№+"]));
  expect(held.filter(allowedAfter)).toEqual([]);
});

test("no break is refused that the standard allows, but beside a quotation mark", () => {
  const others = signs.filter((sign) => !/[\p{Pi}\p{Pf}]/u.test(sign));
  expect(others.filter((sign) => !allowedBefore(sign) && mayBreak("東", sign))).toEqual([]);
  expect(others.filter((sign) => !allowedAfter(sign) && mayBreak(sign, "東"))).toEqual([]);
});

test("a Japanese text is filled as by the standard's breaks, at each width", () => {
  const text =
    "サーバーの使用率が９５％を超えました…「キャッシュ・データ」を時々消すと、月々￥３００ほど安くなります。";
  const words = breaksOf(text).map((end, at, ends) => text.slice(ends[at - 1] ?? 0, end));
  for (let width = 8; width <= 40; width++) {
    const lines = [""];
    for (const word of words) {
      if (widthOf(lines.at(-1) + word) > width) lines.push("");
      lines[lines.length - 1] += word;
    }
    expect(wrap(width, s).render(text).split("\n")).toEqual(lines);
  }
});
