// What the writing of one value has used so far. A list inside a list is a part of the same value, so
// the two share their counts. The user's own code may render something else, so it runs with none.

export interface Counts {
  members: number;
}

let current: Counts | undefined;

export function newCounts(): Counts {
  return { members: 0 };
}

/** Gives the counts that were in force, which the caller must put back. */
export function swapCounts(counts: Counts | undefined): Counts | undefined {
  const before = current;
  current = counts;
  return before;
}
