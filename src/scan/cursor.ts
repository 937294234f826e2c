// The state of one reading, and what the readers have in common.

export interface Cursor {
  /** Inside a box, it ends where the box does. */
  text: string;
  /** After a failure, where it happened. */
  at: number;
  /** After a failure, what should have stood there. */
  expected: string;
  /** What each field read. */
  readonly slots: unknown[];
  /** Where each field began. Kept only where a value stands more than once. */
  readonly starts: number[] | undefined;
  /** Set while `scanAll` looks for matches. */
  search: Search | undefined;
}

export interface Search {
  /** Where this attempt began. */
  start: number;
  /** The stretch of text that each part went over last. */
  readonly covered: Map<unknown, [from: number, to: number]>;
}

/** Moves the cursor past what it reads, or gives `false`. */
export type Reader = (cursor: Cursor) => boolean;

/** What stands after a part: a text, another field, or neither. */
export interface Next {
  readonly text: string;
  readonly field: string | undefined;
}

export const NOTHING: Next = { text: "", field: undefined };

export function fail(cursor: Cursor, at: number, expected: string): false {
  cursor.at = at;
  cursor.expected = expected;
  return false;
}

export function succeed(cursor: Cursor, slot: number, value: unknown, end: number): true {
  if (cursor.starts) cursor.starts[slot] = cursor.at;
  cursor.slots[slot] = value;
  cursor.at = end;
  return true;
}

// These two keep a search linear. From inside a run that a part has been over, it would come to
// the same end, and the attempt would fail as it did before; so it fails at once.
export function isCovered({ search }: Cursor, part: unknown, at: number): boolean {
  const last = search?.covered.get(part);
  return last !== undefined && at >= last[0] && at < last[1];
}

export function cover({ search }: Cursor, part: unknown, from: number, to: number): void {
  if (to > from) search?.covered.set(part, [from, to]);
}
