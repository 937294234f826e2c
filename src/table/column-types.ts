// The column types of `tableOf` and `table`. They are type aliases rather than interfaces, so that the
// compiler can inline them in a user's declaration files.
import type { Buildable } from "../arguments/buildable.js";
import type { OneArgumentFormat } from "../combinators/inner-types.js";
import type { Format } from "../core/types.js";
import type { Hinted } from "../format-strings/hint-type.js";

/**
 * Describes one column of `tableOf<Row>`.
 *
 * @example
 * const columns: Column<{ name: string }>[] = [{ header: "Name", cell: (row) => row.name }];
 * columns.push({ header: "Length", cell: (row) => row.name.length });
 * tableOf(columns).render([{ name: "Ann" }]); // => "Name  Length\nAnn        3\n"
 */
export type Column<Row> = {
  readonly header: string;
  /** The cell's content: a function that takes the row, or a format that takes the row. */
  readonly cell:
    | ((row: Row) => Buildable)
    | Hinted<Format<string, [Row]>, { hint: "pick a key with field, join two with same" }>;
  /**
   * Defaults to `"right"` if the cell is a function or a `field` whose values are numbers, and to
   * `"left"` otherwise. `"decimal"` aligns the decimal points.
   */
  readonly align?: "left" | "right" | "center" | "decimal" | undefined;
  /** The column's minimum width in terminal columns, even when the table is shrunk to fit its `width`. */
  readonly minWidth?: number | undefined;
  /** The maximum width of each line of a cell, in terminal columns. */
  readonly maxWidth?: number | undefined;
  /** How to handle a line that is too wide for the column. Defaults to `"truncate"`. */
  readonly overflow?: "truncate" | "wrap" | undefined;
  /** The cell in the footer row: plain text, or a function or a format that takes the array of all rows. */
  readonly footer?:
    | string
    | ((rows: Row[]) => Buildable)
    | Format<string, [rows: Row[]]>
    | Format<string, []>
    | undefined;
};

export type FormatColumn = {
  readonly header: string;
  /** The cell's content: a format that takes the row. */
  readonly cell: Hinted<
    OneArgumentFormat,
    { hint: "pick a key with field, join two with same; for a function use tableOf or makeFormat" }
  >;
  /**
   * Defaults to `"right"` if the cell is a `field` whose values are numbers, and to `"left"`
   * otherwise. `"decimal"` aligns the decimal points.
   */
  readonly align?: "left" | "right" | "center" | "decimal" | undefined;
  /** The maximum width of each line of a cell, in terminal columns. */
  readonly maxWidth?: number | undefined;
  /** How to handle a line that is too wide for the column. Defaults to `"truncate"`. */
  readonly overflow?: "truncate" | "wrap" | undefined;
  /** The cell in the footer row: plain text, or a format that takes the array of all rows. */
  readonly footer?:
    | string
    | Hinted<
        Format<string, [rows: never[]]>,
        { hint: "a footer gets the array of all rows; for a function, use tableOf or makeFormat" }
      >
    | Format<string, []>
    | undefined;
};
