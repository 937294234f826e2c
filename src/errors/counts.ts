// Counters that enforce the limits while one value is written. Nested lists are parts of the same value,
// so they share the counters. User callbacks run without counters, because they may render an unrelated
// value.

export interface Counts {
  members: number;
  lazyUses: number;
  lazyDepth: number;
  /** The original error for exceeding the limit on `lazyUses` or `lazyDepth`, before any prefix was added. */
  lazyError: Error | undefined;
}

let current: Counts | undefined;

export function newCounts(): Counts {
  return { members: 0, lazyUses: 0, lazyDepth: 0, lazyError: undefined };
}

/** Makes `counts` current, and returns the previous counts. The caller must restore those. */
export function swapCounts(counts: Counts | undefined): Counts | undefined {
  const before = current;
  current = counts;
  return before;
}
