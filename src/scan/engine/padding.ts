// Steps for padding, which is parsed in one of two ways. Inline padding (`padStep`) skips the fill, parses
// the content, and skips the fill after it. A window (`windowStep`) finds its end first, and parses the
// content in a sub-parse. grammar/follow.ts chooses between them.
import { columns, isPrintableAscii } from "../../text/columns.js";
import { lengthThatFits } from "../../text/cut.js";
import { ANSI } from "../../text/escapes.js";
import { gapBefore } from "../../text/pad.js";
import { EMPTY_NEXT, type Next, withoutFills } from "../grammar/next.js";
import { edgeRules, type PadRule, type Rule, type WindowRule } from "../grammar/rules.js";
import { afterBlanks, beforeBlanks, type FillReader, fillOf } from "../readers/blanks.js";
import { LINE_ENDS } from "../readers/texts.js";
import type { Cursor, Step } from "./cursor.js";
import { endFinder, Lookahead } from "./lookahead.js";
import { fork, forkBy, isKnownToFail, join, moveTo, step, walkWithin } from "./machine.js";
import { GIVEN_BACK_END, get, PADDING_END, set } from "./registers.js";
import type { Compiler } from "./rule-compiler.js";

// The most code units examined per column, so that a run of combining marks can't make a search quadratic.
const UNITS_PER_COLUMN = 64;

