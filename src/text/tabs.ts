const TAB_STOP = 8;

/** Returns the column that a tab at `column` advances to. */
export function nextTabStop(column: number): number {
  return column + TAB_STOP - (column % TAB_STOP);
}
