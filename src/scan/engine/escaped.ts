// Steps for an escaped field: find its end, unescape its content, and parse that in a sub-parse.
import { containsNumberOrDate, mayBeInside } from "../grammar/bare.js";
import type { EscapedRule } from "../grammar/rules.js";
import { type Escapes, escapingOf } from "../readers/escapes.js";
import { SHORT } from "../readers/input.js";
import type { Literal } from "../readers/literals.js";
import { upToText } from "../readers/texts.js";
import type { Cursor, Step } from "./cursor.js";
import { endFinder, Lookahead } from "./lookahead.js";
import {
  isKnownToFail,
  join,
  LONGEST_RETRIED,
  recordFailure,
  step,
  walkUnescaped,
  walkWithin,
} from "./machine.js";
import { wholeField } from "./padding.js";
import type { Compiler } from "./rule-compiler.js";
import { LONGEST_SELF_ENDING, selfEndingStep } from "./self-ending.js";
import { trimmer } from "./texts.js";

/** Parses the content between `from` and `to`, of a field that spans from the cursor to `end`. */
type ReadContent = (cursor: Cursor, from: number, to: number, end: number) => boolean;

export function escapedStep(rule: EscapedRule, then: Step, compiler: Compiler): Step {
  const { next } = rule;
  const escaping = escapingOf(rule.escaping, compiler.csvDelimiters);
  const { quoted, bare, unguard } = escaping;
  const content = wholeField(rule.rules, rule.isLooseInside === true, compiler);
  const rest = join(then);
  // This step is never run. It is the memo key for long contents that failed, by end offset.
  const longContent = join(content);

  /**
   * Parses unescaped content. Its offsets differ from the text's, so a failure is reported at the field's
   * start.
   */
  function readUnescaped(cursor: Cursor, text: string, end: number): boolean {
    const { at, failure: earlier } = cursor;
    cursor.failure = undefined;
    const isRead = walkUnescaped(cursor, content, unguard?.(text) ?? text, at);
    const fault = cursor.failure as Cursor["failure"];
    cursor.failure = earlier;
    cursor.at = end;
    if (!isRead) for (const expected of fault?.expected ?? []) cursor.reject(at, expected, fault?.hint);
    return isRead;
  }

  function contentReader(escapes: Escapes | undefined): ReadContent {
    const toMark = upToText(escapes?.mark ?? "");
    return (cursor, from, to, end) => {
      const { at } = cursor;
      if (end - at > LONGEST_SELF_ENDING && isKnownToFail(cursor, rest, end)) return false;
      const raw = cursor.text.slice(from, to);
      if (!escapes || !(raw.length > SHORT ? cursor.skip(toMark, from) < to : raw.includes(escapes.mark))) {
        const isRead = walkWithin(cursor, content, to - (unguard?.(raw) ?? raw).length, to);
        cursor.at = end;
        return isRead;
      }
      const isLong = raw.length > LONGEST_RETRIED;
      if (isLong && isKnownToFail(cursor, longContent, end)) return false;
      cursor.steps += raw.length;
      const text = escapes.undo(raw);
      if (text !== undefined && readUnescaped(cursor, text, end)) return true;
      if (isLong) recordFailure(cursor, longContent, end);
      return text === undefined && cursor.fail(at, escapes.expected, end + 0.5);
    };
  }

  function quotedReader({ content: run, escapes, unclosed }: NonNullable<typeof quoted>): Step["run"] {
    const read = contentReader(escapes);
    return (cursor) => {
      const { text, at } = cursor;
      if (text[at] !== '"') return cursor.fail(at, "a string in quotes");
      const close = cursor.skip(run, at + 1);
      return text[close] === '"' ? read(cursor, at + 1, close, close + 1) : cursor.fail(close, unclosed);
    };
  }

  function bareReader({ stops, escapes, atQuote }: NonNullable<typeof bare>): Step["run"] {
    const read = contentReader(escapes);
    const { candidate, accept } = endFinder(next, stops);
    const ahead = new Lookahead(next);
    const trim = trimmer(next);
    const readTo = (cursor: Cursor, found: number): boolean => {
      const { text, at } = cursor;
      if (atQuote && text[found] === '"' && !ahead.literalAt(cursor, found))
        return cursor.fail(at, atQuote, found + 0.5);
      // The fill after the field may itself be a stop character, so check for it first.
      const end = ahead.literalAt(cursor, found) ? found : accept(cursor, at, found);
      if (end < 0) return false;
      const to = trim(cursor, at, end);
      // Leave the fill for the padding to consume, so that an enclosing list can see an empty item.
      return read(cursor, at, to, next.isLoose ? end : to);
    };
    // A number or date before the content's last string may contain the next literal. Then later occurrences
    // of that literal are tried as the end too.
    const mayHoldNext = containsNumberOrDate(rule);
    const isInside = (literal: Literal): boolean => mayBeInside(rule, literal);
    return (cursor) => {
      const { at, top } = cursor;
      for (let found = candidate(cursor, at); !readTo(cursor, found); found = candidate(cursor, found + 1)) {
        const isLast = found >= Math.min(at + SHORT, cursor.text.length);
        if (!mayHoldNext || isLast || !ahead.literalAt(cursor, found, isInside)) return false;
        cursor.at = at;
        cursor.top = top;
      }
      return true;
    };
  }

  const inQuotes = quoted && step(quotedReader(quoted), rest);
  if (!bare) return inQuotes as Step;
  const readAsString = bareReader(bare);
  const withoutQuotes = rule.endsByItself
    ? selfEndingStep(rule, escaping, content, readAsString, rest)
    : step(readAsString, rest);
  if (!inQuotes) return withoutQuotes;
  return step((cursor) => {
    if (cursor.text[cursor.at] === '"') cursor.next = inQuotes;
    return true;
  }, withoutQuotes);
}
