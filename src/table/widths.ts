// Settles how wide each column is, and makes its cells fit.
import { columns, widestLine } from "../text/columns.js";
import { truncator } from "../text/cut.js";
import { withoutAnsi } from "../text/escapes.js";
import { changeLines } from "../text/lines.js";
import { lazyPattern } from "../text/once.js";
import { filler, pad } from "../text/pad.js";
import { wrapped } from "../text/wrap.js";
import { type Grid, type Limit, type Row, rowsOf } from "./grid.js";

const MIN_SHRUNK_WIDTH = 3;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0);

/** Makes the function that brings each line of a text within `width`. */
export function fitter(overflow: Limit["overflow"], width: number): (text: string) => string {
  if (overflow === "wrap") return (text) => (columns(text, width) <= width ? text : wrapped(text, width));
  const cut = truncator(width);
  return (text) => changeLines(text, cut);
}

/**
 * What is left of `widths` if `excess` is taken from them, one at a time from the widest (of equals,
 * the last), and none goes below its least.
 */
export function narrowed(
  widths: readonly number[],
  excess: number,
  minWidthAt: (at: number) => number,
): number[] {
  const cutTo = (level: number): number[] =>
    widths.map((one, at) => Math.min(one, Math.max(level, minWidthAt(at))));
  const total = sum(widths);
  // A width may be millions, so this looks for the lowest level that all can be cut to, by halves.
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

/** Indents the lines of a column so that their points line up. Gives its width, which is at least `least`. */
function alignPoints(grid: Grid, at: number, least: number, most: number): number {
  const rows = rowsOf({ ...grid, header: undefined });
  let before = 0;
  let after = 0;
  for (const row of rows) {
    for (const line of row[at].split("\n")) {
      const whole = columnsBeforePoint(line);
      before = Math.max(before, whole);
      after = Math.max(after, columns(line) - whole);
    }
  }
  const width = Math.max(least, Math.min(before + after, most));
  const pointAt = Math.max(before, width - after);
  // Under a maxWidth there may be no room to line a point up. The line then goes right.
  const indent = (line: string): string =>
    line && filler(Math.min(pointAt - columnsBeforePoint(line), width - columns(line)), " ") + line;
  for (const row of rows) row[at] = changeLines(row[at], indent);
  if (grid.header) grid.header[at] = changeLines(grid.header[at], (line) => line && pad(line, width, ">"));
  return width;
}

/** The width of each column, with its cells made to fit. Together they take at most `room`, if they can. */
export function fitColumns(grid: Grid, room: number = Infinity, least: number = 0): number[] {
  const rows = rowsOf(grid);
  const needed = grid.columns.map(({ minWidth }, at) => Math.max(widest(rows, at), minWidth, least));
  const fit = (at: number, width: number): number => {
    if (width >= needed[at]) return width;
    const fitCell = fitter(grid.columns[at].overflow, width);
    for (const row of rows) row[at] = fitCell(row[at]);
    // Wrapping leaves a grapheme whole that is wider than the column.
    needed[at] = Math.max(width, widest(rows, at));
    return needed[at];
  };

  const widths = grid.columns.map(({ align, maxWidth }, at) => {
    const width = Math.min(needed[at], maxWidth);
    if (align === "decimal") return alignPoints(grid, at, fit(at, width), maxWidth);
    // A column that may still be narrowed is fitted only once that is known.
    return width > MIN_SHRUNK_WIDTH ? width : fit(at, width);
  });
  const minWidthAt = (at: number): number => {
    const { align, holdsNumbers, minWidth } = grid.columns[at];
    return holdsNumbers || align === "decimal" ? widths[at] : Math.max(minWidth, MIN_SHRUNK_WIDTH);
  };
  const excess = sum(widths) - room;
  return (excess > 0 ? narrowed(widths, excess, minWidthAt) : widths).map((width, at) => fit(at, width));
}

/** The cells of one line, each as wide as its column. Decimals have their indentation already. */
export function padCells(line: Row, { columns }: Grid, widths: readonly number[]): string[] {
  return line.map((cell, at) => {
    const { align } = columns[at];
    return pad(cell, widths[at], align === "decimal" ? "<" : align);
  });
}
