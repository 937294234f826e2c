const TAB_STOP = 8;

/** The column that a tab reaches from `column`. */
export function nextTabStop(column: number): number {
  return column + TAB_STOP - (column % TAB_STOP);
}
