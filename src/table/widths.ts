// Chooses the width of each column, and fits its cells to that width.
import { columns, widestLine } from "../text/columns.js";
import { truncator } from "../text/cut.js";
import { withoutAnsi } from "../text/escapes.js";
import { changeLines, lineReader } from "../text/lines.js";
import { lazyPattern } from "../text/once.js";
import { filler, pad } from "../text/pad.js";
import { wrapped } from "../text/wrap.js";
import { type Grid, type Limit, type Row, rowsOf } from "./grid.js";

const MIN_SHRUNK_WIDTH = 3;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0);

/** Returns a function that wraps or truncates each line of a text to `width`. */
export function fitter(overflow: Limit["overflow"], width: number): (text: string) => string {
  if (overflow === "wrap") return (text) => (columns(text, width) <= width ? text : wrapped(text, width));
  const cut = truncator(width);
  return (text) => changeLines(text, cut);
}

/**
 * Returns `widths` reduced by a total of `excess`, as if by repeatedly taking one from the widest (the
 * last, in a tie). No width is reduced below its minimum.
 */
export function narrowed(
  widths: readonly number[],
  excess: number,
  minWidthAt: (at: number) => number,
): number[] {
  const cutTo = (level: number): number[] =>
    widths.map((one, at) => Math.min(one, Math.max(level, minWidthAt(at))));
  const total = sum(widths);
  // A width can be in the millions, so binary-search for the lowest common cap that removes at most
  // `excess`.
  let level = 0;
  for (let high = widths.reduce((most, one) => Math.max(most, one), 0); level < high; ) {
    const middle = Math.floor((level + high) / 2);
    if (total - sum(cutTo(middle)) <= excess) high = middle;
    else level = middle + 1;
  }
  const left = cutTo(level);
  let remaining = excess - (total - sum(left));
  for (let at = left.length - 1; at >= 0 && remaining > 0; at--) {
    if (left[at] < level || left[at] <= minWidthAt(at)) continue;
    left[at]--;
    remaining--;
  }
  return left;
}

function widest(rows: readonly Row[], at: number): number {
  return rows.reduce((most, row) => Math.max(most, widestLine(row[at])), 0);
}

const point = /* @__PURE__ */ lazyPattern("(?<=\\p{Nd})\\.");
const afterDigit = /* @__PURE__ */ lazyPattern("(?<=\\p{Nd})(?!\\p{Nd})", "gu");

function columnsBeforePoint(line: string): number {
  const visible = withoutAnsi(line);
  let end = point().exec(visible)?.index;
  if (end === undefined) for (const { index } of visible.matchAll(afterDigit())) end = index;
  return columns(visible.slice(0, end));
}

/**
 * Indents a column's lines to align their decimal points. Returns the column's width, which is at
 * least `least`.
 */
function alignPoints(grid: Grid, at: number, least: number, most: number): number {
  const rows = rowsOf({ ...grid, header: undefined });
  let before = 0;
  let after = 0;
  for (const row of rows) {
    const nextLine = lineReader(row[at]);
    for (let line = nextLine(); line !== undefined; line = nextLine()) {
      const whole = columnsBeforePoint(line);
      before = Math.max(before, whole);
      after = Math.max(after, columns(line) - whole);
    }
  }
  const width = Math.max(least, Math.min(before + after, most));
  const pointAt = Math.max(before, width - after);
  // `maxWidth` may leave no room to align a line's decimal point. That line is right-aligned instead.
  const indent = (line: string): string =>
    line && filler(Math.min(pointAt - columnsBeforePoint(line), width - columns(line)), " ") + line;
  for (const row of rows) row[at] = changeLines(row[at], indent);
  if (grid.header) grid.header[at] = changeLines(grid.header[at], (line) => line && pad(line, width, ">"));
  return width;
}

/**
 * Returns the width of each column, and fits the grid's cells to those widths in place. The widths
 * total at most `room`, if possible.
 */
export function fitColumns(grid: Grid, room: number = Infinity, least: number = 0): number[] {
  const rows = rowsOf(grid);
  const needed = grid.columns.map(({ minWidth }, at) => Math.max(widest(rows, at), minWidth, least));
  const fit = (at: number, width: number): number => {
    if (width >= needed[at]) return width;
    const fitCell = fitter(grid.columns[at].overflow, width);
    for (const row of rows) row[at] = fitCell(row[at]);
    // Wrapping never splits a grapheme, so a cell can still be wider than `width`.
    needed[at] = Math.max(width, widest(rows, at));
    return needed[at];
  };

  const widths = grid.columns.map(({ align, maxWidth }, at) => {
    const width = Math.min(needed[at], maxWidth);
    if (align === "decimal") return alignPoints(grid, at, fit(at, width), maxWidth);
    // A column that may still be narrowed is fitted later, once its final width is known.
    return width > MIN_SHRUNK_WIDTH ? width : fit(at, width);
  });
  const minWidthAt = (at: number): number => {
    const { align, holdsNumbers, minWidth } = grid.columns[at];
    return holdsNumbers || align === "decimal" ? widths[at] : Math.max(minWidth, MIN_SHRUNK_WIDTH);
  };
  const excess = sum(widths) - room;
  return (excess > 0 ? narrowed(widths, excess, minWidthAt) : widths).map((width, at) => fit(at, width));
}

/** Pads each cell of one line to its column's width. Decimal-aligned cells are already indented. */
export function padCells(line: Row, { columns }: Grid, widths: readonly number[]): string[] {
  return line.map((cell, at) => {
    const { align } = columns[at];
    return pad(cell, widths[at], align === "decimal" ? "<" : align);
  });
}
