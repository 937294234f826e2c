// Builds a format's grammar from its plan: each text becomes a literal rule, and each hole becomes the rules
// for its shape. A hole that can't be parsed throws an "unreadable" error. Every `next` is left empty here,
// for follow.ts to fill in.

import { refuseForeign } from "../../core/foreign.js";
import { planOf } from "../../core/make-plan.js";
import type { Hole, Plan, Source } from "../../core/plan.js";
import type { FloatShape, IntegerShape } from "../../core/shape.js";
import type { List, Mapped, Optional, Tupled, Variant } from "../../core/structure.js";
import type { Group, Node, Shape, Write, Writer } from "../../core/tree.js";
import { describe } from "../../errors/error.js";
import { MAX_DEPTH, overLimit } from "../../errors/limits.js";
import { digitAt, radixOf } from "../readers/digits.js";
import type { Literal } from "../readers/literals.js";
import { dateRules, hasValue, readablePieces } from "./dates.js";
import { type Field, layoutOf, type ScopeResult } from "./layout.js";
import { EMPTY_NEXT } from "./next.js";
import { edgeRules, type Grammar, type Rule, type Scope, type ShapeOfKind } from "./rules.js";
import { unreadable } from "./unreadable.js";

type Description = Shape | List | Optional | Variant | Tupled | Mapped;
type PathOf = (source: Source) => Field["path"];
type FieldBase = Pick<Field, "name" | "write" | "path">;

/** The state that is collected while a scope's rules are built. */
interface Context {
  readonly fields: Field[];
  readonly depth: number;
  /** Every literal text seen so far, in the whole format. */
  readonly texts: string[];
  /** Whether the enclosing list item or variant case contains a `greedy`. */
  readonly bounds: { hasGreedy: boolean };
}

const next = EMPTY_NEXT;

const WRITE_ONLY_REASON =
  "it only writes; in its place, read the text with s, or give makeFormat a read function";

function literal(text: string): Literal[] {
  return text ? [{ kind: "literal", text }] : [];
}

/** Throws if a fill or separator could be mistaken for part of the number beside it. */
function checkDistinctFromNumber(
  name: string,
  shape: IntegerShape | FloatShape,
  mark: string,
  side: "before" | "after",
): void {
  const isMinus = mark === "-" && !(shape.kind === "integer" && shape.unsigned);
  const hasDigit = [...mark].some((character) => digitAt(character, 0) < radixOf(shape));
  if (side === "before" ? isMinus || (hasDigit && mark !== "0") : hasDigit)
    unreadable(name, `${describe(mark)} can't be told from the number`);
}

function checkNumber(name: string, shape: IntegerShape | FloatShape): void {
  const { innerFill = "", separator = "" } = shape;
  checkDistinctFromNumber(name, shape, innerFill, "before");
  checkDistinctFromNumber(name, shape, separator, "after");
  if (shape.kind === "float" && separator.includes(".") && shape.places !== 0)
    unreadable(name, "its separator can't be told from its point");
}

function padRule(name: string, { width, align, fill }: ShapeOfKind<"pad">, rules: Rule[]): Rule {
  const [before, after] = [align === "<" ? "" : fill, align === ">" ? "" : fill];
  for (const rule of edgeRules(rules, 0, true))
    if (rule.kind === "number" && rule.shape.kind !== "span")
      checkDistinctFromNumber(name, rule.shape, before, "before");
  for (const rule of edgeRules(rules, -1, true))
    if (rule.kind === "number" && rule.shape.kind !== "span")
      checkDistinctFromNumber(name, rule.shape, after, "after");
  return { kind: "pad", name, width, align, before, after, rules, first: next, next };
}

function checkTag(name: string, tag: string): void {
  if (tag !== "true" && tag !== "false" && `${Number(tag)}` !== tag) return;
  unreadable(
    name,
    `the tag ${describe(tag)} could be a string, or a ${/^[tf]/.test(tag) ? "boolean" : "number"}`,
  );
}

/**
 * Builds the scope of a byte size: an amount, then a choice of units. The chosen unit yields its size in
 * bytes as the scope's second argument.
 */
