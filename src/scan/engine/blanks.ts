// Steps that skip the blanks before a value, under `"loose"`.
import { isBlankText, type Next, unionOfNext, withoutFills } from "../grammar/next.js";
import { childSequences, type Rule } from "../grammar/rules.js";
import { afterBlanks, beforeBlanks, isBlank } from "../readers/blanks.js";
import type { Cursor, Step } from "./cursor.js";
import { Lookahead } from "./lookahead.js";
import { step } from "./machine.js";

/**
 * Returns a test for an empty value at the cursor: only blanks remain before the next literal, such as
 * `" | "`. All-blank literals are ignored, because before one an empty value looks the same as a wide gap.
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
    // With the literal " - ", the first "-" of `host  - - x` is a value. Logs write "-" for a missing value,
    // so the middle "-" of `a - - - b` is a value too.
    if (text.startsWith(`${mark} ${mark}`, to) && (!isRepeated || mark === "-")) return false;
    // An empty value needs a blank on each side. One shared blank is enough at the start of the text, or
    // after the same literal, as in `a | | c`.
    return isRepeated ? to > from : to > at || to - from > 1;
  };
}

function skipBlanks(cursor: Cursor): boolean {
  cursor.at = afterBlanks(cursor, cursor.at);
  return true;
}

/** Returns the FOLLOW set of each unquoted string that the rule can start with. */
function afterFirstStrings(rule: Rule | undefined): Next[] {
  if (!rule) return [];
  if (rule.kind === "text") return [rule.next];
  if (rule.kind === "escaped") return rule.escaping === "quoted" ? [] : [rule.next];
  return childSequences(rule).flatMap((rules) =>
    afterFirstStrings(rules.find(({ kind }) => kind !== "blanks")),
  );
}

/**
 * Skips blanks. Before an empty string, the step leaves the last blank for the next literal to match;
 * otherwise the string would swallow that literal.
 */
export function blanksStep(following: Rule | undefined, then: Step): Step {
  const nexts = afterFirstStrings(following);
  if (nexts.length === 0) return step(skipBlanks, then);
  const isEmpty = emptyValueTest(unionOfNext(nexts));
  return step((cursor) => {
    cursor.at = afterBlanks(cursor, cursor.at) - (isEmpty(cursor) ? 1 : 0);
    return true;
  }, then);
}
