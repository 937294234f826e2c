// Validates a table's options and converts them to a `Style`, which writes each cell and lays out the
// grid.

import type { WholeNumber } from "../core/parameter-types.js";
import type { Node, Write } from "../core/tree.js";
import { checkChoice, checkCount, checkFunction } from "../errors/checks.js";
import { type BoxOptions, boxTable } from "./box.js";
import { csvTable, csvWriter } from "./csv.js";
import type { Grid, Limit } from "./grid.js";
import { markdownTable, markdownWriter } from "./markdown.js";
import { plainTable, terminalWriter } from "./terminal.js";

// A type alias rather than an interface, so that the compiler can inline it in a user's declaration
// files.
export type TableOptions<Width extends number = number, Gap extends number = number> = {
  /** The output style. Defaults to `"plain"`. */
  style?: "plain" | "box" | "markdown" | "csv" | undefined;
  /** `false` omits the header row. The Markdown style requires the header. */
  header?: boolean | undefined;
  /**
   * Plain and box styles: the maximum width of a whole line, such as `process.stdout.columns`. 0 means
   * no limit.
   */
  width?: WholeNumber<Width> | undefined;
  /** Plain style: the number of spaces between columns. Defaults to 2. */
  gap?: WholeNumber<Gap> | undefined;
  /** Box style: the characters used to draw the borders. Defaults to `"square"`. */
  border?: "square" | "rounded" | "ascii" | undefined;
  /** Box style: `true` draws a horizontal line between adjacent rows. */
  rowRules?: boolean | undefined;
  /** Box style: a function that colours each piece of the border, such as `chalk.gray`. */
  paintBorder?: ((border: string) => string) | undefined;
  /** CSV style: the field separator. Defaults to a comma. */
  delimiter?: "," | ";" | "\t" | undefined;
  /**
   * CSV style: `true` starts the output with a byte-order mark (U+FEFF), which identifies a file as
   * UTF-8.
   */
  bom?: boolean | undefined;
  /**
   * CSV style: by default, text that a spreadsheet would run as a formula gets a leading `'`. `"keep"`
   * turns this off.
   */
  formulas?: "escape" | "keep" | undefined;
};

export interface Style {
  /** Returns the function that writes a cell's text. */
  readonly cellWriter: (cell: Node, limit: Limit) => Write;
  /** Writes a number returned by a column's function. Defined only by styles that never shorten a cell. */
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

/** Options for other styles are validated but ignored, so that one set of options works with every style. */
export function styleOf(name: string, options: TableOptions): Style {
  const { style = "plain", width = 0, gap = 2, delimiter = ",", bom = false, formulas = "escape" } = options;
  // A width of 0 means no limit, because a terminal with no size reports 0 columns.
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
        // A number needs neither quotes nor a formula guard.
        writeNumber: String,
        layOut: (grid) => (bom ? "\ufeff" : "") + csvTable(grid, delimiter),
      };
  }
}
