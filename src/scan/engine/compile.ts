// Compiles a grammar to a graph of steps, which machine.ts runs. The graph is built backwards, in
// continuation-passing style: each `...Step` function takes `then`, the step to run after its rule has
// matched, and returns the rule's first step.
import { describe } from "../../errors/error.js";
import type { ArgumentLayout } from "../grammar/layout.js";
import type { ReadyGrammar } from "../grammar/passes.js";
import { allRules, type Rule, type Scope } from "../grammar/rules.js";
import { afterBlanks } from "../readers/blanks.js";
import type { Literal } from "../readers/literals.js";
import { isDateSpace } from "../readers/literals.js";
import { assemblerOf, REJECTED } from "./assemble.js";
import { blanksStep } from "./blanks.js";
import { boundaryStep } from "./boundaries.js";
import { choiceStep, listStep, optionalStep } from "./choices.js";
import type { Cursor, Step } from "./cursor.js";
import { dateStep, digitsStep, pieceStep } from "./dates.js";
import { escapedStep } from "./escaped.js";
import { Lookahead, matcherFor } from "./lookahead.js";
import { commit, failAtomicGroup, fork, join, LONGEST_RETRIED, saveLog, step } from "./machine.js";
import { numberStep } from "./numbers.js";
import { padStep, windowStep } from "./padding.js";
import { FIRST_FREE_REGISTER, get, isItemRequired, set } from "./registers.js";
import type { Compiler } from "./rule-compiler.js";
import { textStep, valueStep } from "./texts.js";

/** Fast path: most literals between fields are a single character. */
function characterStep(character: string, then: Step): Step {
  const code = character.charCodeAt(0);
  const expected = describe(character);
  return step((cursor) => {
    const { text, at } = cursor;
    if (at >= text.length || text.charCodeAt(at) !== code) return cursor.fail(at, expected);
    cursor.at = at + 1;
    return true;
  }, then);
}

function literalStep(literal: Literal, then: Step): Step {
  const { text, isLoose, isInDate } = literal;
  if (text === "") return then;
  if (text.length === 1 && !isLoose && !(isInDate && isDateSpace(text))) return characterStep(text, then);
  const { endAt, expected } = matcherFor(literal);
  return step((cursor) => {
    const end = endAt(cursor, cursor.at);
    if (end < 0) return cursor.fail(isLoose ? afterBlanks(cursor, cursor.at) : cursor.at, expected);
    cursor.at = end;
    return true;
  }, then);
}

function ruleStep(rule: Rule, following: Rule | undefined, then: Step, compiler: Compiler): Step {
  switch (rule.kind) {
    case "literal":
      return literalStep(rule, then);
    case "blanks":
      return blanksStep(following, then);
    case "boundary":
      return boundaryStep(rule, then);
    case "number":
      return numberStep(rule, then);
    case "text":
      return textStep(rule, then, compiler);
    case "value":
      return valueStep(rule, then);
    case "date":
      return dateStep(rule, then, compiler);
    case "digits":
      return digitsStep(rule, then);
    case "piece":
      return pieceStep(rule, then);
    case "choice":
      return choiceStep(rule, then, compiler);
    case "optional":
      return optionalStep(rule, then, compiler);
    case "list":
      return listStep(rule, then, compiler);
    case "pad":
      return padStep(rule, then, compiler);
    case "window":
      return windowStep(rule, then, compiler);
    case "escaped":
      return escapedStep(rule, then, compiler);
  }
}

const logStart = (cursor: Cursor): boolean => cursor.pushLog(cursor.place(cursor.at));

function sequenceStep(rules: readonly Rule[], last: Step, compiler: Compiler): Step {
  return rules.reduceRight((then, rule, index) => {
    const own = ruleStep(rule, rules[index + 1], then, compiler);
    // Log the field's start, so that an error can point at the value that disagrees.
    return compiler.layout.isChecked && "field" in rule ? step(logStart, own) : own;
  }, last);
}

/**
 * Checks a scope's values, and replaces its log entries with its result. `register` holds the log index at
 * which the scope began.
 */
