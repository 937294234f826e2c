// The box style: draws a table with borders and horizontal rules.
import { callUserFunction, describe, FormatError } from "../errors/error.js";
import { TextBuilder } from "../text/builder.js";
import type { Grid, Row } from "./grid.js";
import { byLines } from "./terminal.js";
import { fitColumns, padCells } from "./widths.js";

/**
 * `top`, `middle` and `bottom` each hold three characters of a rule: its left end, a junction and its
 * right end.
 */
interface Border {
  readonly bar: string;
  readonly dash: string;
  readonly top: string;
  readonly middle: string;
  readonly bottom: string;
}

const BORDERS: Record<BoxOptions["border"], Border> = {
  square: { bar: "│", dash: "─", top: "┌┬┐", middle: "├┼┤", bottom: "└┴┘" },
  rounded: { bar: "│", dash: "─", top: "╭┬╮", middle: "├┼┤", bottom: "╰┴╯" },
  ascii: { bar: "|", dash: "-", top: "+++", middle: "+++", bottom: "+++" },
};

export interface BoxOptions {
  readonly width: number;
  readonly border: "square" | "rounded" | "ascii";
  readonly rowRules: boolean;
  readonly paintBorder: ((border: string) => string) | undefined;
}

function painted(segment: string, { paintBorder }: BoxOptions): string {
  const text: unknown = paintBorder ? callUserFunction(paintBorder, segment) : segment;
  if (typeof text === "string") return text;
  throw new FormatError("argument", `paintBorder must give a string, got ${describe(text)}`);
}

export function boxTable(grid: Grid, options: BoxOptions): string {
  const { header, rows, footer, columns } = grid;
  const { bar, dash, top, middle, bottom } = BORDERS[options.border];
  // Borders take a bar and two spaces per column, plus the closing bar.
  const widths = fitColumns(grid, options.width - 3 * columns.length - 1);
  const dashes = widths.map((width) => dash.repeat(width + 2));
  const [topRule, middleRule, bottomRule] = [top, middle, bottom].map(
    ([left, cross, right]) => left + dashes.join(cross) + right,
  );
  const [opening, between, closing] = [`${bar} `, ` ${bar} `, ` ${bar}\n`];
  const write = byLines((line) => {
    const cells = padCells(line, grid, widths);
    if (!options.paintBorder) return opening + cells.join(between) + closing;
    const pieces = [painted(bar, options)];
    for (const cell of cells) pieces.push(cell, painted(bar, options));
    return `${pieces.join(" ")}\n`;
  });

  // Rules are written only above a row or below the last row, so two rules are never adjacent.
  const text = new TextBuilder();
  const addRule = (rule: string): void => text.add(`${painted(rule, options)}\n`);
  let isEmpty = true;
  const add = (row: Row, hasRule: boolean): void => {
    if (hasRule) addRule(isEmpty ? topRule : middleRule);
    text.add(write(row));
    isEmpty = false;
  };
  if (header) add(header, true);
  rows.forEach((row, at) => {
    add(row, at === 0 || options.rowRules);
  });
  if (footer) add(footer, true);
  if (!isEmpty) addRule(bottomRule);
  return text.take();
}
