// Steps for a self-ending field: an unquoted escaped field whose end is found by parsing its content, as for
// the URL-encoded float in "1.5.png" (see grammar/bare.ts).
//
// The content may need unescaping, so it is parsed in a sub-parse. The sub-parse collects every possible
// ending, and each becomes an alternative of a fork in the outer parse. A number therefore ends, or is
// ambiguous, exactly as it would without the escape.
import { mayBeInside, mayEndInString } from "../grammar/bare.js";
import { allRules, type EscapedRule, isGreedy } from "../grammar/rules.js";
import { afterBlanks } from "../readers/blanks.js";
import type { Escaping, Unescaped } from "../readers/escapes.js";
import { SHORT } from "../readers/input.js";
import type { Cursor, Step } from "./cursor.js";
import { endFinder } from "./lookahead.js";
import { forkBy, step, walkUnescaped, walkWithin } from "./machine.js";
import {
  AMBIGUOUS_AT,
  GIVEN_BACK_END,
  get,
  isItemRequired,
  markAmbiguous,
  NEXT_ITEM_AT,
  set,
} from "./registers.js";

/**
 * The most characters that the sub-parse examines, which keeps the time linear. Content that gets close to
 * this limit ends at the next literal instead, as a string does.
 */
export const LONGEST_SELF_ENDING = 256;

/** One way to parse the content: where it ends, its log entries, and the registers it set. */
interface Ending {
  readonly end: number;
  readonly entries: readonly unknown[];
  readonly isAmbiguous: boolean;
  readonly requiresItem: boolean;
  readonly givenBack: number;
}

/** Captures the current parse as an `Ending`. `outside` maps a content offset to an outer one. */
function endingAt(cursor: Cursor, base: number, end: number, outside: (at: number) => number): Ending {
  const givenBack = get(cursor, GIVEN_BACK_END);
  return {
    end: outside(end),
    entries: cursor.log.slice(base, cursor.top),
    isAmbiguous: get(cursor, AMBIGUOUS_AT) >= 0,
    requiresItem: isItemRequired(cursor),
    givenBack: givenBack > end ? outside(givenBack) : -1,
  };
}

function replayStep({ end, entries, isAmbiguous, requiresItem, givenBack }: Ending, then: Step): Step {
  return step((cursor) => {
    if (isAmbiguous) markAmbiguous(cursor);
    if (requiresItem) set(cursor, NEXT_ITEM_AT, end);
    if (givenBack >= 0) set(cursor, GIVEN_BACK_END, givenBack);
    for (const entry of entries) cursor.pushLog(entry);
    cursor.at = end;
    return true;
  }, then);
}

/**
 * Returns the step for a self-ending field. `readAsString` parses up to the next literal; it is the fallback
 * for content that is too long or ends in a string.
 */
export function selfEndingStep(
  rule: EscapedRule,
  { bare, unguard }: Escaping,
  content: Step,
  readAsString: Step["run"],
  then: Step,
): Step {
  // The field ends, at the latest, at a literal that the escape would have changed. A fill counts too, so its
  // `role` is dropped.
  const literals = rule.next.literals
    .filter((literal) => !mayBeInside(rule, literal))
    .map(({ role: _, ...literal }) => literal);
  const { candidate: furthestEnd } = endFinder({ ...rule.next, literals }, bare?.stops);
  const hasGreedy = allRules(rule.rules).some(isGreedy);
  // A string in the content may end too early: at an escaped copy of the next literal, or at just a prefix of
  // that literal. So fall back to `readAsString`.
  const lastAlternatives = hasGreedy || mayEndInString(rule.rules) ? [step(readAsString, then)] : [];

  const containsNextLiteral = ({ entries }: Ending): boolean =>
    entries.some(
      (entry) => typeof entry === "string" && rule.next.literals.some(({ text }) => entry.includes(text)),
    );

  /**
   * Parses long content as a string. If that ends before `reach`, where another parse of the content ended,
   * the text is ambiguous.
   */
  function longContentStep(reach: number): Step {
    return step((cursor) => {
      const { at } = cursor;
      return readAsString(cursor) && (cursor.at >= reach || markAmbiguous(cursor, at));
    }, then);
  }

  function endingsWithin(cursor: Cursor, from: number, to: number): Ending[] {
    const { top } = cursor;
    const endings: Ending[] = [];
    walkWithin(cursor, content, from, to, ({ at }) =>
      endings.push(endingAt(cursor, top, at, (same) => same)),
    );
    return endings;
  }

  function endingsUnescaped(cursor: Cursor, { text, offsets }: Unescaped): Ending[] {
    const { at: start, top, failure: earlier } = cursor;
    const outside = (at: number): number => start + offsets[Math.min(Math.floor(at), text.length)];
    const endings: Ending[] = [];
    cursor.steps += text.length;
    cursor.failure = undefined;
    walkUnescaped(cursor, content, text, start, ({ at }) => {
      endings.push(endingAt(cursor, top, at, outside));
      // The rule after the field can't skip escaped blanks, so also offer an ending after them.
      const end = rule.isLooseInside ? afterBlanks(cursor, at) : at;
      if (end > at) endings.push(endingAt(cursor, top, end, outside));
    });
    const fault = cursor.failure as Cursor["failure"];
    cursor.failure = earlier;
    if (fault && endings.length === 0)
      for (const expected of fault.expected) cursor.fail(start, expected, outside(fault.reach), fault.hint);
    return endings;
  }

  return forkBy((cursor) => {
    const { text, at, top } = cursor;
    const furthest = furthestEnd(cursor, at);
    const to = Math.min(furthest, at + LONGEST_SELF_ENDING);
    const raw = text.slice(at, to);
    const unescaped = bare?.unescapeStart?.(raw);
    const endings = unescaped
      ? endingsUnescaped(cursor, unescaped)
      : endingsWithin(cursor, to - (unguard?.(raw) ?? raw).length, to);
    cursor.at = at;
    cursor.top = top;
    // A `greedy` must not swallow the literal that follows its field.
    const alternatives = hasGreedy ? endings.filter((ending) => !containsNextLiteral(ending)) : endings;
    const reach = Math.max(at, ...alternatives.map(({ end }) => end));
    const isTooLong = to < furthest && (alternatives.length === 0 || reach > to - SHORT);
    return isTooLong
      ? [longContentStep(reach)]
      : [...alternatives.map((ending) => replayStep(ending, then)), ...lastAlternatives];
  });
}
