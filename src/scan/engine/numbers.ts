// Steps for numbers. Most numbers simply consume as much as they can. A number that could run into what
// follows it (`mayGiveBack`) becomes a fork that also tries shorter readings.
//
// Some readings are tried only to detect ambiguity. With `joined(",", commas)`, "1,234" could be [1234] or
// [1, 234]. The second reading is tried first and marked as ambiguous; if the rest of the text then matches,
// the match is refused.
import { withoutFills } from "../grammar/next.js";
import type { NumberRule } from "../grammar/rules.js";
import { digitAt } from "../readers/digits.js";
import { floatReader } from "../readers/floats.js";
import { Deferred, type Input, type Reader, SHORT } from "../readers/input.js";
import { integerReader } from "../readers/integers.js";
import type { Literal } from "../readers/literals.js";
import { spanReader } from "../readers/spans.js";
import { textOf } from "./assemble.js";
import type { Step } from "./cursor.js";
import { type Cursor, NO_LIMIT } from "./cursor.js";
import { Lookahead, matcherFor } from "./lookahead.js";
import { fork, forkBy, step } from "./machine.js";
import { GIVEN_BACK_END, markAmbiguous, NEXT_ITEM_AT, set } from "./registers.js";

interface NumberMatch {
  readonly value: unknown;
  readonly end: number;
}

/** Limits the readings that are tried only to detect ambiguity, since a few are enough. */
const MAX_AMBIGUOUS_READINGS = 8;

/** Runs `read` at `from`, up to `limit`, and returns its result without moving the cursor. */
function probe(cursor: Cursor, read: Reader, from: number, limit: number): NumberMatch | undefined {
  const { at, top } = cursor;
  cursor.at = from;
  cursor.limit = limit;
  const reading = read(cursor) ? { value: cursor.log[top], end: cursor.at } : undefined;
  cursor.at = at;
  cursor.top = top;
  cursor.limit = NO_LIMIT;
  return reading;
}

const withoutPadding = (text: string): string => text.replace(/^(-?)[^1-9a-z]*/i, "$1").toLowerCase();