// biome-ignore lint/suspicious/noControlCharactersInRegex: the codes that close a colour or a style
const RESETS = /(?:\x1b\[(?:0?|2\d|[34]9)m){0,8}/y;

/** Returns the offset exactly `width` terminal columns after `from`, or -1 if there is none. */
function afterColumns(text: string, from: number, width: number): number {
  // Fast path: a printable ASCII character is one column. One extra character is checked, in case it is a
  // combining mark.
  if (isPrintableAscii(text.slice(from, from + width + 1)))
    return from + width <= text.length ? from + width : -1;
  let at = from;
  let room = width;
  for (const [index, piece] of text
    .slice(from, from + width * UNITS_PER_COLUMN)
    .split(ANSI)
    .entries()) {
    const length = index % 2 === 1 ? piece.length : lengthThatFits(piece, room);
    at += length;
    room -= columns(piece.slice(0, length));
    if (room === 0 || length < piece.length) break;
  }
  // A trailing tab or line break has no width, but belongs to what follows the field.
  while (at > from && "\t\r\n".includes(text[at - 1])) at--;
  RESETS.lastIndex = at;
  return room === 0 && RESETS.test(text) ? RESETS.lastIndex : -1;
}

/** Returns how many of `width` columns the text between `from` and `to` leaves unused. */
function roomLeft(text: string, from: number, to: number, width: number): number {
  return Math.max(width - columns(text.slice(from, Math.min(to, from + width * UNITS_PER_COLUMN)), width), 0);
}

/** Returns the offsets from `from` down to `to`, inclusive. */
function placesDown(from: number, to: number, stride: number = 1): number[] {
  return Array.from(
    { length: Math.max(Math.floor((from - to) / stride) + 1, 0) },
    (_, count) => from - count * stride,
  );
}

/** Returns the columns that the rules' literals and padding take up, whatever the values are. */
function minColumns(rules: readonly Rule[]): number {
  return rules.reduce((sum, rule) => {
    if (rule.kind === "pad" || rule.kind === "window") return sum + minWidth(rule);
    if (rule.kind === "choice" && rule.cases.length === 1) return sum + minColumns(rule.cases[0].rules);
    return rule.kind === "literal" ? sum + columns(rule.text) : sum;
  }, 0);
}

/** Returns the padding's minimum width, which exceeds `width` if its content is always wider. */
function minWidth({ width, rules }: PadRule | WindowRule): number {
  return Math.max(width, minColumns(rules));
}

/**
 * Returns a function that counts the leading fills that belong to this padding, rather than to a padded field
 * at the start of its content. The count is known only if such a field exists and this padding has exactly
 * the width that the format writes; otherwise it is `undefined`.
 */
function ownFillCounter(rule: PadRule | WindowRule): (cursor: Cursor) => number | undefined {
  const { before, align, rules, next } = rule;
  const startsWithWindow = edgeRules(rules, 0, false).some(
    (first) => first.kind === "window" && (first.before || first.after) === before,
  );
  if (!startsWithWindow) return () => undefined;
  const written = minWidth(rule);
  const gap = gapBefore(written - minColumns(rules), align);
  const count = Math.floor(gap / (columns(before) || 1));
  const ahead = new Lookahead(next);
  return (cursor) => {
    const full = afterColumns(cursor.text, cursor.at, written);
    return full >= 0 && (next.field || ahead.isAt(cursor, full)) ? count : undefined;
  };
}

/** Skips the fill before the content. Tries the expected amount first, then less, then more. */
function fillBeforeStep(rule: PadRule, content: Step): Step {
  const { before, width, first } = rule;
  const fillsAt = ownFillCounter(rule);
  const own = fillOf(before);
  // A zero-padded infinity is written with spaces instead.
  const spaces = before === "0" ? fillOf(" ") : own;
  const skip = (cursor: Cursor, from: number, most?: number): number =>
    (cursor.text[from] === " " ? spaces : own).after(cursor, from, most);
  // The last fill character may belong to the value, as in "000". Several may, if the content can itself
  // start with the fill.
  const startsWithFill =
    first.fills.includes(before) || first.literals.some(({ text }) => text.startsWith(before));
  const ownLength = (startsWithFill ? width : 1) * before.length;

  const others = forkBy((cursor) => {
    const { at } = cursor;
    const expected = skip(cursor, at, fillsAt(cursor) ?? width);
    // Extra padding is allowed, except at the start of a search match, where a later attempt will reach the
    // value.
    const most = at === cursor.searchStart && cursor.depth === 0 ? expected : skip(cursor, expected);
    const fewer = placesDown(expected - before.length, Math.max(expected - ownLength, at), before.length);
    const more = placesDown(most, Math.max(most - ownLength, expected + 1), before.length);
    return [...fewer, ...more].map((place) => moveTo(place, content));
  });
  const expected = step((cursor) => {
    cursor.at = skip(cursor, cursor.at, fillsAt(cursor) ?? width);
    return true;
  }, content);
  const filled = fork(expected, others);
  return step((cursor) => {
    if (skip(cursor, cursor.at, 1) > cursor.at) cursor.next = filled;
    return true;
  }, content);
}

/** Skips the fill after the content. `register` holds the offset where the padding began. */
function fillAfterStep({ after, width, next }: PadRule, register: number, then: Step): Step {
  const fill: FillReader = fillOf(after);
  const ahead = new Lookahead(next);
  const longestNext = next.literals.reduce((most, { text }) => Math.max(most, text.length), 0);
  const expectedEnd = (cursor: Cursor): number => {
    const room = roomLeft(cursor.text, get(cursor, register), cursor.at, width);
    return room ? fill.after(cursor, cursor.at, Math.floor(room / (fill.columns || 1))) : cursor.at;
  };
  // If the expected amount of fill fails, try less, because the next literal may look like fill. Then try
  // more.
  const others = forkBy((cursor) => {
    const { at } = cursor;
    const [expected, full, most] = [
      expectedEnd(cursor),
      fill.after(cursor, at, width),
      fill.after(cursor, fill.after(cursor, at)),
    ];
    const last = Math.max(most - longestNext - width, full + 1);
    const places = [
      ...placesDown(expected - 1, at),
      ...placesDown(most, last),
      ...placesDown(full, expected + 1),
    ];
    return places
      .filter((place) => place === most || ahead.mayBeAt(cursor, place))
      .map((place) => moveTo(place, then));
  });
  const expected = step((cursor) => {
    cursor.at = expectedEnd(cursor);
    return true;
  }, then);
  return fork(expected, others);
}

/**
 * Requires the padding to have its full width: always under `requiresFullWidth`, and otherwise only if it
 * starts within digits that a number gave back.
 */
function withFullWidth(
  { width, next, requiresFullWidth }: PadRule,
  padding: (then: Step) => Step,
  then: Step,
): Step {
  const check = step(
    (cursor) => (next.isLoose ? afterBlanks(cursor, cursor.at) : cursor.at) >= get(cursor, PADDING_END),
    then,
  );
  return step((cursor) => {
    if (!requiresFullWidth && cursor.at >= get(cursor, GIVEN_BACK_END)) return true;
    let full = afterColumns(cursor.text, cursor.at, width);
    // A wide character may straddle the last column.
    if (full < 0 && requiresFullWidth) full = afterColumns(cursor.text, cursor.at, width + 1);
    return full >= 0 && set(cursor, PADDING_END, full);
  }, padding(check));
}

export function padStep(rule: PadRule, then: Step, compiler: Compiler): Step {
  const { before, after, mayReceiveDigits, requiresFullWidth, rules } = rule;
  const { register } = compiler;
  const padding = (end: Step): Step => {
    const content = compiler.inside().sequence(rules, after ? fillAfterStep(rule, register, join(end)) : end);
    const start = before ? fillBeforeStep(rule, join(content)) : content;
    return after ? step((cursor) => set(cursor, register, cursor.at), start) : start;
  };
  return mayReceiveDigits || requiresFullWidth ? withFullWidth(rule, padding, then) : padding(then);
}

/**
 * Compiles rules for a sub-parse that must consume its whole field. If `cursor.onEnd` is set, the last step
 * instead reports each end and fails, so that the engine backtracks through them all.
 */
export function wholeField(rules: readonly Rule[], isLoose: boolean, compiler: Compiler): Step {
  const end: Next = { ...EMPTY_NEXT, mayEnd: true, isLoose };
  const isAtEnd = new Lookahead(end).check();
  const last = step((cursor) => {
    if (!cursor.onEnd) return isAtEnd(cursor);
    cursor.onEnd(cursor);
    return false;
  }, undefined);
  return compiler.sequence(rules, last);
}

/** Returns a function that finds the window's end, or records a failure and returns -1. */
function windowEnd(rule: WindowRule): (cursor: Cursor) => number {
  const { end, before, after, next, startsInLine } = rule;
  const width = minWidth(rule);
  if (end === "width") {
    return (cursor) => {
      const found = afterColumns(cursor.text, cursor.at, width);
      if (found < 0) cursor.fail(cursor.at, `a field of ${width} columns`);
      return found;
    };
  }
  const ahead = new Lookahead(withoutFills(next));
  const usual = endFinder(next, end === "next text" ? "" : LINE_ENDS);
  const atStart = startsInLine ? endFinder(next, LINE_ENDS) : usual;
  const fill = fillOf(before);
  // A literal that starts with the fill would match inside the padding, so search after the padding.
  const looksLikeFill = next.literals.some(({ text }) => text.startsWith(before || after));
  return (cursor) => {
    const { text, at } = cursor;
    const full = next.literals.length > 0 ? afterColumns(text, at, width) : -1;
    if (full >= 0 && ahead.literalAt(cursor, full)) return full;
    const from = looksLikeFill ? Math.max(full, fill.after(cursor, at, width)) : at;
    return (at === cursor.searchStart ? atStart : usual).find(cursor, from);
  };
}

export function windowStep(rule: WindowRule, then: Step, compiler: Compiler): Step {
  const { next, inlineFallback } = rule;
  const findEnd = windowEnd(rule);
  const content = wholeField(rule.rules, next.isLoose, compiler);
  const [before, after] = [fillOf(rule.before), fillOf(rule.after)];
  const fillsAt = ownFillCounter(rule);
  const rest = join(then);
  const window = step((cursor) => {
    const { at } = cursor;
    const found = findEnd(cursor);
    if (found < 0 || isKnownToFail(cursor, rest, found)) return false;
    if (rule.requiresFullWidth && roomLeft(cursor.text, at, found, rule.width) > 0) return false;
    let [from, to] = [at, found];
    if (rule.end !== "width") {
      if (next.isLoose) to = beforeBlanks(cursor, at, to);
      from = Math.min(before.after(cursor, at, fillsAt(cursor)), to);
      to = after.before(cursor, from, to);
    }
    if (!walkWithin(cursor, content, from, to)) return false;
    cursor.at = found;
    return true;
  }, rest);
  return inlineFallback.length > 0 ? fork(window, compiler.sequence(inlineFallback, then)) : fork(window);
}
