// The steps of a number. Most read all that they can. One that could read on into what follows it has
// shorter readings too, and where a shorter one is as good, the text has two readings.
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

/** Of the readings that only show that a text has two, a few are enough. */
const MAX_AMBIGUOUS_READINGS = 8;

/** What `read` would give from `from`, going no further than `limit`. */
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

  /** The longest reading, and how far the reader looked. */
  function longest(cursor: Cursor): [whole: NumberMatch | undefined, reach: number] {
    cursor.digitsEnd = cursor.at;
    const whole = probe(cursor, read, cursor.at, NO_LIMIT);
    return [whole, Math.max(whole?.end ?? 0, cursor.digitsEnd)];
  }

  function endingAt(cursor: Cursor, end: number): NumberMatch | undefined {
    const reading = probe(cursor, read, cursor.at, end);
    return reading?.end === end ? reading : undefined;
  }

  /** Whether the format would write the value as this text. A long one is not checked. */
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

  /** Whether what stands after the separator at `at` could be the next item. */
  function mayBeItem(cursor: Cursor, at: number, separator: Literal | undefined): boolean {
    if (!isWholeItem) return true;
    const from = separator ? matcherFor(separator).endAt(cursor, at) : at;
    const item = probe(cursor, read, from, NO_LIMIT);
    if (!item) return separator?.isLoose === true;
    // It may be several items itself, of which the first starts as it does.
    return isAsWritten(cursor, from, item, true) || (!separator && cursor.text[from] === "0");
  }

  /** The readings that end at a separator inside the longest. If one lets the rest match, there are two. */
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

  /** The shorter readings that end after `floor`, the longest first. */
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
    // Two numbers share a run of digits. It splits in one way if the literal between them stands in it once.
    const isOnlySplit = !next.field && shared.length === 1 && inRun.length + atMarks.length === 0;
    if (isOnlySplit) return [emitStep(shared[0])];
    // Of the readings that end at a comma, a point or a space, the longest counts only if no other matches.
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
    // A float reads ".5" too, but writes a digit before its point.
    if (
      next.mayBeFloat &&
      whole?.end === reach &&
      cursor.text[reach] === "." &&
      digitAt(cursor.text, reach + 1) < 10
    )
      return [shorter, own];
    if (!whole) return plain;
    // In "1,2340" an item stops at the comma, and yet reads on through it if the last digit is given back.
    const mayReadOn = isWholeItem && reach > whole.end && ahead.literalAt(cursor, whole.end, isSeparator);
    const longer = mayReadOn
      ? givingBack(cursor, whole.end).map((alternative) => step(markAmbiguous, alternative))
      : [];
    return [...longer, ...beforeSeparators(cursor, whole, reach), emitStep(whole), shorter];
  });
}

/** One reader; or for a span, several, of which the first keeps to what the format writes. */
function readersOf({ shape, next, isInProse = false }: NumberRule): Reader[] {
  if (shape.kind === "integer") return [integerReader(shape)];
  // Padding that looks like a part of the number is read as one.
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
  // In the last, a letter after a unit is the next field's.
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
