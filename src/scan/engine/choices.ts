// The steps of choices and lists. Each is a fork, and what is left to say is the order of its ways.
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

export function optionalStep({ inner, fallback, next }: OptionalRule, then: Step, compiler: Compiler): Step {
  const rest = join(then);
  const some = logStep(0, compiler.scope(inner, rest));
  const logNothing = logStep(NOTHING_READ, rest);
  const none = compiler.sequence(fallback, logNothing);
  // Under "loose", a fallback of no text would be found before any blank.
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

  // A number that ended early for the sake of a further item must get one.
  const stop = step(
    (cursor) => !(isItemRequired(cursor) && endAt(cursor, cursor.at) >= 0) && cursor.pushLog(cursor.at),
    then,
  );
  const anItem = step((cursor) => cursor.pushLog(ITEM), undefined);

  /** A fork between `more` and the end of the list. The end comes first where `endsHere`. */
  const loop = (more: Step, endsHere: (cursor: Cursor) => boolean): Step => {
    const [moreFirst, stopFirst, onlyMore] = [[more, stop], [stop, more], [more]];
    return forkBy((cursor) => {
      if (ahead.mayBeAt(cursor, cursor.at)) return endsHere(cursor) ? stopFirst : moreFirst;
      ahead.fail(cursor, cursor.at);
      return onlyMore;
    });
  };

  // An item that starts with a string would run on over the next text, so the list ends where that
  // first stands. Blanks and fill may be the item's own.
  const endsList = ({ text }: Literal): boolean =>
    (isTerminated || !isBlankText(text)) && !first.fills.some((fill) => text.startsWith(fill));
  const beforeItem = loop(
    anItem,
    (cursor) => first.mayBeText && ahead.literalAt(cursor, cursor.at, endsList) !== undefined,
  );
  // A next text that may be no more than the start of the separator does not end the list.
  const isLonger = ({ text }: Literal): boolean =>
    separator.text !== "" && text.length > separator.text.length;
  const afterItem = isTerminated
    ? inside.sequence([separator], beforeItem)
    : loop(
        inside.sequence([separator], anItem),
        (cursor) => ahead.literalAt(cursor, cursor.at, isLonger) !== undefined,
      );

  // Where a separator can be of no text, an item of none would be found without end.
  if (separator.text === "" || (separator.isLoose && isBlankText(separator.text))) {
    const progressed = step((cursor) => cursor.at > get(cursor, register), afterItem);
    anItem.next = step((cursor) => set(cursor, register, startOf(cursor)), inside.scope(item, progressed));
  } else anItem.next = inside.scope(item, afterItem);
  return step((cursor) => cursor.pushLog(isTerminated ? -1 : startOf(cursor)), beforeItem);
}
