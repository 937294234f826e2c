import { within } from "../errors/error.js";
import { checkMemberCount, checkTextLength } from "../errors/limits.js";

export function isIterable(value: unknown): value is Iterable<unknown> {
  return (
    typeof value === "object" && typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === "function"
  );
}

// A list inside a list is a part of the same value, so the two share a count.
let depth = 0;
let members = 0;

function countMembers(name: string, count: number): void {
  members += count;
  checkMemberCount(name, members);
}

/** Writes each member of a collection. An error says which one it was, counting from 1. */
export function writeEach<T extends string | readonly string[]>(
  name: string,
  collection: Iterable<unknown>,
  write: (member: unknown, index: number) => T,
  noun: string = "item",
): T[] {
  const written: T[] = [];
  let length = 0;
  // An array is counted ahead, as a sparse one costs nothing to make.
  const counted = Array.isArray(collection) ? collection.length : 0;
  if (depth++ === 0) members = 0;
  try {
    countMembers(name, counted);
    for (const member of collection) {
      if (written.length >= counted) countMembers(name, 1);
      let texts: T;
      try {
        texts = write(member, written.length);
      } catch (error) {
        throw within(`${noun} ${written.length + 1}`, error);
      }
      if (typeof texts === "string") length += texts.length;
      else for (const text of texts) length += text.length;
      checkTextLength(name, length);
      written.push(texts);
    }
  } finally {
    depth--;
  }
  return written;
}
