// Helpers that decide where a bare (unquoted) escaped field ends. Usually the field ends at the next literal.
// But the escape may leave that literal's characters unchanged, so they can occur inside the field too: in
// `1.5.png`, a URL-encoded float is followed by ".png". Such a field is "self-ending": only parsing its
// content shows where it ends.

import type { Literal } from "../readers/literals.js";
import type { Next } from "./next.js";
import { allRules, childSequences, type EscapedRule, type Rule } from "./rules.js";

/** Returns the longest prefix of `text` that the escape leaves unchanged. */
function unescapedPrefix(escaping: EscapedRule["escaping"], text: string): string {
  const startOf = (pattern: RegExp): string => pattern.exec(text)?.[0] ?? "";
  switch (escaping) {
    case "url":
      return startOf(/^[\w.!~*'()-]+/);
    case "csv":
    case "guardedCsv":
      return startOf(/^[^",;\t\r\n]+/);
    case "quotedOrBare":
      return startOf(/^[^\s"=\\]+/);
    case "quoted":
      return "";
  }
}

/** Whether the start of the literal could also occur, unescaped, inside the field. */
export function mayBeInside({ escaping }: EscapedRule, { text }: Literal): boolean {
  return unescapedPrefix(escaping, text) !== "";
}

/** Whether the last value of the rules may be a string, which has no syntax that marks its end. */
export function mayEndInString(rules: readonly Rule[]): boolean {
  for (let at = rules.length - 1; at >= 0; at--) {
    const rule = rules[at];
    if (rule.kind === "text") return true;
    if (rule.kind === "value") return rule.shape.kind === "run" || rule.shape.kind === "custom";
    const isQuoted = rule.kind === "escaped" && rule.escaping === "quoted";
    if (isQuoted || rule.kind === "literal" || rule.kind === "number" || rule.kind === "date") return false;
    // Any other rule may match empty text, so keep looking at the rule before it.
    if (childSequences(rule).some(mayEndInString)) return true;
  }
  return false;
}

/** Whether the field contains a number, span or date, whose text may include the next literal. */
export function containsNumberOrDate({ rules }: EscapedRule): boolean {
  return allRules(rules).some(({ kind }) => kind === "number" || kind === "date");
}

/**
 * Returns the FOLLOW set for the content of a self-ending field. Returns `undefined` if the field is not
 * self-ending: either it can only end at the next literal, as a string does, or it is always followed by a
 * character that the escape would have changed.
 */
export function nextInsideBare(rule: EscapedRule, next: Next): Next | undefined {
  if (rule.escaping === "quoted") return undefined;
  const literals = next.literals
    .map((literal) => ({ ...literal, text: unescapedPrefix(rule.escaping, literal.text), isOutside: true }))
    .filter(({ text }) => text !== "");
  const mayHoldNext = literals.some(({ role }) => role !== "fill");
  const endsByItself = mayEndInString(rule.rules)
    ? mayHoldNext && containsNumberOrDate(rule) && next.field === undefined
    : mayHoldNext || next.field !== undefined || next.mayEndMatch;
  return endsByItself ? { ...next, literals, mayEnd: true } : undefined;
}
