import { within } from "../values/error.js";

export function isIterable(value: unknown): value is Iterable<unknown> {
  return (
    typeof value === "object" && typeof (value as Iterable<unknown> | null)?.[Symbol.iterator] === "function"
  );
}

/** Writes each member of a collection. An error says which one it was, counting from 1. */
export function writeEach<T>(members: Iterable<unknown>, write: (member: unknown, index: number) => T): T[] {
  const written: T[] = [];
  for (const member of members) {
    try {
      written.push(write(member, written.length));
    } catch (error) {
      throw within(`item ${written.length + 1}`, error);
    }
  }
  return written;
}
