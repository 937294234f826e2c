// Fast path for a flat format of strings and numbers separated by literals, such as fmt`${s}: ${d}`. It
// parses from left to right with no grammar and no backtracking, making the choices that the engine would try
// first. If that fails, the caller falls back to the engine.
import { flatOfTree } from "../core/flat.js";
import { planOf } from "../core/make-plan.js";
import type { IntegerShape } from "../core/shape.js";
import type { Node, Shape, ValueNode } from "../core/tree.js";
import { argumentsBuilder } from "./engine/assemble.js";
import { Cursor } from "./engine/cursor.js";
import { pathOf } from "./grammar/build.js";
import { type Field, layoutOf } from "./grammar/layout.js";
import { Deferred } from "./readers/input.js";
import { integerReader } from "./readers/integers.js";
import {
  isPlainFloat,
  isPlainInteger,
  type Position,
  readPlainFloat,
  readPlainInteger,
} from "./readers/plain-numbers.js";

type PlainKind = "string" | "plain integer" | "integer" | "float";

/** A field, and the literal text after it. */
interface PlainField {
  readonly kind: PlainKind;
  readonly shape: Shape;
  readonly after: string;
}

export interface StraightLine {
  readonly opening: string;
  readonly fields: readonly PlainField[];
  /** Arranges the fields' values into arguments. `undefined` if the values already are the arguments. */
  readonly toArguments: ((values: unknown[]) => unknown[]) | undefined;
}

function kindOf(shape: Shape): PlainKind | undefined {
  if (shape.kind === "text") return shape.isGreedy ? undefined : "string";
  if (shape.kind === "float") return isPlainFloat(shape) ? "float" : undefined;
  // Some fills and separators make a format unreadable. Leave those for the grammar to report.
  if (shape.kind !== "integer" || shape.innerFill || (shape.separator || ",") !== ",") return undefined;
  return isPlainInteger(shape) ? "plain integer" : "integer";
}

function plainField({ shape }: ValueNode, after: string, isLast: boolean): PlainField | undefined {
  const kind = shape && (after !== "" || isLast) && kindOf(shape);
  return kind ? { kind, shape, after } : undefined;
}

/**
 * Handles a format that takes its arguments in order. It needs no plan, so it is fast enough for a format
 * that is rebuilt on every call.
 */
function lineInOrder(node: Node): StraightLine | undefined {
  const flat = flatOfTree(node);
  if (!flat) return undefined;
  const fields: PlainField[] = [];
  for (let hole = flat.first; hole; hole = hole.next) {
    const { argument, writer, text, next } = hole;
    const field = argument === fields.length && plainField(writer, text, !next);
    if (!field) return undefined;
    fields.push(field);
  }
  return fields.length === node.arity ? { opening: flat.opening, fields, toArguments: undefined } : undefined;
}

/** Handles named fields and the placeholders of a format string, using the format's plan. */
function lineOfPlan(node: Node): StraightLine | undefined {
  const { texts, holes } = planOf(node);
  const fields: PlainField[] = [];
  const places: Field[] = [];
  for (const [at, hole] of holes.entries()) {
    if (hole.kind !== "value" || hole.node.kind !== "value" || hole.source.given) return undefined;
    const field = plainField(hole.node, texts[at + 1], at === holes.length - 1);
    if (!field) return undefined;
    fields.push(field);
    places.push({ kind: "value", name: hole.node.name, write: hole.node.write, path: pathOf(hole.source) });
  }
  const layout = layoutOf(places, node.arity, { kind: "all" });
  return layout.isChecked ? undefined : { opening: texts[0], fields, toArguments: argumentsBuilder(layout) };
}

export function straightLineOf(node: Node): StraightLine | undefined {
  return lineInOrder(node) ?? lineOfPlan(node);
}

function readString(position: Position, after: string): string | undefined {
  const { text, at } = position;
  const end = after === "" ? text.length : text.indexOf(after, at);
  if (end < 0) return undefined;
  position.at = end;
  return text.slice(at, end);
}

function readInteger(position: Position, shape: IntegerShape): unknown {
  const cursor = new Cursor(position.text, 1);
  cursor.at = position.at;
  if (!integerReader(shape)(cursor) || cursor.log[0] instanceof Deferred) return undefined;
  position.at = cursor.at;
  return cursor.log[0];
}

function readField(position: Position, { kind, shape, after }: PlainField): unknown {
  switch (kind) {
    case "string":
      return readString(position, after);
    case "plain integer":
      return readPlainInteger(position) ?? readInteger(position, shape as IntegerShape);
    case "integer":
      return readInteger(position, shape as IntegerShape);
    case "float":
      return readPlainFloat(position);
  }
}

/** Returns the arguments, or `undefined` if the fast path does not match the whole text. */
export function readStraight(
  { opening, fields, toArguments }: StraightLine,
  text: string,
): unknown[] | undefined {
  if (opening !== "" && !text.startsWith(opening)) return undefined;
  const position = { text, at: opening.length };
  const values = new Array(fields.length);
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    const { after } = field;
    const value = readField(position, field);
    if (value === undefined) return undefined;
    // `readString` has already matched the literal after a string.
    if (field.kind !== "string" && !matchesAt(text, position.at, after)) return undefined;
    values[index] = value;
    position.at += after.length;
  }
  if (position.at !== text.length) return undefined;
  return toArguments ? toArguments(values) : values;
}

/** Like `startsWith`, but faster for the usual literals of zero or one character. */
function matchesAt(text: string, at: number, literal: string): boolean {
  if (literal.length > 1) return text.startsWith(literal, at);
  return literal === "" || text.charCodeAt(at) === literal.charCodeAt(0);
}