function bytesScope({ inner, units }: ShapeOfKind<"bytes">, base: FieldBase, outer: Context): Scope {
  const context = { ...outer, fields: [] };
  const amount = rulesOf(planOf(inner), pathOf, context);
  const cases = Array.from(units, ([name, value]) => ({
    rules: literal(name),
    layout: layoutOf([], 0, { kind: "constant", value }),
    boundsGreedy: false,
    next,
  }));
  const rules = [...amount, choiceRule("choice", cases, { ...base, path: [1] }, context)];
  return { rules, layout: layoutOf(context.fields, 2, { kind: "bytes" }), boundsGreedy: false, next };
}

function addField<F extends Field>({ fields }: Context, field: F): F {
  fields.push(field);
  return field;
}

function choiceRule(kind: "choice" | "variant", cases: Scope[], base: FieldBase, context: Context): Rule {
  return {
    kind: "choice",
    field: addField(context, { kind, ...base, inner: cases.map(({ layout }) => layout) }),
    cases,
  };
}

/** Builds the rules of a hole that yields one value, and adds its field to the scope. */
function fieldRules(shape: Description, base: FieldBase, context: Context): Rule | Rule[] {
  const { name, write } = base;
  const value = (): Field =>
    addField(context, { kind: shape.kind === "plural" ? "plural" : "value", ...base });
  const singleCase = (scope: Scope): Rule => choiceRule("choice", [scope], base, context);
  switch (shape.kind) {
    case "integer":
    case "float":
    case "span":
      if (shape.kind !== "span") checkNumber(name, shape);
      return { kind: "number", field: value(), shape, write, next };
    case "text":
      context.bounds.hasGreedy ||= shape.isGreedy === true;
      return { kind: "text", field: value(), extent: shape.isGreedy ? "longest" : "first", next };
    case "line":
      return { kind: "text", field: value(), extent: "line", next };
    case "character":
      return { kind: "value", field: value(), shape: { kind: "character" }, next };
    case "words":
    case "plural":
    case "run":
    case "custom":
      return { kind: "value", field: value(), shape, next };
    case "time": {
      const pieces = readablePieces(shape);
      const field = addField(context, {
        kind: "date",
        ...base,
        shape,
        pieces: pieces.filter(hasValue),
      } as const);
      return { kind: "date", field, rules: dateRules(pieces, shape.locale) };
    }
    case "bytes":
      return singleCase(bytesScope(shape, base, context));
    case "tuple":
    case "tupled":
      return singleCase(scopeOf(shape.inner, { kind: "all" }, context));
    case "mapped": {
      const inverse = shape.inverse ?? unreadable(name, "it was given no inverse");
      return singleCase(scopeOf(shape.inner, { kind: "mapped", inverse }, context));
    }
    case "variant": {
      const cases = Array.from(shape.cases, ([tag, node]) => {
        checkTag(name, tag);
        return boundedScope(node, { kind: "case", tagKey: shape.tagKey, tag }, context);
      });
      return choiceRule("variant", cases, base, context);
    }
    case "optional": {
      const inner = scopeOf(shape.inner, { kind: "first" }, context);
      const field = addField(context, { kind: "optional", ...base, inner: [inner.layout] });
      return { kind: "optional", field, inner, fallback: literal(shape.fallback), next };
    }
    case "list":
    case "bracketed": {
      const item = boundedScope(shape.inner, { kind: "first" }, context);
      const field = addField(context, { kind: "list", ...base, inner: [item.layout] });
      const separator: Literal = { kind: "literal", text: shape.separator, role: "separator" };
      const isTerminated = shape.kind === "list" && shape.isTerminated;
      context.texts.push(shape.separator);
      const list: Rule = { kind: "list", field, item, separator, isTerminated, first: next, next };
      return shape.kind === "list" ? list : [...literal(shape.open), list, ...literal(shape.close)];
    }
    case "localNumber":
    case "unreadable":
    case "delegated":
    case "pad":
    case "escaped":
    case "quoted":
      return unreadable(name, WRITE_ONLY_REASON);
  }
}

