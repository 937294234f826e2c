// The CSV style. Each cell is a field, made by what the cell is known to write.
import { lookup } from "../arguments/lookup.js";
import { writerOf } from "../core/item.js";
import type { Hole, Key, Node, Variable, Write } from "../core/model.js";
import { behindKeys } from "../core/source.js";
import { MAX_DEPTH } from "../errors/limits.js";
import { csvGuarded, csvQuoted } from "../text/csv.js";
import { lazy } from "../text/lazy.js";
import { type Grid, joinEach, rowsOf } from "./grid.js";
import { planWithVariables, writesOnlyNumbers } from "./known.js";

/** Makes a field of the text that a cell wrote for a value. */
type ToField = (text: string, value: unknown) => string;

// A `Formattable` may write anything in a number's place, and a loaded text anything beside it. So a
// number must still have a sign first, and nothing that calls a function or another program.
const SIGNED_NUMBER = /^ *[+-][^(|!]+$/;

function numberField(text: string): string {
  return csvQuoted(SIGNED_NUMBER.test(text) ? text : csvGuarded(text));
}

function textField(text: string): string {
  return csvQuoted(csvGuarded(text));
}

function keptField(text: string): string {
  return csvQuoted(text);
}

function onlyHole(node: Node): Exclude<Hole, Variable> | undefined {
  const { texts, holes } = planWithVariables(node);
  const [hole] = holes;
  return holes.length === 1 && texts.join("") === "" && hole.kind !== "variable" ? hole : undefined;
}

/**
 * Goes in through all that passes one format's text on whole, to what really writes the cell. `keys`
 * lead from the cell's value to that of `node`; behind a mapping there is no such way.
 */
function toFieldOf(node: Node, guards: boolean, keys: Key[] | undefined, depth: number = 0): ToField {
  const plainField = guards ? textField : keptField;
  if (depth > MAX_DEPTH) return plainField;
  const hole = onlyHole(node);
  const shape = hole?.node.shape;
  const path = keys && hole && [...keys, ...hole.source.keys];
  const inside = (inner: Node, way?: Key[]): ToField => toFieldOf(inner, guards, way, depth + 1);

  if (shape?.kind === "escaped" && shape.escaping !== "url") return (text) => text;
  if (shape?.kind === "mapped" || shape?.kind === "tuple") return inside(shape.inner);
  if (hole?.kind === "group" && hole.gate) return inside(hole.node.inner);
  if (shape?.kind === "optional") {
    const present = inside(shape.inner, path);
    return (text, value) => (text === shape.fallback ? plainField(text) : present(text, value));
  }
  if (shape?.kind === "variant" && path) {
    const cases = new Map(Array.from(shape.cases, ([tag, one]) => [tag, lazy(() => inside(one, path))]));
    const tagOf = behindKeys({ argument: 0, keys: path }, (value) => String(lookup(value, shape.tagKey)));
    return (text, value) => (cases.get(tagOf(value))?.() ?? plainField)(text, value);
  }
  return guards && writesOnlyNumbers(node) ? numberField : plainField;
}

export function csvWriter(cell: Node, guards: boolean): Write {
  const write = writerOf(cell);
  const toField = toFieldOf(cell, guards, []);
  return (value) => toField(write(value), value);
}

export function csvTable(grid: Grid, delimiter: string): string {
  // An empty line would be no row at all.
  return joinEach(rowsOf(grid), (row) => `${row.join(delimiter) || '""'}\r\n`);
}
