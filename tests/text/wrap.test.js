import fc from "fast-check";
import { fmt, padLeft, s, unlines, widthOf, wrap } from "typed-format";
import { describe, expect, test } from "vitest";
import { ANSI, withoutAnsi } from "../../src/text/escapes.ts";
import { oneOf } from "../support/arbitraries.js";
import { expectError } from "../support/errors.js";
import { ESCAPES, GRAPHEMES } from "./samples.js";

const fill = (width, text) => wrap(width, s).render(text);
const graphemesOf = (text) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

test.each([
  ["a word that just fits", 5, "ab cd ef", "ab cd\nef"],
  ["all the spaces at a break go, and the others stay", 6, "a  b    cd", "a  b\ncd"],
  ["line breaks of every kind stay", 2, "a b\r\n\nc\rd\n", "a\nb\r\n\nc\rd\n"],
  ["further lines are not indented", 5, "  ab cd ef", "  ab\ncd ef"],
  ["spaces at the end stay only if they fit", 3, "ab \nab  \nabc ", "ab \nab\nabc"],
  ["a long word starts a line, and the next follows it", 4, "a bcdefg h", "a\nbcde\nfg h"],
  ["a long first word follows its indentation", 4, "  abcdefg", "  ab\ncdef\ng"],
  ["a word that fits a line is kept whole", 4, "  abc", "  \nabc"],
  ["indentation is no wider than the line", 2, "    a\n    ", "  \na\n  "],
  ["a hyphen is no place to break", 4, "a b-cd", "a\nb-cd"],
  ["a tab reaches to the next multiple of eight", 10, "a\tbc\td\tefg", "a\tbc\nd\nefg"],
  ["tabs count from the start of their own line", 9, "abcdefghi j\tk", "abcdefghi\nj\tk"],
  ["a tab indents, if it fits", 10, "\tab c\n\t\td\n\t\t", "\tab\nc\n\t\nd\n\t"],
  ["a tab at the end stays only if it fits", 8, "a\t\na\t ", "a\t\na"],
  ["after a zero-width space", 6, "ภาษา\u200bไทย\u200bดี", "ภาษา\u200b\nไทย\u200bดี"],
  ["a Korean word stays whole", 10, "새 파일을 저장하지 못함", "새 파일을\n저장하지\n못함"],
  ["so does one with Latin letters in it", 8, "이 JSON을", "이\nJSON을"],
  ["a Korean word that is too wide is broken", 6, "못했습니다", "못했습\n니다"],
  ["not before a long vowel or a small kana", 6, "新しサーバチェック", "新し\nサーバ\nチェッ\nク"],
  ["not inside a price or a percentage", 6, "約は￥５です５％", "約は\n￥５で\nす５％"],
  ["at a space, whatever follows it", 4, "東京 ％ ￥ 都", "東京\n％\n￥\n都"],
  ["beside a wide character", 5, "abc東京de🙂", "abc東\n京de\n🙂"],
  ["not after opening or before closing punctuation", 6, "東京「都」です!", "東京\n「都」\nです!"],
  ["not at a no-break space", 5, "東京\u00a0都", "東\n京\u00a0都"],
  ["not between syllables that take two columns", 5, "a पापा", "a\nपापा"],
  ["not at a space that bears a mark", 4, "a b \u0301c", "a\nb \u0301c"],
  ["a wider grapheme has its own line", 1, "a👩‍🚀東b", "a\n👩‍🚀\n東\nb"],
])("%s", (_, width, text, wanted) => expect(fill(width, text)).toBe(wanted));

describe("colours and links", () => {
  const [red, reset, end] = ["\x1b[31m", "\x1b[0m", "\x1b]8;;\x1b\\"];
  const link = "\x1b]8;;file:///a b\x07";

  test("are closed at a line's end, and opened on the next", () => {
    expect(fill(1, `${red}a b\n\nc\n`)).toBe(`${red}a${reset}\n${red}b${reset}\n\n${red}c${reset}\n`);
    expect(fill(2, `${link}abc${end} d`)).toBe(`${link}ab${end}\n${link}c${end}\nd`);
  });

  test("stay with their own words", () => {
    expect(fill(1, `${red}a${reset} ${red}b${reset}`)).toBe(`${red}a${reset}\n${red}b${reset}`);
  });

  test.each(["38;05;0", "038;5;0", "48;02;0;0;0"])("%s is a colour, and no reset", (colour) => {
    const open = `\x1b[${colour}m`;
    expect(fill(1, `${open}a b`)).toBe(`${open}a${reset}\n${open}b${reset}`);
  });

  test("a huge one is not written again on every line", () => {
    const huge = `\x1b]8;;${"x".repeat(5000)}\x07\x1b[${"0".repeat(5000)}1m`;
    expect(fill(1, `${huge}a b`)).toBe(`${huge}a${reset}${end}\n\x1b[1mb${reset}`);
  });
});

