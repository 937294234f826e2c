import { newCounts, swapCounts } from "../errors/counts.js";
import { FormatError, prefixError, refuse } from "../errors/error.js";
import { checkMemberCount, checkTextLength } from "../errors/limits.js";

export function isIterable(value: unknown): value is Iterable<unknown> {
  return (
    typeof value === "object" && typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === "function"
  );
}

/**
 * Calls `write` on each member of a collection, and passes each result to `use`. An error from `write`
 * is prefixed with the member's position, counting from 1.
 */
export function forEachMember<T>(
  name: string,
  collection: Iterable<unknown>,
  write: (member: unknown, index: number) => T,
  use: (written: T, index: number) => void,
  noun: string = "item",
): void {
  // The iterator is user code, so it runs without the limit counters.
  const outer = swapCounts(undefined);
  const counts = outer ?? newCounts();
  let index = 0;
  try {
    // An array's length is checked before iterating, because a huge sparse array is cheap to create.
    const precounted = Array.isArray(collection) ? collection.length : 0;
    counts.members += precounted;
    checkMemberCount(name, counts.members);
    for (const member of collection) {
      if (index >= precounted) checkMemberCount(name, ++counts.members);
      let written: T;
      swapCounts(counts);
      try {
        written = write(member, index);
      } catch (error) {
        throw prefixError(`${noun} ${index + 1}`, error);
      } finally {
        swapCounts(undefined);
      }
      use(written, index++);
    }
  } finally {
    swapCounts(outer);
  }
}

/** Returns what `write` gives for each member of a collection, enforcing the limit on the total length. */
export function writeEach<T extends string | readonly string[]>(
  name: string,
  collection: Iterable<unknown>,
  write: (member: unknown, index: number) => T,
  noun?: string,
): T[] {
  const written: T[] = [];
  let length = 0;
  const keep = (texts: T): void => {
    if (typeof texts === "string") length += texts.length;
    else for (const text of texts) length += text.length;
    checkTextLength(name, length);
    written.push(texts);
  };
  forEachMember(name, collection, write, keep, noun);
  return written;
}

export function checkIterable(name: string, value: unknown): Iterable<unknown> {
  return isIterable(value) ? value : refuse(name, "an iterable other than a string", value);
}

export function checkItems(name: string, value: unknown, count: number): unknown[] {
  const wanted = `an array of ${count}`;
  if (!Array.isArray(value)) return refuse(name, wanted, value);
  if (value.length === count) return value;
  throw new FormatError("argument", `${name} takes ${wanted}, got one of ${value.length}`);
}
