// Enforces the limits on a recursive format. Even a small value can be circular, or reference one part
// many times.
import { type Counts, newCounts, swapCounts } from "../errors/counts.js";
import { FormatError } from "../errors/error.js";
import { MAX_LAZY_DEPTH, MAX_MEMBERS } from "../errors/limits.js";

/**
 * Matches the engines' stack overflow messages. A format with many layers per level of recursion can
 * overflow the stack before it reaches `MAX_LAZY_DEPTH`.
 */
const STACK_OVERFLOW = /^(?:Maximum call stack size exceeded|too much recursion)/;
/** Up to this depth, a stack overflow more likely comes from a user's callback, and is rethrown unchanged. */
const SHALLOW_DEPTH = 10;

function throwLimitError(counts: Counts, problem: string): never {
  counts.lazyError = new FormatError("limit", `lazy: ${problem}`);
  throw counts.lazyError;
}

/** Whether `error` is `original`, or a copy of it to which the formats on the way out added prefixes. */
function stemsFrom(error: unknown, original: Error): boolean {
  return error instanceof FormatError && error.code === "limit" && error.message.endsWith(original.message);
}

/** Calls `write(value)` for a `lazy` format, enforcing the limits on depth and on the number of uses. */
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
    // Rethrow the original limit error. Otherwise each level would add a prefix, and hundreds would bury
    // the message. A getter may have caught the limit error, and then `error` is an unrelated one.
    const { lazyError } = counts;
    throw lazyError && stemsFrom(error, lazyError) ? lazyError : error;
  } finally {
    counts.lazyDepth--;
    swapCounts(outer);
  }
}
