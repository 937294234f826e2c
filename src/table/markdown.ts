// The Markdown style: a GitHub table. Values are escaped, while a cell's literal text may contain
// markup.
import { FormatValue } from "../core/format.js";
import type { Node, Write } from "../core/tree.js";
import { type Part, partsNode } from "../tags/parts.js";
import { columns } from "../text/columns.js";
import { changeLines } from "../text/lines.js";
import { sanitizeCell } from "./cell-text.js";
import { type Grid, type GridColumn, joinEach, type Limit, type Row, rowsOf } from "./grid.js";
import { withMarksPaired } from "./markdown-emphasis.js";
import { escapePipes, writeSpans } from "./markdown-escapes.js";
import { type FilledSpan, type Span, spansOf, VALUE } from "./markdown-spans.js";
import { fitColumns, fitter, narrowed, padCells } from "./widths.js";

/** Returns a cell's literal text, with a `VALUE` placeholder for each value, and the values. */
function splitLiteralAndValues(parts: readonly Part[]): [literal: string, values: string[]] {
  let literal = "";
  const values: string[] = [];
  for (const part of parts) {
    const text = sanitizeCell(part.text, "drop");
    if (part.type === "value") values.push(text);
    literal += part.type === "value" ? VALUE : text.replaceAll("\t", " ");
  }
  return [literal, values];
}

/**
 * Part of a value: its first line, its last, or all the lines between. Mutable, so that it can be shortened
 * in place.
 */
type Slot = { text: string };

/**
 * Fits each line to `maxWidth` by shortening its values, widest first. Hidden spans do not count
 * towards the width.
 */
function fitSpans(spans: readonly FilledSpan[], { maxWidth, overflow }: Limit): FilledSpan[] {
  let slots: Slot[] = [];
  let literalWidth = 0;
  const endLine = (): void => {
    const widths = slots.map(({ text }) => columns(text));
    const excess = widths.reduce((sum, width) => sum + width, literalWidth) - maxWidth;
    if (excess > 0) {
      narrowed(widths, excess, () => 1).forEach((width, at) => {
        if (width < widths[at]) slots[at].text = fitter(overflow, width)(slots[at].text);
      });
    }
    slots = [];
    literalWidth = 0;
  };
  const addSlot = (text: string): Slot => {
    const slot = { text };
    slots.push(slot);
    return slot;
  };
  const slotsOf = (value: string): Slot[] => {
    const [firstBreak, lastBreak] = [value.indexOf("\n"), value.lastIndexOf("\n")];
    if (firstBreak < 0) return [addSlot(value)];
    const first = addSlot(value.slice(0, firstBreak));
    endLine();
    const last = addSlot(value.slice(lastBreak + 1));
    if (firstBreak === lastBreak) return [first, last];
    // A line between the first and the last shares its width with nothing else.
    const between = changeLines(value.slice(firstBreak + 1, lastBreak), fitter(overflow, maxWidth));
    return [first, { text: between }, last];
  };
  const cut = spans.map(({ kind, text, values }) => {
    if (kind === "hidden") return undefined;
    return text.split(VALUE).map((before, at) => {
      before.split("\n").forEach((line, lineAt) => {
        if (lineAt > 0) endLine();
        literalWidth += columns(line);
      });
      return at < values.length ? slotsOf(values[at]) : [];
    });
  });
  endLine();
  return spans.map((span, index) => ({
    ...span,
    values: span.values.map((value, at) => cut[index]?.[at].map(({ text }) => text).join("\n") ?? value),
  }));
}

export function markdownWriter(cell: Node, limit: Limit): Write {
  const parts = new FormatValue(partsNode(cell, "table"));
  // Cache the spans of the last literal text, because most rows have the same one.
  let last: [literal: string, spans: Span[]] = ["", []];
  return (value) => {
    const [literal, values] = splitLiteralAndValues(parts.render(value) as Part[]);
    if (limit.maxWidth === 0) return "";
    if (values.length === 0 && !literal.includes("\n")) return escapePipes(literal);
    if (literal !== last[0]) last = [literal, withMarksPaired(spansOf(literal))];
    let taken = 0;
    const spans = last[1].map(({ kind, text }) => {
      const start = taken;
      for (let at = text.indexOf(VALUE); at >= 0; at = text.indexOf(VALUE, at + 1)) taken++;
      return { kind, text, values: values.slice(start, taken) };
    });
    return writeSpans(limit.maxWidth < Infinity ? fitSpans(spans, limit) : spans);
  };
}

function delimiter(width: number, { align }: GridColumn): string {
  return `${align === "^>" ? ":" : "-"}${"-".repeat(width - 2)}${align === "<" ? "-" : ":"}`;
}

export function markdownTable(given: Grid): string {
  // The cells were shortened before they were escaped, and must not be cut again.
  const grid = { ...given, columns: given.columns.map((column) => ({ ...column, maxWidth: Infinity })) };
  const widths = fitColumns(grid, Infinity, 3);
  const [header, ...rows] = rowsOf(grid);
  const write = (line: Row): string => `| ${padCells(line, grid, widths).join(" | ")} |\n`;
  return (
    write(header) +
    write(widths.map((width, at) => delimiter(width, grid.columns[at]))) +
    joinEach(rows, write)
  );
}