/** Returns the node's shape, or the node itself for a structure. Throws if it is write-only. */
function descriptionOf(node: Writer | Group): Description {
  const { name } = node;
  switch (node.kind) {
    case "value":
    case "composite":
    case "transform":
      return (
        node.shape ??
        unreadable(name, name === "makeFormat" ? "it was given no read function" : WRITE_ONLY_REASON)
      );
    case "list":
    case "optional":
    case "variant":
    case "tupled":
    case "mapped":
      return node;
    case "ifElse":
      return unreadable(name, "the text does not tell its side; to read a choice, use variant or maybe");
    case "lazy":
      return unreadable(name, "a format that may hold itself only writes");
    case "plural":
      return unreadable(name, "it has plural forms");
    case "multiValue":
      return unreadable(name, "it writes several arguments as one text");
    case "foreign":
      return refuseForeign("scan");
    case "when":
    case "indent":
    case "into":
    case "parts":
    case "call":
      return unreadable(name, WRITE_ONLY_REASON);
  }
}

function holeRules(hole: Hole, pathOf: PathOf, context: Context): Rule | Rule[] {
  if (hole.kind === "text") {
    context.texts.push(hole.text);
    return literal(hole.text);
  }
  const { name } = hole.node;
  if (hole.source.given) unreadable("partial", "the values that it was given are not read");
  if (hole.kind === "counted") unreadable(name, "the text does not show its width or precision");
  const shape = descriptionOf(hole.node);
  if (shape.kind === "unreadable") unreadable(name, shape.reason ?? WRITE_ONLY_REASON);
  const path = pathOf(hole.source);
  /** Builds the rules of a format that takes this hole's value as its one argument. */
  const rulesOfInner = (inner: Node): Rule[] =>
    rulesOf(planOf(inner), (source) => [...path, ...keyNamesOf(source)], context);
  if (shape.kind === "delegated") return rulesOfInner(shape.inner);
  if (shape.kind === "pad" || shape.kind === "escaped" || shape.kind === "quoted") {
    const rules = hole.kind === "group" ? rulesOf(hole.inner, pathOf, context) : rulesOfInner(shape.inner);
    if (shape.kind === "pad") return padRule(name, shape, rules);
    const escaping = shape.kind === "escaped" ? shape.escaping : shape.mayBeBare ? "quotedOrBare" : "quoted";
    return { kind: "escaped", name, escaping, rules, next };
  }
  if (hole.kind === "group") unreadable(name, WRITE_ONLY_REASON);
  const write: Write = hole.node.write;
  return fieldRules(shape, { name, write, path }, context);
}

function rulesOf({ texts, holes }: Plan, pathOf: PathOf, outer: Context): Rule[] {
  if (outer.depth > MAX_DEPTH) overLimit("the depth of a format that is read back", MAX_DEPTH);
  const context = { ...outer, depth: outer.depth + 1 };
  for (const text of texts) context.texts.push(text);
  const rest = holes.flatMap((hole, at) => [holeRules(hole, pathOf, context), literal(texts[at + 1])].flat());
  return [...literal(texts[0]), ...rest];
}

function keyNamesOf({ keys }: Source): PropertyKey[] {
  return keys.flatMap(({ names }) => names);
}

export const pathOf: PathOf = (source) => [source.argument, ...keyNamesOf(source)];

function scopeOf(node: Node, result: ScopeResult, outer: Context): Scope {
  const fields: Field[] = [];
  const rules = rulesOf(planOf(node), pathOf, { ...outer, fields });
  return { rules, layout: layoutOf(fields, node.arity, result), boundsGreedy: false, next };
}

/** Builds the scope of a list item or variant case, which limits any `greedy` inside it. */
function boundedScope(node: Node, result: ScopeResult, outer: Context): Scope {
  const bounds = { hasGreedy: false };
  return { ...scopeOf(node, result, { ...outer, bounds }), boundsGreedy: bounds.hasGreedy };
}

export function grammarOf(node: Node): Grammar {
  const texts: string[] = [];
  const root = scopeOf(node, { kind: "all" }, { fields: [], depth: 0, texts, bounds: { hasGreedy: false } });
  // Only the delimiters that the format uses end a CSV field: a comma-separated file may well contain an
  // unquoted semicolon, and vice versa.
  const marks = [",", ";", "\t"].filter((mark) => texts.some((text) => text.includes(mark)));
  return { root, csvDelimiters: marks.join("") || "," };
}
