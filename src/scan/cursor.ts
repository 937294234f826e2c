// The state of one reading, and what the readers have in common.

export interface Cursor {
  /** Inside a box, it ends where the box does. */
  text: string;
  /** After a failure, it may stand anywhere. */
  at: number;
  /** What each field read. An item of a list, or a case, has slots of its own. */
  slots: unknown[];
  /** Where each field began. Kept only where a value stands more than once. */
  starts: number[] | undefined;
  /** Where this attempt began, while `scanAll` looks for matches; else -1. */
  searchStart: number;
  /** The stretch of text that each part went over last. Kept only where a part may come back to one. */
  covered: Map<unknown, Stretch> | undefined;
  /** The failure that got furthest. */
  failure: Failure | undefined;
}

export interface Stretch {
  readonly from: number;
  to: number;
  /** For a list: where its items began. */
  readonly itemStarts?: Set<number>;
}

export interface Failure {
  readonly at: number;
  /** How far the reading had come. A wrong value is seen only at its end. */
  readonly reach: number;
  /** What could have stood there. */
  readonly expected: string[];
}

/** Moves the cursor past what it reads, or gives `false`. */
export type Reader = (cursor: Cursor) => boolean;

export function fail(cursor: Cursor, at: number, expected: string, reach: number = at): false {
  const { failure } = cursor;
  if (!failure || reach > failure.reach) cursor.failure = { at, reach, expected: [expected] };
  else if (
    reach === failure.reach &&
    at === failure.at &&
    failure.expected.length <= 10 &&
    !failure.expected.includes(expected)
  )
    failure.expected.push(expected);
  return false;
}

/** For a value that is well spelt up to the cursor, and wrong. That outranks what is missed right after it. */
export function reject(cursor: Cursor, at: number, expected: string): false {
  return fail(cursor, at, expected, cursor.at + 0.5);
}

export function succeed(
  cursor: Cursor,
  slot: number,
  value: unknown,
  end: number,
  start: number = cursor.at,
): true {
  if (cursor.starts) cursor.starts[slot] = start;
  cursor.slots[slot] = value;
  cursor.at = end;
  return true;
}

// These two keep the time linear. A part comes back into a stretch that it has been over only after
// that attempt was given up. It would come to the same end, and fail as before; so it fails at once.
export function isCovered({ covered }: Cursor, part: unknown, at: number): boolean {
  const last = covered?.get(part);
  return last !== undefined && at >= last.from && at < last.to;
}

export function cover({ covered }: Cursor, part: unknown, from: number, to: number): void {
  if (to > from) covered?.set(part, { from, to });
}

/** Runs `read` on another text from `at`, where nothing is searched for, and goes back to this one. */
export function onText(cursor: Cursor, other: string, at: number, read: Reader): boolean {
  const { text, searchStart, covered } = cursor;
  cursor.text = other;
  cursor.at = at;
  cursor.searchStart = -1;
  cursor.covered = covered && new Map();
  const found = read(cursor);
  cursor.text = text;
  cursor.searchStart = searchStart;
  cursor.covered = covered;
  return found;
}
