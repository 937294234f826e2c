// The limits on a format that holds itself. A small value may hold itself too, or one part many times.
import { type Counts, newCounts, swapCounts } from "../errors/counts.js";
import { FormatError } from "../errors/error.js";
import { MAX_LAZY_DEPTH, MAX_MEMBERS } from "../errors/limits.js";

function refuse(counts: Counts, problem: string): never {
  counts.lazyError = new FormatError("limit", `lazy: ${problem}`);
  throw counts.lazyError;
}

/** Writes the value of a `lazy`. */
export function oneLevelDown<T>(write: (value: unknown) => T, value: unknown): T {
  const outer = swapCounts(undefined);
  const counts = outer ?? newCounts();
  swapCounts(counts);
  try {
    if (++counts.lazyDepth > MAX_LAZY_DEPTH)
      refuse(counts, `the depth of a value is limited to ${MAX_LAZY_DEPTH}; does it hold itself?`);
    if (++counts.lazyUses > MAX_MEMBERS)
      refuse(counts, `the number of members of a value is limited to ${MAX_MEMBERS}`);
    return write(value);
  } catch (error) {
    // On its way out, the error gains the name of each level, and hundreds of those would bury it.
    throw counts.lazyError ?? error;
  } finally {
    counts.lazyDepth--;
    swapCounts(outer);
  }
}
