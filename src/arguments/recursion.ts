// The limits on a format that holds itself. A small value may hold itself too, or one part many times.
import { type Counts, newCounts, swapCounts } from "../errors/counts.js";
import { FormatError } from "../errors/error.js";
import { MAX_LAZY_DEPTH, MAX_MEMBERS } from "../errors/limits.js";

/** What each engine says. A format of many layers at each level can come to that before the limit. */
const STACK_OVERFLOW = /^(?:Maximum call stack size exceeded|too much recursion)/;
/** Up to this depth, a full stack is more likely the fault of a user's function. */
const SHALLOW_DEPTH = 10;

function throwLimitError(counts: Counts, problem: string): never {
  counts.lazyError = new FormatError("limit", `lazy: ${problem}`);
  throw counts.lazyError;
}

/** Writes the value of a `lazy`. */
export function withRecursionLimits<T>(write: (value: unknown) => T, value: unknown): T {
  const outer = swapCounts(undefined);
  const counts = outer ?? newCounts();
  swapCounts(counts);
  try {
    if (++counts.lazyDepth > MAX_LAZY_DEPTH)
      throwLimitError(counts, `the depth of a value is limited to ${MAX_LAZY_DEPTH}; does it hold itself?`);
    if (++counts.lazyUses > MAX_MEMBERS)
      throwLimitError(counts, `the number of members of a value is limited to ${MAX_MEMBERS}`);
    return write(value);
  } catch (error) {
    if (counts.lazyDepth > SHALLOW_DEPTH && STACK_OVERFLOW.test((error as Error)?.message))
      throwLimitError(
        counts,
        `the depth of a value is limited by the engine's stack, here to ${counts.lazyDepth - 1}`,
      );
    // On its way out, the error gains the name of each level, and hundreds of those would bury it.
    throw counts.lazyError ?? error;
  } finally {
    counts.lazyDepth--;
    swapCounts(outer);
  }
}
