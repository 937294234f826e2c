// The options of a table, checked and turned into a style: what it makes of a cell, and of all the cells.

import type { WholeNumber } from "../core/parameter-types.js";
import type { Node, Write } from "../core/tree.js";
import { checkChoice, checkCount, checkFunction } from "../errors/checks.js";
import { type BoxOptions, boxTable } from "./box.js";
import { csvTable, csvWriter } from "./csv.js";
import type { Grid, Limit } from "./grid.js";
import { markdownTable, markdownWriter } from "./markdown.js";
import { plainTable, terminalWriter } from "./terminal.js";

// An alias, not an interface, so that a user's declarations can spell it out without its name.
export type TableOptions<Width extends number = number, Gap extends number = number> = {
  /** By default `"plain"`. */
  style?: "plain" | "box" | "markdown" | "csv" | undefined;
  /** `false` leaves the header out. */
  header?: boolean | undefined;
  /** Plain and box: the most columns for a whole line, such as `process.stdout.columns`. 0 sets no limit. */
  width?: WholeNumber<Width> | undefined;
  /** Plain: the spaces between columns, by default 2. */
  gap?: WholeNumber<Gap> | undefined;
  /** Box: the characters of its lines, by default `"square"`. */
  border?: "square" | "rounded" | "ascii" | undefined;
  /** Box: `true` puts a rule between all rows. */
  rowRules?: boolean | undefined;
  /** Box: a function, such as `chalk.gray`, that gets each rule and each bar. */
  paintBorder?: ((border: string) => string) | undefined;
  /** CSV: what stands between fields, by default a comma. */
  delimiter?: "," | ";" | "\t" | undefined;
  /** CSV: whether it starts with U+FEFF, which marks a file as UTF-8. */
  bom?: boolean | undefined;
  /** CSV: `"keep"` puts no `'` before a text that a spreadsheet would run. */
  formulas?: "escape" | "keep" | undefined;
};

export interface Style {
  /** Makes the function that gives a cell's text. */
  readonly cellWriter: (cell: Node, limit: Limit) => Write;
  /** Gives the text of a number from a column's function, in a style that cuts no cell. */
  readonly writeNumber?: Write;
  readonly layOut: (grid: Grid) => string;
}

function boxOptionsOf(name: string, options: TableOptions, width: number): BoxOptions {
  const { border = "square", rowRules = false, paintBorder } = options;
  return {
    width,
    border: checkChoice(name, "border", border, ["square", "rounded", "ascii"]),
    rowRules: checkChoice(name, "rowRules", rowRules, [true, false]),
    paintBorder: paintBorder === undefined ? undefined : checkFunction(`${name}: paintBorder`, paintBorder),
  };
}

/** An option of another style is checked, and then left unused, so that one table can serve in all. */
export function styleOf(name: string, options: TableOptions): Style {
  const { style = "plain", width = 0, gap = 2, delimiter = ",", bom = false, formulas = "escape" } = options;
  // A terminal with no size has 0 columns.
  const maxWidth = checkCount(name, "width", width) || Infinity;
  const box = boxOptionsOf(name, options, maxWidth);
  checkCount(name, "gap", gap);
  checkChoice(name, "delimiter", delimiter, [",", ";", "\t"]);
  checkChoice(name, "bom", bom, [true, false]);
  checkChoice(name, "formulas", formulas, ["escape", "keep"]);
  switch (checkChoice(name, "style", style, ["plain", "box", "markdown", "csv"])) {
    case "plain":
      return { cellWriter: terminalWriter, layOut: (grid) => plainTable(grid, maxWidth, gap) };
    case "box":
      return { cellWriter: terminalWriter, layOut: (grid) => boxTable(grid, box) };
    case "markdown":
      return { cellWriter: markdownWriter, layOut: markdownTable };
    case "csv":
      return {
        cellWriter: (cell) => csvWriter(cell, formulas === "escape"),
        // It needs neither quotes nor a guard.
        writeNumber: String,
        layOut: (grid) => (bom ? "\ufeff" : "") + csvTable(grid, delimiter),
      };
  }
}