function withShorterReadings(rule: NumberRule, read: Reader, then: Step): Step {
  const { next, isWholeItem } = rule;
  const ahead = new Lookahead(withoutFills(next));
  const isSeparator = ({ role }: Literal): boolean => role === "separator";
  const isInList = next.mayBeItem || next.literals.some(isSeparator);
  const furthestBack =
    SHORT + next.literals.reduce((most, { text }) => Math.max(most, text.length), next.maxFixedLength);

  const emitStep = ({ value, end }: NumberMatch): Step => step((cursor) => cursor.emit(value, end), then);
  const ambiguously = (reading: NumberMatch): Step => step(markAmbiguous, emitStep(reading));

  /** Returns the longest reading, and the furthest offset that the reader looked at. */
  function longest(cursor: Cursor): [whole: NumberMatch | undefined, reach: number] {
    cursor.digitsEnd = cursor.at;
    const whole = probe(cursor, read, cursor.at, NO_LIMIT);
    return [whole, Math.max(whole?.end ?? 0, cursor.digitsEnd)];
  }

  function endingAt(cursor: Cursor, end: number): NumberMatch | undefined {
    const reading = probe(cursor, read, cursor.at, end);
    return reading?.end === end ? reading : undefined;
  }

  /**
   * Whether the format would write the value as this text. Unless `exactly` is set, leading padding and
   * letter case are ignored. A long number passes unchecked.
   */
  function isAsWritten(
    { text }: Cursor,
    from: number,
    { value, end }: NumberMatch,
    exactly: boolean,
  ): boolean {
    if (value instanceof Deferred || end - from > SHORT) return true;
    const [written, found] = [textOf(rule, value) ?? "", text.slice(from, end).trim()];
    return exactly ? written === found : withoutPadding(written) === withoutPadding(found);
  }

  /** Whether the text after the separator at `at` could be the list's next item. */
  function mayBeItem(cursor: Cursor, at: number, separator: Literal | undefined): boolean {
    if (!isWholeItem) return true;
    const from = separator ? matcherFor(separator).endAt(cursor, at) : at;
    const item = probe(cursor, read, from, NO_LIMIT);
    if (!item) return separator?.isLoose === true;
    // With no separator, the digits may be several items, so a leading "0" may be an item itself.
    return isAsWritten(cursor, from, item, true) || (!separator && cursor.text[from] === "0");
  }

  /**
   * Returns the readings that end at a list separator inside the longest reading. If one of them lets the
   * rest match, the text is ambiguous.
   */
  function beforeSeparators(cursor: Cursor, whole: NumberMatch, reach: number): Step[] {
    const { at } = cursor;
    const alternatives: Step[] = [];
    for (
      let end = reach - 1;
      end > at && end > reach - SHORT && alternatives.length < MAX_AMBIGUOUS_READINGS;
      end--
    ) {
      const separator = ahead.literalAt(cursor, end, isSeparator);
      const reading = (separator || next.mayBeItem) && end !== whole.end && endingAt(cursor, end);
      if (reading && isAsWritten(cursor, at, reading, false) && mayBeItem(cursor, end, separator))
        alternatives.push(step((later) => set(later, NEXT_ITEM_AT, end), ambiguously(reading)));
    }
    return alternatives;
  }

  /**
   * Returns the alternatives for the shorter readings that end after `floor`. There are three kinds: `inRun`
   * gives digits back to a literal or fixed-width field, `shared` gives them to another variable-width
   * number, and `atMarks` ends at a character that is not a digit or letter, such as a comma, point or space.
   */
  function givingBack(cursor: Cursor, floor: number = cursor.at): Step[] {
    const { text, at } = cursor;
    const [whole, reach] = longest(cursor);
    const inRun: Step[] = [];
    const atMarks: NumberMatch[] = [];
    const shared: NumberMatch[] = [];
    for (
      let end = reach - 1;
      end > floor && end >= reach - furthestBack && shared.length < MAX_AMBIGUOUS_READINGS;
      end--
    ) {
      const isAtMark = digitAt(text, end) >= 36;
      const isShared = reach - end > next.minBeforeNumber;
      const isWanted =
        ahead.literalAt(cursor, end) ||
        (next.field && !isAtMark && (isShared || reach - end <= next.maxFixedLength));
      const reading = isWanted && end !== whole?.end && endingAt(cursor, end);
      if (!reading) continue;
      if (isAtMark) atMarks.push(reading);
      else if (!isShared) inRun.push(step((later) => set(later, GIVEN_BACK_END, reach), emitStep(reading)));
      else if (isAsWritten(cursor, at, reading, false)) shared.push(reading);
    }
    // Two numbers share a run of digits. The split is unambiguous if the literal between them occurs in the
    // run only once.
    const isOnlySplit = !next.field && shared.length === 1 && inRun.length + atMarks.length === 0;
    if (isOnlySplit) return [emitStep(shared[0])];
    // Of the readings that end at a comma, point or space, the longest is accepted only if no other matches.
    // So the others are tried before it, marked as ambiguous.
    const [last, ...others] = atMarks;
    return [
      ...inRun,
      ...shared.map(ambiguously),
      ...others.slice(0, MAX_AMBIGUOUS_READINGS).map(ambiguously),
      ...(last ? [emitStep(last)] : []),
    ];
  }

  const [own, shorter] = [step(read, then), forkBy(givingBack)];
  const plain = [own, shorter];
  return forkBy((cursor) => {
    const [whole, reach] = isInList || next.mayBeFloat ? longest(cursor) : [undefined, 0];
    // A float that follows would accept ".5", but always writes a digit before its point. So try giving a
    // digit back first.
    if (
      next.mayBeFloat &&
      whole?.end === reach &&
      cursor.text[reach] === "." &&
      digitAt(cursor.text, reach + 1) < 10
    )
      return [shorter, own];
    if (!whole) return plain;
    // In "1,2340" the item stops at the comma, but it could also be "1,234" with the last digit given back.
    // That reading makes the text ambiguous.
    const mayReadOn = isWholeItem && reach > whole.end && ahead.literalAt(cursor, whole.end, isSeparator);
    const longer = mayReadOn
      ? givingBack(cursor, whole.end).map((alternative) => step(markAmbiguous, alternative))
      : [];
    return [...longer, ...beforeSeparators(cursor, whole, reach), emitStep(whole), shorter];
  });
}

/**
 * Returns the readers to try, in order. Only a span has several, and its first accepts just what the format
 * writes.
 */
function readersOf({ shape, next, isInProse = false }: NumberRule): Reader[] {
  if (shape.kind === "integer") return [integerReader(shape)];
  // Ignore fill when looking ahead: fill that looks like part of the number is parsed as part of it.
  const ahead = new Lookahead(withoutFills(next));
  const isTextAt = (input: Input, at: number): boolean => ahead.literalAt(input, at) !== undefined;
  const isBeforeField = next.field !== undefined;
  const mayBeBeforeDigits = isBeforeField || next.mayBeDigit;
  if (shape.kind === "float")
    return [
      floatReader(shape, {
        isTextAt,
        isBeforeField,
        mayBeBeforeDigits,
        isInProse,
        mayBeBeforeProse: next.mayEndMatch,
      }),
    ];
  const usual = { isLoose: next.isLoose, isAsWritten: false, isTextAt };
  if (!mayBeBeforeDigits || shape.style === "clock") return [spanReader(shape, usual)];
  // The last reader assumes that a letter after a unit starts the next field.
  const choices = [{ ...usual, isAsWritten: true }, usual, { ...usual, isTextAt: () => true }];
  return choices.map((options) => spanReader(shape, options));
}

export function numberStep(rule: NumberRule, then: Step): Step {
  const alternatives = readersOf(rule).map((read) =>
    rule.mayGiveBack ? withShorterReadings(rule, read, then) : step(read, then),
  );
  const number = alternatives.length === 1 ? alternatives[0] : fork(...alternatives);
  return rule.requiresFullWidth
    ? step(({ text, at }) => text[at] === " " || text[at] === "-", number)
    : number;
}
