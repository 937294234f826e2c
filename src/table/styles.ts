// The options of a table, checked and turned into a style: what it makes of a cell, and of all the cells.
import type { Node, Write } from "../core/model.js";
import { checkChoice, checkCount } from "../errors/checks.js";
import { csvTable, csvWriter } from "./csv.js";
import type { Grid, Limit } from "./grid.js";
import { markdownTable, markdownWriter } from "./markdown.js";
import { boxTable, plainTable, terminalWriter } from "./terminal.js";

// An alias, not an interface, so that a user's declarations can spell it out without its name.
export type TableOptions = {
  /** By default `"plain"`. */
  style?: "plain" | "box" | "markdown" | "csv" | undefined;
  /** `false` leaves the header out. */
  header?: boolean | undefined;
  /** Plain and box: the most columns for a whole line, such as `process.stdout.columns`. */
  width?: number | undefined;
  /** Plain: the spaces between columns, by default 2. */
  gap?: number | undefined;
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
  readonly layOut: (grid: Grid) => string;
}

/** An option of another style is checked, and then left unused, so that one table can serve in all. */
export function styleOf(options: TableOptions): Style {
  const name = "table";
  const { style = "plain", width, gap = 2, delimiter = ",", bom = false, formulas = "escape" } = options;
  const most = width === undefined ? Infinity : checkCount(name, "width", width);
  checkCount(name, "gap", gap);
  checkChoice(name, "delimiter", delimiter, [",", ";", "\t"]);
  checkChoice(name, "bom", bom, [true, false]);
  checkChoice(name, "formulas", formulas, ["escape", "keep"]);
  switch (checkChoice(name, "style", style, ["plain", "box", "markdown", "csv"])) {
    case "plain":
      return { cellWriter: terminalWriter, layOut: (grid) => plainTable(grid, most, gap) };
    case "box":
      return { cellWriter: terminalWriter, layOut: (grid) => boxTable(grid, most) };
    case "markdown":
      return { cellWriter: markdownWriter, layOut: markdownTable };
    case "csv":
      return {
        cellWriter: (cell) => csvWriter(cell, formulas === "escape"),
        layOut: (grid) => (bom ? "\ufeff" : "") + csvTable(grid, delimiter),
      };
  }
}
