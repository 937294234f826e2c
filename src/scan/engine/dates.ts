// Steps for dates. The readers in calendar/codes/ parse the pieces. Each piece logs its value and its start
// offset, and calendar/solve.ts then combines the values into an instant.
import { fractionReader, readExactFraction } from "../../calendar/codes/fractions.js";
import { lengthsOf, numberReader } from "../../calendar/codes/numbers.js";
import { offsetReader } from "../../calendar/codes/offsets.js";
import { type DigitsPiece, hasFreeWidth, piecesIn, splitter } from "../../calendar/codes/packed.js";
import type { PieceReader } from "../../calendar/codes/reading.js";
import { wordReaders } from "../../calendar/codes/words.js";
import { usualNames, zoneNameAt } from "../../calendar/codes/zone-names.js";
import type { FractionPiece, WordPiece, ZoneNamePiece } from "../../calendar/time-shape.js";
import { describe } from "../../errors/error.js";
import { once } from "../../text/once.js";
import type { Next } from "../grammar/next.js";
import type { DateRule, DigitsRule, PieceRule } from "../grammar/rules.js";
import { afterWord, digitAt } from "../readers/digits.js";
import { dateMaker } from "./assemble.js";
import type { Cursor, Step } from "./cursor.js";
import { Lookahead } from "./lookahead.js";
import { failAtomicGroup, fork, forkBy, step } from "./machine.js";
import { AMBIGUOUS_AT, GIVEN_BACK_END, get, markAmbiguous, set } from "./registers.js";
import type { Compiler } from "./rule-compiler.js";

function emitPiece(cursor: Cursor, value: number | string, start: number): true {
  cursor.pushLog(value);
  return cursor.pushLog(cursor.place(start));
}

function readerStep({ read, expected }: PieceReader, then: Step): Step {
  return step((cursor) => {
    const { at } = cursor;
    const value = read(cursor);
    return value === undefined ? cursor.fail(at, expected) : emitPiece(cursor, value, at);
  }, then);
}

/** Adds a hint to `%L`, which reads exactly three digits, for texts that have more or fewer. */
function withFractionHint(three: Step): Step {
  return step((cursor) => {
    const { at } = cursor;
    const end = cursor.afterDigits(at, 10);
    if (end === at || end === at + 3) return true;
    return cursor.fail(at, "milliseconds in three digits", end + 0.5, "%f reads a fraction of any length");
  }, three);
}

/** Fails with a hint if a fraction follows the seconds. Used where the format can't match one. */
function refuseFraction(cursor: Cursor): boolean {
  const { text, at } = cursor;
  if (text[at] !== "." || digitAt(text, at + 1) >= 10) return true;
  return cursor.fail(at, "a whole second", at + 0.5, "%.f or .%f after the seconds reads a fraction");
}

function fixedStep(
  piece: DigitsPiece,
  isAfterDigits: boolean,
  isBeforeDigits: boolean,
  next: Next | undefined,
  then: Step,
): Step {
  // `isBeforeDigits` is true before any field, even a string. A fraction uses the narrower `mayBeDigit`, so
  // it stops at its width before a number, but takes every digit before a string.
  if (piece.kind === "fraction")
    return readerStep(fractionReader(piece, "", next ? next.mayBeDigit : isBeforeDigits), then);
  const isWholeSecond =
    piece.unit === "second" && next && !(next.field || next.mayBePointOrComma || next.mayEndMatch);
  const reader = numberReader(piece, ...lengthsOf(piece, isAfterDigits || isBeforeDigits));
  const own = readerStep(reader, isWholeSecond ? step(refuseFraction, then) : then);
  return piece.unit === "millisecond" && piece.padding === "0" && !isBeforeDigits
    ? withFractionHint(own)
    : own;
}

/**
 * Parses adjacent numbers of which one has a variable width, as in `%-I%M`. Tries the longest reading first.
 */
function splitStep({ pieces, next }: DigitsRule, then: Step): Step {
  const split = splitter(pieces);
  return forkBy((cursor) => {
    const { at } = cursor;
    const found = [...split(cursor, (place, expected) => cursor.fail(place, expected))].sort(
      ([a], [b]) => b - a,
    );
    cursor.at = at;
    const [[longest] = [at]] = found;
    const runEnd = cursor.afterDigits(longest, 10);
    const mayEndAt = (end: number): boolean =>
      longest - end <= next.maxFixedLength || next.minBeforeNumber < Infinity;
    return found
      .filter(([end]) => mayEndAt(end))
      .map(([end, [first, second]]) =>
        step((later) => {
          if (second || runEnd - end > next.minBeforeNumber || (next.mayBeItem && found.length > 1))
            markAmbiguous(later);
          if (end < runEnd) set(later, GIVEN_BACK_END, runEnd);
          for (const { value, start } of piecesIn(first)) emitPiece(later, value, start);
          later.at = end;
          return true;
        }, then),
      );
  });
}

export function digitsStep(rule: DigitsRule, then: Step): Step {
  const digits = piecesStep(rule, then);
  if (!rule.requiresFullWidth) return digits;
  const [{ width }] = rule.pieces;
  return step(
    ({ text, at }) => at + width <= text.length && /^ *\d+$/.test(text.slice(at, at + width)),
    digits,
  );
}

