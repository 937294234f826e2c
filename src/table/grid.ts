// Lines cells up in columns: the plain and the box style.
import { columns, isPrintableAscii } from "../text/columns.js";
import { linesOf } from "../text/lines.js";
import { type Align, filler, pad } from "../text/pad.js";
import { selfContained } from "../text/styles.js";

/** The texts of a row's cells. Those of several lines have line feeds between them. */
export type Row = readonly string[];

export interface Grid {
  readonly header: Row | undefined;
  readonly rows: readonly Row[];
  readonly aligns: readonly Align[];
}

const TAB_STOP = 8;

// Where a tab ends depends on all that stands before the cell, so it can't stay one.
function withoutTabs(line: string): string {
  let used = 0;
  return line.replace(/([^\t]*)(\t?)/g, (_, before: string, tab: string) => {
    used += columns(before);
    const gap = tab ? TAB_STOP - (used % TAB_STOP) : 0;
    used += gap;
    return before + filler(gap, " ");
  });
}

/** A cell's text as lines that can stand beside others. `cut` keeps one within its column. */
export function terminalCell(text: string, cut: (line: string) => string): string {
  // Fast path: one line, with no escape and no tab.
  if (isPrintableAscii(text)) return cut(text);
  const lines = linesOf(text.replace(/\r\n?/g, "\n"));
  return lines
    .map((line) => cut(line.includes("\t") ? withoutTabs(line) : line))
    .map(selfContained())
    .join("\n");
}

function linesOfRow(row: Row): readonly Row[] {
  if (!row.some((cell) => cell.includes("\n"))) return [row];
  const cells = row.map((cell) => cell.split("\n"));
  const length = cells.reduce((most, lines) => Math.max(most, lines.length), 0);
  return Array.from({ length }, (_, at) => cells.map((lines) => lines[at] ?? ""));
}

export interface Measured {
  readonly head: readonly Row[];
  readonly body: readonly Row[];
  readonly widths: readonly number[];
  /** The cells of one line, each as wide as its column. */
  readonly padded: (line: Row) => string[];
}

export function measure({ header, rows, aligns }: Grid, least: number = 0): Measured {
  const head = header ? linesOfRow(header) : [];
  const body = rows.flatMap(linesOfRow);
  const widths = aligns.map(() => least);
  for (const lines of [head, body]) {
    for (const line of lines) {
      for (let at = 0; at < widths.length; at++) widths[at] = Math.max(widths[at], columns(line[at]));
    }
  }
  return { head, body, widths, padded: (line) => line.map((cell, at) => pad(cell, widths[at], aligns[at])) };
}

/** By `+`, so that a text too long for the engine is refused as soon as it is. */
export function joinEach(lines: readonly Row[], write: (line: Row) => string): string {
  return lines.reduce((text, line) => text + write(line), "");
}

export function plainTable(grid: Grid): string {
  const { head, body, padded } = measure(grid);
  const write = (line: Row): string => {
    const shown = line.slice(0, line.findLastIndex((cell) => cell !== "") + 1);
    const text = padded(shown).join("  ");
    // The padding at the end goes, and the last value's own spaces stay.
    const last = shown.at(-1) ?? "";
    return `${last.trim() === "" ? text.trimEnd() : text.trimEnd() + last.slice(last.trimEnd().length)}\n`;
  };
  return joinEach(head, write) + joinEach(body, write);
}

export function boxTable(grid: Grid): string {
  const { head, body, widths, padded } = measure(grid);
  const rule = ([left, middle, right]: string): string =>
    `${left}${widths.map((width) => "─".repeat(width + 2)).join(middle)}${right}\n`;
  const write = (line: Row): string => `│ ${padded(line).join(" │ ")} │\n`;
  const header = grid.header ? joinEach(head, write) + rule("├┼┤") : "";
  return rule("┌┬┐") + header + joinEach(body, write) + rule("└┴┘");
}
