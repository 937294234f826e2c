// What each style makes of a cell, and of all the cells.

import { FormatValue } from "../core/format.js";
import { writerOf } from "../core/item.js";
import type { Node, Write } from "../core/model.js";
import { type Part, partsNode } from "../tags/parts.js";
import { csvGuarded, csvQuoted } from "../text/csv.js";
import { boxTable, type Grid, joinEach, plainTable, terminalCell } from "./grid.js";
import { markdownCell, markdownTable } from "./markdown.js";

type Cut = (line: string) => string;

export interface Style {
  /** Makes the function that gives a cell's final text. */
  readonly cellWriter: (cell: Node, cut: Cut) => Write;
  readonly layOut: (grid: Grid) => string;
}

function terminalWriter(cell: Node, cut: Cut): Write {
  const write = writerOf(cell);
  return (value) => terminalCell(write(value), cut);
}

function markdownWriter(cell: Node, cut: Cut): Write {
  const pieces = new FormatValue(partsNode(cell));
  return (value) => markdownCell(pieces.render(value) as Part[], cut);
}

function csvWriter(cell: Node): Write {
  const write = writerOf(cell);
  return (value) => csvQuoted(csvGuarded(write(value)));
}

function csvTable({ header, rows }: Grid): string {
  // An empty line would be no row at all.
  return joinEach(header ? [header, ...rows] : rows, (row) => `${row.join(",") || '""'}\r\n`);
}

export const STYLES: Record<"plain" | "box" | "markdown" | "csv", Style> = {
  plain: { cellWriter: terminalWriter, layOut: plainTable },
  box: { cellWriter: terminalWriter, layOut: boxTable },
  markdown: { cellWriter: markdownWriter, layOut: markdownTable },
  csv: { cellWriter: csvWriter, layOut: csvTable },
};
