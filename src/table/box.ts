// The box style: its borders, and where its rules go.
import { callUserFunction, describe, FormatError } from "../errors/error.js";
import type { Grid, Row } from "./grid.js";
import { byLines } from "./terminal.js";
import { fitColumns, padCells } from "./widths.js";

/** Each of the last three has the left end of a rule, where it meets a bar, and its right end. */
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
  // A bar and two spaces for each column, and the last bar.
  const widths = fitColumns(grid, options.width - 3 * columns.length - 1);
  const dashes = widths.map((width) => dash.repeat(width + 2));
  const rule = ([left, cross, right]: string): string =>
    `${painted(left + dashes.join(cross) + right, options)}\n`;
  const [opening, between, closing] = [`${bar} `, ` ${bar} `, ` ${bar}\n`];
  // By `join`, as the engine would keep each piece of a line that is made by `+`.
  const write = byLines((line) => {
    const cells = padCells(line, grid, widths);
    if (!options.paintBorder) return opening + cells.join(between) + closing;
    const pieces = [painted(bar, options)];
    for (const cell of cells) pieces.push(cell, painted(bar, options));
    return `${pieces.join(" ")}\n`;
  });

  // A rule is written only above a row, and below the last, so two never touch.
  let text = "";
  const add = (row: Row, hasRule: boolean): void => {
    if (hasRule) text += rule(text === "" ? top : middle);
    text += write(row);
  };
  if (header) add(header, true);
  rows.forEach((row, at) => {
    add(row, at === 0 || options.rowRules);
  });
  if (footer) add(footer, true);
  return text && text + rule(bottom);
}