function checkStep({ layout }: Scope, register: number, then: Step): Step {
  const assemble = assemblerOf(layout, false);
  const check = step((cursor) => {
    const base = get(cursor, register);
    const length = layout.fields.length > 0 ? cursor.at - (cursor.log[base] as number) : 0;
    if (isItemRequired(cursor)) saveLog(cursor, base);
    cursor.top = base;
    const result = assemble(cursor);
    cursor.top = base;
    if (result !== REJECTED) return cursor.pushLog(result);
    return !isItemRequired(cursor) && failAtomicGroup(cursor, register, length > LONGEST_RETRIED);
  }, then);
  // The join consults the memo first, which avoids building values for a known failure.
  return join(check);
}

/**
 * Compiles a scope. One that has values to check, or a `greedy` to limit, is an atomic group: it commits to
 * its first match after which the FOLLOW set can match. It does not commit to a match that requires another
 * list item, because such a match is only tried to detect ambiguity.
 */
function scopeStep(scope: Scope, then: Step, outer: Pick<Compiler, "csvDelimiters" | "register">): Step {
  const { layout, rules, boundsGreedy, next } = scope;
  const { csvDelimiters, register } = outer;
  if (!layout.isChecked && !boundsGreedy)
    return compilerOf(csvDelimiters, layout, register).sequence(rules, then);
  const leave = step((cursor) => isItemRequired(cursor) || commit(cursor, register), then);
  const end = step(new Lookahead(next).check(), layout.isChecked ? checkStep(scope, register, leave) : leave);
  const inner = compilerOf(csvDelimiters, layout, register + 1).sequence(rules, end);
  return step((cursor) => set(cursor, register, cursor.top), inner);
}

function compilerOf(csvDelimiters: string, layout: ArgumentLayout, register: number): Compiler {
  const compiler: Compiler = {
    csvDelimiters,
    layout,
    register,
    inside: () => compilerOf(csvDelimiters, layout, register + 1),
    sequence: (rules, then) => sequenceStep(rules, then, compiler),
    scope: (scope, then) => scopeStep(scope, then, compiler),
  };
  return compiler;
}

function literalsOf(rules: readonly Rule[]): string[] {
  const literals = allRules(rules).filter((rule) => rule.kind === "literal");
  return [
    ...new Set(literals.filter(({ text, isInDate }) => text !== "" && !isInDate).map(({ text }) => text)),
  ];
}

/** A compiled format. */
export interface Program {
  readonly start: Step;
  /** The initial size to allocate for the log. */
  readonly logSize: number;
  /** Builds the arguments from the log of a successful match. */
  readonly values: (cursor: Cursor) => unknown[];
  /** The literal that every match starts with, or `""`. A search jumps to it with `indexOf`. */
  readonly prefix: string;
  /** The format's distinct literals, including list separators but not the literals inside dates. */
  readonly literals: readonly string[];
  readonly isLoose: boolean;
}

export function compile({ root, fullyPadded, csvDelimiters, first }: ReadyGrammar): Program {
  const { layout, next } = root;
  const isMatch = next.mayEndMatch
    ? (cursor: Cursor): boolean => cursor.at > cursor.searchStart
    : new Lookahead(next).check();
  const assemble = layout.isChecked ? (cursor: Cursor): unknown => cursor.log[0] : assemblerOf(layout, true);
  const [prefix] = first.literals;
  const hasFixedPrefix =
    first.literals.length === 1 && !first.field && !first.mayEnd && !prefix.isLoose && !prefix.isInDate;
  const startOf = (scope: Scope): Step =>
    scopeStep(scope, step(isMatch, undefined), { csvDelimiters, register: FIRST_FREE_REGISTER });
  return {
    start: fullyPadded ? fork(startOf(fullyPadded), startOf(root)) : startOf(root),
    logSize: layout.fields.reduce(
      (size, field) => size + 1 + (field.kind === "date" ? 2 * field.pieces.length : 0),
      0,
    ),
    values(cursor) {
      cursor.top = 0;
      return assemble(cursor) as unknown[];
    },
    prefix: hasFixedPrefix ? prefix.text : "",
    literals: literalsOf(root.rules),
    isLoose: next.isLoose,
  };
}