function piecesStep(rule: DigitsRule, then: Step): Step {
  const { pieces, next, mayReceiveDigits } = rule;
  const isBeforeDigits = rule.isBeforeDigits ?? (next.field !== undefined || next.mayBeDigit);
  const isShared =
    pieces.length > 1 ||
    next.mayBeItem ||
    next.minBeforeNumber < Infinity ||
    (isBeforeDigits && next.maxFixedLength > 0);
  if (hasFreeWidth(pieces) && isShared) return splitStep(rule, then);
  const last = pieces.length - 1;
  const stepsOf = (isAfterDigits: boolean): Step =>
    pieces.reduceRight(
      (after, piece, index) =>
        fixedStep(
          piece,
          index > 0 || isAfterDigits,
          index < last || isBeforeDigits,
          index < last ? undefined : next,
          after,
        ),
      then,
    );
  const usual = stepsOf(rule.isAfterDigits);
  if (!mayReceiveDigits) return usual;
  const packed = stepsOf(true);
  return step((cursor) => {
    if (cursor.at < get(cursor, GIVEN_BACK_END)) cursor.next = packed;
    return true;
  }, usual);
}

/**
 * Parses the name of a month, weekday or AM/PM. Tries the format's own spelling first, then the other long
 * and short names.
 */
function wordStep(piece: WordPiece, { locale, next }: PieceRule, then: Step): Step {
  const own = wordReaders(piece, [piece.words], locale).map((reader) => readerStep(reader, then));
  // At the end of a search match, a spelling other than the format's own must end at a word boundary: `%d %B`
  // must not find "05 Mar" in "05 Marines".
  const wordEnd = next.mayEndMatch ? step(({ text, at }) => !isCased(text[at] ?? ""), then) : then;
  const { longNames = [], shortNames = [] } = piece;
  const others = once(() =>
    wordReaders(piece, [...longNames, ...shortNames], locale).map((one) => readerStep(one, wordEnd)),
  );
  return fork(...own, forkBy(others));
}

function isCased(character: string): boolean {
  return character.toLowerCase() !== character.toUpperCase();
}

/**
 * Parses a zone's name. The name may run into the text after it, so a prefix is tried too if it is the zone's
 * usual name or the next literal follows it.
 */
function zoneNameStep(piece: ZoneNamePiece, next: Next, then: Step): Step {
  const usual = usualNames(piece);
  const ahead = new Lookahead(next);
  return forkBy((cursor) => {
    const { text, at } = cursor;
    const isFollowed = (length: number): boolean => ahead.literalAt(cursor, at + length) !== undefined;
    const { length: longest } = zoneNameAt(text, at);
    const own = usual
      .filter((name) => afterWord(text, at, name.toLowerCase()) >= 0)
      .map(({ length }) => length);
    const starts = Array.from({ length: longest }, (_, fewer) => longest - fewer).filter(isFollowed);
    const first = own.filter((length) => length >= longest || next.field !== undefined || isFollowed(length));
    // A wrong name fails the whole date with no retry, so try the longest name last if the rest of the format
    // can't follow it.
    const others = ahead.mayBeAt(cursor, at + longest) ? [longest, ...starts] : [...starts, longest];
    const lengths = [...new Set([...first, ...others])].filter((length) => length > 0);
    if (lengths.length === 0) cursor.fail(at, `the zone's name, such as ${describe(usual[0])}`);
    return lengths.map((length) =>
      step((later) => {
        later.at = at + length;
        return emitPiece(later, text.slice(at, at + length), at);
      }, then),
    );
  });
}

/** Parses an optional fraction: a point and digits, or nothing. */
function pointStep(piece: FractionPiece, next: Next, then: Step): Step {
  const isCommaTaken = piece.isStrict || next.literals.some(({ text }) => text[0] === ",");
  const points = isCommaTaken ? "." : ".,";
  const some = readerStep(fractionReader(piece, points, next.mayBeDigit), then);
  const none = step((cursor) => emitPiece(cursor, 0, cursor.at), then);
  const either = fork(some, none);
  return step((cursor) => {
    if (points.includes(cursor.text[cursor.at])) cursor.next = either;
    return true;
  }, none);
}

export function pieceStep(rule: PieceRule, then: Step): Step {
  const { piece, next } = rule;
  switch (piece.kind) {
    case "word":
      return wordStep(piece, rule, then);
    case "offset":
      return readerStep(offsetReader(piece), then);
    case "zoneName":
      return zoneNameStep(piece, next, then);
    case "fraction":
      return pointStep(piece, next, then);
    case "number":
      return readerStep({ read: readExactFraction, expected: "" }, then);
    case "mark": {
      const expected = describe(piece.characters[0]);
      return step(
        (cursor) =>
          piece.characters.includes(cursor.text[cursor.at++]) || cursor.fail(cursor.at - 1, expected),
        then,
      );
    }
  }
}

/**
 * Parses a date. Unless the date is in a date group, it is resolved immediately, so that an invalid one
 * backtracks to another case.
 */
export function dateStep({ field, rules }: DateRule, then: Step, compiler: Compiler): Step {
  const { layout, register } = compiler;
  if (layout.dateGroups.some((group) => group.some((index) => layout.fields[index] === field)))
    return compiler.sequence(rules, then);
  const makeDate = dateMaker([field]);
  const size = 2 * field.pieces.length;
  const solve = step((cursor) => {
    // If the digits can be split in two ways, report the ambiguity, even if this split gives an invalid date.
    // Log a placeholder, since the match will be refused.
    if (get(cursor, AMBIGUOUS_AT) >= (cursor.log[cursor.top - size + 1] as number))
      return cursor.pushLog(new Date(0));
    const date = makeDate(cursor, cursor.log, cursor.top - size);
    return date ? cursor.pushLog(date) : failAtomicGroup(cursor, register, false);
  }, then);
  return step((cursor) => set(cursor, register, cursor.top), compiler.inside().sequence(rules, solve));
}
