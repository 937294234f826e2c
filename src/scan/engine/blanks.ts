// The blanks before a value, under `"loose"`.
import { isBlankText, type Next, unionOfNext, withoutFills } from "../grammar/next.js";
import { childSequences, type Rule } from "../grammar/rules.js";
import { afterBlanks, beforeBlanks, isBlank } from "../readers/blanks.js";
import type { Cursor, Step } from "./cursor.js";
import { Lookahead } from "./lookahead.js";
import { step } from "./machine.js";

/**
 * Makes the test for a value with no text at the cursor: only blanks stand before the next literal,
 * such as `" | "`. Before a literal of only blanks, an empty value can't be told from a wide gap.
 */
export function emptyValueTest(next: Next): (cursor: Cursor) => boolean {
  const literals = withoutFills(next).literals.filter(({ text }) => isBlank(text[0]) && !isBlankText(text));
  if (literals.length === 0) return () => false;
  const ahead = new Lookahead({ ...next, literals });
  return (cursor) => {
    const { text, at } = cursor;
    const mark = ahead.literalAt(cursor, at)?.text.trim();
    if (mark === undefined) return false;
    const [from, to] = [beforeBlanks(cursor, 0, at), afterBlanks(cursor, at)];
    const isRepeated = from === 0 || text.endsWith(mark, from);
    // In `host  - - x` the first "-" is a value. Logs write that for none, so it is one in `a - - - b` too.
    if (text.startsWith(`${mark} ${mark}`, to) && (!isRepeated || mark === "-")) return false;
    // It needs a blank of its own, but at the start or after itself, as in `a | | c`.
    return isRepeated ? to > from : to > at || to - from > 1;
  };
}

function skipBlanks(cursor: Cursor): boolean {
  cursor.at = afterBlanks(cursor, cursor.at);
  return true;
}

/** What can follow each string without quotes that a rule can start with. */
function afterFirstStrings(rule: Rule | undefined): Next[] {
  if (!rule) return [];
  if (rule.kind === "text") return [rule.next];
  if (rule.kind === "escaped") return rule.escaping === "quoted" ? [] : [rule.next];
  return childSequences(rule).flatMap((rules) =>
    afterFirstStrings(rules.find(({ kind }) => kind !== "blanks")),
  );
}

/** Before an empty string, it leaves the last blank, or the string would swallow the literal after it. */
export function blanksStep(following: Rule | undefined, then: Step): Step {
  const nexts = afterFirstStrings(following);
  if (nexts.length === 0) return step(skipBlanks, then);
  const isEmpty = emptyValueTest(unionOfNext(nexts));
  return step((cursor) => {
    cursor.at = afterBlanks(cursor, cursor.at) - (isEmpty(cursor) ? 1 : 0);
    return true;
  }, then);
}