describe("for any text", () => {
  const visible = [...GRAPHEMES.map(([text]) => text), ..."、。「(),\u00a0ー￥한"];
  const piece = fc.oneof(oneOf(...visible), oneOf(" ", " ", "   ", "\n", "ab", "abcdefg"), oneOf(...ESCAPES));
  const texts = fc.array(piece, { maxLength: 40, size: "max" }).map((all) => all.join(""));
  const check = (holds) => fc.assert(fc.property(fc.integer({ min: 1, max: 12 }), texts, holds));

  test("no line is wider than asked, but for one wider grapheme", () =>
    check((width, text) => {
      for (const line of withoutAnsi(fill(width, text)).split("\n")) {
        if (widthOf(line) > width)
          expect(graphemesOf(line).filter((one) => widthOf(one) > 0)).toHaveLength(1);
      }
    }));

  test("nor with tabs, as a terminal shows them", () =>
    check((width, text) => {
      const tabbed = withoutAnsi(text).replaceAll("   ", "\t");
      for (const line of fill(width + 1, tabbed).split("\n")) {
        const [first, ...rest] = line.split("\t").map(widthOf);
        const used = rest.reduce((column, next) => column + 8 - (column % 8) + next, first);
        expect(used).toBeLessThanOrEqual(width + 1);
      }
    }));

  test("nothing is lost but spaces at the end of a line, and no grapheme is split", () =>
    check((width, text) => {
      const source = graphemesOf(withoutAnsi(text));
      let at = 0;
      for (const grapheme of [...graphemesOf(withoutAnsi(fill(width, text))), undefined]) {
        if (grapheme === "\n" || grapheme === undefined) while (source[at] === " ") at++;
        if (grapheme !== "\n" || source[at] === "\n") expect(grapheme).toBe(source[at++]);
      }
    }));

  test("every escape sequence stays, in order, and moves no break", () =>
    check((width, text) => {
      const filled = fill(width, text);
      const missing = text.match(ANSI) ?? [];
      for (const code of filled.match(ANSI) ?? []) if (code === missing[0]) missing.shift();
      expect(missing).toEqual([]);
      expect(withoutAnsi(filled)).toBe(fill(width, withoutAnsi(text)));
    }));

  test("wrapping again changes nothing", () =>
    check((width, text) => {
      const once = fill(width, withoutAnsi(text));
      expect(fill(width, once)).toBe(once);
    }));
});

test("the fast paths agree with the exact ones", () => {
  const ascii = fc.string({ unit: oneOf(..."aaaaa    (,\n"), maxLength: 30, size: "max" });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9 }), ascii, (width, text) => {
      expect(fill(width, text.replaceAll("a", "é"))).toBe(fill(width, text).replaceAll("a", "é"));
    }),
  );
});

test("wrap composes, and refuses a bad width", () => {
  expect(unlines(wrap(3, fmt`- ${padLeft(2, s)}`)).render(["a", "bc"])).toBe("-\na\n-\nbc\n");
  expect(wrap(2).render(1234)).toBe("12\n34");
  for (const width of [0, 1.5, "3", undefined]) expectError(() => wrap(width), "argument", "wrap");
  expectError(() => wrap(0), "argument", "columns || 80");
  expectError(() => wrap(10_001), "limit", "wrap");
});

test("widthOf gives the widest line", () => {
  const texts = ["", "ab\r\n東京\n", "abc\rd", "\x1b]0;a\nlong title\x07a", "👩‍🚀"];
  expect(texts.map(widthOf)).toEqual([0, 4, 3, 1, 2]);
  expectError(() => widthOf(1), "argument", "widthOf takes a string");
});

test("a mark on the last space of the indentation makes no text appear twice", () => {
  expect(fill(2, "  \u0301a")).toBe(" \n \u0301a");
  expect(withoutAnsi(fill(2, "  \x1b[1m\u0301a"))).toBe(" \n \u0301a");
});
