// The cell texts of a table, before a style lays them out.
import { TextBuilder } from "../text/builder.js";
import type { Align } from "../text/pad.js";

/** The texts of a row's cells. The lines of a multi-line cell are separated by line feeds. */
export type Row = string[];

/** A column's maximum width, and how to handle text that exceeds it. */
export interface Limit {
  readonly maxWidth: number;
  readonly overflow: "truncate" | "wrap";
}

export interface GridColumn extends Limit {
  readonly minWidth: number;
  readonly align: Align | "decimal";
  /** Whether the column's values are numbers, which are right-aligned by default. */
  readonly holdsNumbers: boolean;
}

/** A grid is created for each render, so a layout may mutate its cells. */
export interface Grid {
  readonly header: Row | undefined;
  readonly rows: readonly Row[];
  readonly footer: Row | undefined;
  readonly columns: readonly GridColumn[];
}

export function rowsOf({ header, rows, footer }: Grid): Row[] {
  return [...(header ? [header] : []), ...rows, ...(footer ? [footer] : [])];
}

export function joinEach(rows: readonly Row[], write: (row: Row) => string): string {
  const text = new TextBuilder();
  for (const row of rows) text.add(write(row));
  return text.take();
}
