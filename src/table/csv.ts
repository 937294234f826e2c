// The CSV style. Each cell is a field, made by what the cell is known to write.
import { changedNode } from "../combinators/inner.js";
import { children, isStructural, mapChildren, roleOf } from "../core/children.js";
import { refuseForeign } from "../core/foreign.js";
import { writerOf } from "../core/item.js";
import type { Node, Write } from "../core/tree.js";
import { isEmptyLiteral } from "../core/trust.js";
import { NodeGraph } from "../tags/node-graph.js";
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

function unguardedField(text: string): string {
  return csvQuoted(text);
}

/** Whether a node's text is always the whole text of one child, or a fallback, or nothing. */
function passesTextOn(node: Node): boolean {
  if (node.kind === "foreign") refuseForeign("table");
  if (node.kind === "markup" || node.kind === "when") return true;
  // An indentation adds spaces to its child's text.
  if (node.kind === "indent") return false;
  const role = roleOf(node);
  if (role === "joins") return children(node).filter((member) => !isEmptyLiteral(member)).length === 1;
  return role === "chooses" || role === "adapts";
}

function isCsvField(node: Node): boolean {
  const shape = "shape" in node ? node.shape : undefined;
  return shape?.kind === "escaped" && shape.escaping !== "url";
}

/** Rebuilds a cell so that what really writes it, such as one case of a choice, makes the field. */
export function csvWriter(cell: Node, guards: boolean): Write {
  const plainField = guards ? textField : unguardedField;
  function asField(node: Node, fieldOf: (child: Node) => Node): Node {
    if (node.kind === "markup") return fieldOf(node.inner);
    if (node.kind === "lazy") return mapChildren(node, fieldFor);
    if (isStructural(node) && passesTextOn(node)) return mapChildren(node, fieldOf, plainField);
    if (isCsvField(node)) return node;
    return changedNode("table", node, guards && writesOnlyNumbers(node) ? numberField : plainField);
  }
  // A format that holds itself is rebuilt once, and not once for each level.
  const fields = new WeakMap<Node, Node>();
  function fieldFor(root: Node): Node {
    const childrenOf = (node: Node): readonly Node[] => (passesTextOn(node) ? children(node) : []);
    const field = fields.get(root) ?? new NodeGraph(root, childrenOf).fold(asField)(root);
    fields.set(root, field);
    return field;
  }
  return writerOf(fieldFor(cell));
}

export function csvTable(grid: Grid, delimiter: string): string {
  // An empty line would be no row at all.
  return joinEach(rowsOf(grid), (row) => `${row.join(delimiter) || '""'}\r\n`);
}
