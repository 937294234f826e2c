// The CSV style. Each cell is a field, made by what the cell is known to write.
import { changedNode } from "../combinators/inner.js";
import { writerOf } from "../core/item.js";
import type { Node, Structure, Write } from "../core/model.js";
import { sequenceOf } from "../core/nodes.js";
import { structureNode } from "../core/write-structure.js";
import { foldNest, insideOf, isEmptyLiteral, mapStructure, structureOf, withInner } from "../tags/nests.js";
import { csvGuarded, csvQuoted } from "../text/csv.js";
import { type Grid, joinEach, rowsOf } from "./grid.js";
import { writesOnlyNumbers } from "./known.js";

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

/** Whether its text is always the whole text of one format inside it, or a fallback, or nothing. */
function passesTextOn(node: Node): boolean {
  switch (node.kind) {
    case "sequence": {
      return node.members.filter((member) => !isEmptyLiteral(member)).length === 1;
    }
    case "field":
      return true;
    case "group":
      return node.gate !== undefined;
    case "writer":
      return (structureOf(node)?.kind ?? "list") !== "list";
    default:
      return false;
  }
}

function isCsvField(node: Node): boolean {
  const shape = "shape" in node ? node.shape : undefined;
  return shape?.kind === "escaped" && shape.escaping !== "url";
}

/** Rebuilds a cell so that what really writes it, such as one case of a choice, makes the field. */
export function csvWriter(cell: Node, guards: boolean): Write {
  const plainField = guards ? textField : keptField;
  function asField(node: Node, fieldOf: (inside: Node) => Node, inside: readonly Node[]): Node {
    if (inside.length === 0) {
      if (isCsvField(node)) return node;
      return changedNode("table", node, guards && writesOnlyNumbers(node) ? numberField : plainField);
    }
    if (node.kind === "sequence") return sequenceOf(node.members.map(fieldOf));
    if (node.kind !== "writer") return "inner" in node ? withInner(node, fieldOf(node.inner)) : node;
    return structureNode(node.name, mapStructure(structureOf(node) as Structure, fieldOf, plainField));
  }
  return writerOf(foldNest(cell, (node) => (passesTextOn(node) ? insideOf(node) : []), asField));
}

export function csvTable(grid: Grid, delimiter: string): string {
  // An empty line would be no row at all.
  return joinEach(rowsOf(grid), (row) => `${row.join(delimiter) || '""'}\r\n`);
}
