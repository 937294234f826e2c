// The plain style, and the cell and line handling that the box style shares with it.
import { writerOf } from "../core/item.js";
import type { Node, Write } from "../core/tree.js";
import { TextBuilder } from "../text/builder.js";
import { truncator } from "../text/cut.js";
import { lineReader } from "../text/lines.js";
import { terminalCell } from "./cell-text.js";
import { type Grid, joinEach, type Limit, type Row, rowsOf } from "./grid.js";
import { fitColumns, padCells } from "./widths.js";

export function terminalWriter(cell: Node, { maxWidth, overflow }: Limit): Write {
  const write = writerOf(cell);
  // Wrapping must wait for the column's final width. Truncating can be done now, which frees a long text
  // early.
  const cut =
    overflow === "truncate" && maxWidth < Infinity ? truncator(maxWidth) : (line: string): string => line;
  return (value) => terminalCell(write(value), cut);
}

/** Converts a writer of one line of cells to a writer of a whole row, whose cells may have several lines. */
export function byLines(write: (line: Row) => string): (row: Row) => string {
  return (row) => {
    if (!row.some((cell) => cell.includes("\n"))) return write(row);
    const readers = row.map(lineReader);
    const text = new TextBuilder();
    for (;;) {
      const lines = readers.map((nextLine) => nextLine());
      if (lines.every((line) => line === undefined)) return text.take();
      text.add(write(lines.map((line) => line ?? "")));
    }
  };
}

export function plainTable(grid: Grid, width: number, gap: number): string {
  const widths = fitColumns(grid, width - gap * (grid.columns.length - 1));
  const spaces = " ".repeat(gap);
  const write = byLines((line) => {
    const shown = line.slice(0, line.findLastIndex((cell) => cell !== "") + 1);
    const text = padCells(shown, grid, widths).join(spaces);
    // Remove trailing padding, but keep trailing spaces that belong to the last value.
    const last = shown.at(-1) ?? "";
    return `${last.trim() === "" ? text.trimEnd() : text.trimEnd() + last.slice(last.trimEnd().length)}\n`;
  });
  return joinEach(rowsOf(grid), write);
}
