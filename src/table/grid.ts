// The texts of a table, before any style lays them out.
import type { Align } from "../text/pad.js";

/** The texts of a row's cells. Those of several lines have line feeds between them. */
export type Row = string[];

/** What becomes of a text that is wider than its column. */
export interface Limit {
  readonly maxWidth: number;
  readonly overflow: "truncate" | "wrap";
}

export interface GridColumn extends Limit {
  readonly minWidth: number;
  readonly align: Align | "decimal";
  /** Whether it would go right by default. */
  readonly holdsNumbers: boolean;
}

/** Made for one run, so a layout may change its cells. */
export interface Grid {
  readonly header: Row | undefined;
  readonly rows: readonly Row[];
  readonly footer: Row | undefined;
  readonly columns: readonly GridColumn[];
}

export function rowsOf({ header, rows, footer }: Grid): Row[] {
  return [...(header ? [header] : []), ...rows, ...(footer ? [footer] : [])];
}

/** By `+`, so that a text too long for the engine is refused as soon as it is. */
export function joinEach(rows: readonly Row[], write: (row: Row) => string): string {
  return rows.reduce((text, row) => text + write(row), "");
}
