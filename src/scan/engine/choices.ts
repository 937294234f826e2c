// Steps for choices, optional values and lists. Each is a fork; this file decides the order in which its
// alternatives are tried.
import { isBlankText } from "../grammar/next.js";
import type { ChoiceRule, ListRule, OptionalRule } from "../grammar/rules.js";
import { afterBlanks } from "../readers/blanks.js";
import type { Literal } from "../readers/literals.js";
import { ITEM, NOTHING_READ } from "./assemble.js";
import { emptyValueTest } from "./blanks.js";
import type { Cursor, Step } from "./cursor.js";
import { Lookahead, matcherFor } from "./lookahead.js";
import { fork, forkBy, join, step } from "./machine.js";
import { get, isItemRequired, set } from "./registers.js";
import type { Compiler } from "./rule-compiler.js";

function logStep(entry: unknown, then: Step): Step {
  return step((cursor) => cursor.pushLog(entry), then);
}

export function choiceStep({ cases }: ChoiceRule, then: Step, compiler: Compiler): Step {
  if (cases.length === 1) return compiler.scope(cases[0], then);
  const rest = join(then);
  const alternatives = cases.map((scope, index) => logStep(index, compiler.scope(scope, rest)));
  return forkBy(() => alternatives);
}

/**
 * Tries three alternatives in order: the fallback, if the next literal or the end follows it; the value; and
 * the fallback alone.
 */
export function optionalStep({ inner, fallback, next }: OptionalRule, then: Step, compiler: Compiler): Step {
  const rest = join(then);
  const some = logStep(0, compiler.scope(inner, rest));
  const logNothing = logStep(NOTHING_READ, rest);
  const none = compiler.sequence(fallback, logNothing);
  // Under "loose", an empty fallback would match before any blank, so use the stricter test.
  if (next.isLoose && fallback.length === 0 && next.literals.length > 0)
    return fork(step(emptyValueTest(next), logNothing), some, none);
  const ahead = new Lookahead(next);
  const followed = step((cursor) => ahead.isAt(cursor, cursor.at), logNothing);
  return fork(compiler.sequence(fallback, followed), some, none);
}

export function listStep(rule: ListRule, then: Step, compiler: Compiler): Step {
  const { item, separator, isTerminated, first, next } = rule;
  const { register } = compiler;
  const ahead = new Lookahead(next);
  const { endAt } = matcherFor(separator);
  const inside = compiler.inside();
  const startOf = (cursor: Cursor): number => (next.isLoose ? afterBlanks(cursor, cursor.at) : cursor.at);

  // Ends the list, unless a number stopped early so that another item could follow.
  const stop = step(
    (cursor) => !(isItemRequired(cursor) && endAt(cursor, cursor.at) >= 0) && cursor.pushLog(cursor.at),
    then,
  );
  const anItem = step((cursor) => cursor.pushLog(ITEM), undefined);

  /** Forks between `more` and ending the list. Ending is tried first if `endsHere` returns true. */
  const loop = (more: Step, endsHere: (cursor: Cursor) => boolean): Step => {
    const [moreFirst, stopFirst, onlyMore] = [[more, stop], [stop, more], [more]];
    return forkBy((cursor) => {
      if (ahead.mayBeAt(cursor, cursor.at)) return endsHere(cursor) ? stopFirst : moreFirst;
      ahead.fail(cursor, cursor.at);
      return onlyMore;
    });
  };

  // An item that starts with a string would swallow the literal after the list, so prefer to end the list at
  // that literal. Ignore a literal that may belong to the item: one that starts with the item's fill or,
  // unless the list is terminated, one that is all blanks.
  const endsList = ({ text }: Literal): boolean =>
    (isTerminated || !isBlankText(text)) && !first.fills.some((fill) => text.startsWith(fill));
  const beforeItem = loop(
    anItem,
    (cursor) => first.mayBeText && ahead.literalAt(cursor, cursor.at, endsList) !== undefined,
  );
  // Prefer to end the list only at a literal longer than the separator. A shorter one may be just the
  // separator's start, as "," is of ", ".
  const isLonger = ({ text }: Literal): boolean =>
    separator.text !== "" && text.length > separator.text.length;
  const afterItem = isTerminated
    ? inside.sequence([separator], beforeItem)
    : loop(
        inside.sequence([separator], anItem),
        (cursor) => ahead.literalAt(cursor, cursor.at, isLonger) !== undefined,
      );

  // If the separator can match empty text, each item must advance, or the loop would never end.
  if (separator.text === "" || (separator.isLoose && isBlankText(separator.text))) {
    const progressed = step((cursor) => cursor.at > get(cursor, register), afterItem);
    anItem.next = step((cursor) => set(cursor, register, startOf(cursor)), inside.scope(item, progressed));
  } else anItem.next = inside.scope(item, afterItem);
  return step((cursor) => cursor.pushLog(isTerminated ? -1 : startOf(cursor)), beforeItem);
}
