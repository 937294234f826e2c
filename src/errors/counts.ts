// What the writing of one value has used so far. A list inside a list is a part of the same value, so
// the two share their counts. The user's own code may render something else, so it runs with none.

export interface Counts {
  members: number;
  lazyUses: number;
  lazyDepth: number;
  /** The error for too many of either, as it was first thrown. */
  lazyError: Error | undefined;
}

let current: Counts | undefined;

export function newCounts(): Counts {
  return { members: 0, lazyUses: 0, lazyDepth: 0, lazyError: undefined };
}

/** Gives the counts that were in force, which the caller must put back. */
export function swapCounts(counts: Counts | undefined): Counts | undefined {
  const before = current;
  current = counts;
  return before;
}
