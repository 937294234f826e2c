// The columns of `tableOf` and of `table`. They are aliases, not interfaces, so that a user's
// declarations can spell one out without its name.
import type { Buildable } from "../arguments/buildable.js";
import type { OneArgumentFormat } from "../combinators/inner-types.js";
import type { Format } from "../core/types.js";
import type { Hinted } from "../format-strings/hint-type.js";

/**
 * One column of `tableOf<Row>`.
 *
 * @example
 * const columns: Column<{ name: string }>[] = [{ header: "Name", cell: (row) => row.name }];
 * columns.push({ header: "Length", cell: (row) => row.name.length });
 * tableOf(columns).render([{ name: "Ann" }]); // => "Name  Length\nAnn        3\n"
 */
export type Column<Row> = {
  readonly header: string;
  /** A function of the row, or a format of it. */
  readonly cell:
    | ((row: Row) => Buildable)
    | Hinted<Format<string, [Row]>, { hint: "pick a key with field, join two with same" }>;
  /** By default right for a function or a `field` that gives numbers, and else left. `"decimal"` lines the points up. */
  readonly align?: "left" | "right" | "center" | "decimal" | undefined;
  /** The fewest columns that it takes, also in a table that is fitted to a `width`. */
  readonly minWidth?: number | undefined;
  /** The most columns that a line of a cell may take. */
  readonly maxWidth?: number | undefined;
  /** What becomes of a line that is too wide. By default it is truncated. */
  readonly overflow?: "truncate" | "wrap" | undefined;
  /** The cell of the last row: plain text, or a function or a format of the array of all rows. */
  readonly footer?:
    | string
    | ((rows: Row[]) => Buildable)
    | Format<string, [rows: Row[]]>
    | Format<string, []>
    | undefined;
};

export type FormatColumn = {
  readonly header: string;
  /** A format of the row. */
  readonly cell: Hinted<
    OneArgumentFormat,
    { hint: "pick a key with field, join two with same; for a function use tableOf or makeFormat" }
  >;
  /** By default right for a `field` of numbers, and else left. `"decimal"` lines the points up. */
  readonly align?: "left" | "right" | "center" | "decimal" | undefined;
  /** The most columns that a line of a cell may take. */
  readonly maxWidth?: number | undefined;
  /** What becomes of a line that is too wide. By default it is truncated. */
  readonly overflow?: "truncate" | "wrap" | undefined;
  /** The cell of the last row: plain text, or a format of the array of all rows. */
  readonly footer?:
    | string
    | Hinted<
        Format<string, [rows: never[]]>,
        { hint: "a footer gets the array of all rows; for a function, use tableOf or makeFormat" }
      >
    | Format<string, []>
    | undefined;
};
