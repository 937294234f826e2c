// The CSV style. Each cell becomes one field, guarded against spreadsheet formulas unless it is a number.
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

// A cell that is known to write a number may start with a sign. But a `Formattable` can write anything in
// the number's place, and a loaded format string anything beside it. So the text is still guarded if it has
// a character that could call a function or another program.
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

/**
 * Returns the writer of a CSV cell. The quoting and the formula guard are applied to the innermost format
 * that writes the whole text. So in a choice, one case can be treated as a number and another as text.
 */
export function csvWriter(cell: Node, guards: boolean): Write {
  const plainField = guards ? textField : unguardedField;
  function asField(node: Node, fieldOf: (child: Node) => Node): Node {
    if (node.kind === "markup") return fieldOf(node.inner);
    if (node.kind === "lazy") return mapChildren(node, fieldFor);
    if (isStructural(node) && passesTextOn(node)) return mapChildren(node, fieldOf, plainField);
    if (isCsvField(node)) return node;
    return changedNode("table", node, guards && writesOnlyNumbers(node) ? numberField : plainField);
  }
  // Cached, so that a recursive format is rebuilt once and not once for each level.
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
  // A row of one empty field is written as `""`, because readers skip an empty line.
  return joinEach(rowsOf(grid), (row) => `${row.join(delimiter) || '""'}\r\n`);
}
