// Where an escaped field ends if it has no quotes. What follows it may be a text that the escape leaves as
// it is, such as the "." of `1.5.png`. Then only the field's content can tell.

import type { Literal } from "../readers/literals.js";
import type { Next } from "./next.js";
import { allRules, childSequences, type EscapedRule, type Rule } from "./rules.js";

/** The start of a text, as far as the escape would write it as it is. */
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

/** Whether the literal could also be a part of the field's text. */
export function mayBeInside({ escaping }: EscapedRule, { text }: Literal): boolean {
  return unescapedPrefix(escaping, text) !== "";
}

/** Whether the last value in some rules may be one that shows no end of its own. */
export function mayEndInString(rules: readonly Rule[]): boolean {
  for (let at = rules.length - 1; at >= 0; at--) {
    const rule = rules[at];
    if (rule.kind === "text") return true;
    if (rule.kind === "value") return rule.shape.kind === "run" || rule.shape.kind === "custom";
    const isQuoted = rule.kind === "escaped" && rule.escaping === "quoted";
    if (isQuoted || rule.kind === "literal" || rule.kind === "number" || rule.kind === "date") return false;
    // Any other may have no text, and then the rule before it is the last.
    if (childSequences(rule).some(mayEndInString)) return true;
  }
  return false;
}

/** Whether there is a number, a span or a date in it, at any depth. Those may hold the text that follows. */
export function containsNumberOrDate({ rules }: EscapedRule): boolean {
  return allRules(rules).some(({ kind }) => kind === "number" || kind === "date");
}

/**
 * What follows the content of a field that ends by itself. It is `undefined` for one that can only end
 * as a string does, and for one that nothing but a character which it would escape can follow.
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
