// The CSV style. Each cell is a field, made by what the cell is known to write.
import { lookup } from "../arguments/lookup.js";
import { writerOf } from "../core/item.js";
import type { Hole, Key, Node, Variable, Write } from "../core/model.js";
import { behindKeys } from "../core/source.js";
import { csvGuarded, csvQuoted } from "../text/csv.js";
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

/** Goes in through all that passes one format's text on whole, to what really writes the cell. */
function toFieldOf(cell: Node, guards: boolean): ToField {
  const plainField = guards ? textField : keptField;
  const fallbacks = new Set<string>();
  // The way from the cell's value to that of `node`. It is lost behind a mapping.
  let keys: Key[] | undefined = [];
  let toField: ToField | undefined;
  for (let node = cell; !toField; ) {
    const hole = onlyHole(node);
    const shape = hole?.node.shape;
    keys?.push(...(hole?.source.keys ?? []));
    if (shape?.kind === "escaped" && shape.escaping !== "url") {
      toField = (text) => text;
    } else if (shape?.kind === "optional") {
      fallbacks.add(shape.fallback);
      node = shape.inner;
    } else if (shape?.kind === "variant" && keys) {
      const cases = new Map(Array.from(shape.cases, ([tag, one]) => [tag, toFieldOf(one, guards)]));
      const chosen = behindKeys({ argument: 0, keys }, (value) => value);
      toField = (text, given) => {
        const value = chosen(given);
        return (cases.get(String(lookup(value, shape.tagKey))) ?? plainField)(text, value);
      };
    } else if (shape?.kind === "mapped" || shape?.kind === "tuple") {
      keys = undefined;
      node = shape.inner;
    } else if (hole?.kind === "group" && hole.gate) {
      keys = undefined;
      node = hole.node.inner;
    } else {
      toField = guards && writesOnlyNumbers(node) ? numberField : plainField;
    }
  }
  return (text, value) => (fallbacks.has(text) ? plainField(text) : toField(text, value));
}

export function csvWriter(cell: Node, guards: boolean): Write {
  const write = writerOf(cell);
  const toField = toFieldOf(cell, guards);
  return (value) => toField(write(value), value);
}

export function csvTable(grid: Grid, delimiter: string): string {
  // An empty line would be no row at all.
  return joinEach(rowsOf(grid), (row) => `${row.join(delimiter) || '""'}\r\n`);
}
