// Steps that check where a `scanAll` match may start and end. grammar/search.ts places them.
import { lazyPattern } from "../../text/once.js";
import type { Boundary } from "../grammar/rules.js";
import { digitAt } from "../readers/digits.js";
import { dottedWordsAround } from "../readers/dotted-names.js";
import type { Cursor, Step } from "./cursor.js";
import { step } from "./machine.js";

const isDigit = (text: string, at: number): boolean => digitAt(text, at) < 10;

/** Returns a test that the pattern `before` matches up to `at`, and the pattern `after` from `at`. */
function testBetween(before: string, after: string): (text: string, at: number) => boolean {
  const pattern = lazyPattern(`(?<=${before})${after}`, "uy");
  return (text, at) => {
    pattern().lastIndex = at;
    return pattern().test(text);
  };
}

const isHyphenInWord = /* @__PURE__ */ testBetween("[\\p{L}\\p{N}]", "-");
const isAfterLetter = /* @__PURE__ */ testBetween("\\p{LC}", "");
const isCamelCase = /* @__PURE__ */ testBetween("\\p{Ll}", "\\p{Lu}");
const isLaterGroup = /* @__PURE__ */ testBetween("(?<!\\d)\\d{1,3},", "\\d{3}(?!\\d)");

function isInDottedName(cursor: Cursor, point: number): boolean {
  if (!cursor.dottedWords || point >= cursor.dottedWords.end)
    cursor.dottedWords = dottedWordsAround(cursor.searched, point);
  return cursor.dottedWords.isName;
}

function isInsideNumber(text: string, at: number, cursor: Cursor): boolean {
  const { lastEnd } = cursor;
  if (at === lastEnd) return false;
  if (isDigit(text, at - 1)) return true;
  if (at - 1 === lastEnd || !isDigit(text, at) || !isDigit(text, at - 2)) return false;
  return text[at - 1] === "." ? !isInDottedName(cursor, at - 1) : isLaterGroup(text, at);
}

/** For each kind of boundary, tests whether a match at `at` would start inside a longer token. */
const IS_INSIDE: Record<
  Exclude<Boundary["of"], "last digits">,
  (text: string, at: number, cursor: Cursor) => boolean
> = {
  number: isInsideNumber,
  infinity: (text, at) => digitAt(text, at - 1) < 36 && digitAt(text, at) < 36 && !isDigit(text, at),
  digits: (text, at) => isDigit(text, at - 1),
  "signed digits": (text, at) => isDigit(text, at - 1) || (text[at] === "-" && isHyphenInWord(text, at)),
  name: (text, at) => isAfterLetter(text, at) && !isCamelCase(text, at),
};

export function boundaryStep({ of }: Boundary, then: Step): Step {
  if (of === "last digits") return step(({ text, at }) => !isDigit(text, at), then);
  const isInside = IS_INSIDE[of];
  return step(
    (cursor) =>
      cursor.at !== cursor.searchStart || !isInside(cursor.searched, cursor.place(cursor.at), cursor),
    then,
  );
}
