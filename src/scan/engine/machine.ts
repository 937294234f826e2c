// The engine. A grammar becomes a graph of steps, and this walks it. At a fork it takes the first way,
// and after a failure it comes back for the next. Once every way has failed, the memo keeps that, so no
// fork is tried twice at one place in the text.
import type { Cursor, Frame, Step } from "./cursor.js";
import { AMBIGUOUS_AT, constraintsAt, get, set } from "./registers.js";

export function step(run: Step["run"], next: Step | undefined): Step {
  return { run, next };
}

// What the memo keeps of a fork: it fails; or, from `FAILS_ATOMIC_GROUP` up, it fails a whole atomic group.
const FAILS = 1;
const FAILS_ATOMIC_GROUP = 2;

/** Tries the ways in order. `waysAt` may look at the text, and must leave the cursor as it is. */
export function forkBy(alternativesAt: (cursor: Cursor) => readonly Step[]): Step {
  const fork = step((cursor) => {
    const { at, top } = cursor;
    const constraints = constraintsAt(cursor);
    const key = constraints ? cursor.openMemo().keyOf(fork, constraints) : fork;
    const known = cursor.memo?.outcome(key, at);
    if (known) return known === FAILS ? false : failAtomicGroup(cursor, known - FAILS_ATOMIC_GROUP, true);
    const alternatives = alternativesAt(cursor);
    if (alternatives.length === 0) return false;
    if (alternatives.length > 1 || cursor.mayRetry)
      cursor.frame = { kind: "choice", key, alternatives, taken: 0, at, top, below: cursor.frame };
    cursor.next = alternatives[0];
    return true;
  }, undefined);
  return fork;
}

export function fork(...alternatives: Step[]): Step {
  return forkBy(() => alternatives);
}

/** Where ways meet again. It is a fork of one way, so that what follows is not walked twice from one place. */
export function join(then: Step): Step {
  return fork(then);
}

export function isKnownToFail(cursor: Cursor, fork: Step, at: number): boolean {
  return cursor.memo?.outcome(fork, at) === FAILS;
}

export function recordFailure(cursor: Cursor, fork: object, at: number): void {
  cursor.openMemo().record(fork, at, FAILS);
}

/** A way that goes on from another place in the text. */
export function moveTo(at: number, next: Step): Step {
  return step((cursor) => {
    cursor.at = at;
    return true;
  }, next);
}

/** Saves the end of the log before it is overwritten, so that backtracking can restore it. */
export function saveLog(cursor: Cursor, base: number): void {
  if (cursor.frame)
    cursor.frame = { kind: "log", base, entries: cursor.log.slice(base, cursor.top), below: cursor.frame };
}

// Atomic groups, as in a regular expression: only the first way through one counts. A group starts
// where its register is set.

/** Leaves an atomic group. If what follows fails, no other way through it is tried. */
export function commit(cursor: Cursor, register: number): true {
  if (cursor.frame) cursor.frame = { kind: "commit", register, below: cursor.frame };
  return true;
}

/** Gives up all the ways that are left in an atomic group. With `isRemembered`, the memo keeps that they do so. */
export function failAtomicGroup(cursor: Cursor, register: number, shouldMemoize: boolean): false {
  for (let frame = cursor.frame; frame; frame = cursor.frame) {
    cursor.frame = frame.below;
    if (frame.kind === "choice" && shouldMemoize)
      cursor.openMemo().record(frame.key, frame.at, FAILS_ATOMIC_GROUP + register);
    if (frame.kind !== "undo") continue;
    (cursor.registers as number[])[frame.register] = frame.value;
    if (frame.register === register) break;
  }
  return false;
}

/** Goes back to the last fork above `floor` that has a way left, and gives that way. */
function backtrack(cursor: Cursor, floor: Frame | undefined): Step | undefined {
  for (let frame = cursor.frame; frame && frame !== floor; frame = cursor.frame) {
    if (frame.kind === "commit") {
      failAtomicGroup(cursor, frame.register, true);
      continue;
    }
    if (frame.kind === "choice" && ++frame.taken < frame.alternatives.length) {
      cursor.at = frame.at;
      cursor.top = frame.top;
      // With nothing to come back to, a failure of the last way is the end.
      if (frame.taken === frame.alternatives.length - 1 && !frame.below && !cursor.searched)
        cursor.frame = undefined;
      return frame.alternatives[frame.taken];
    }
    cursor.frame = frame.below;
    if (frame.kind === "undo") (cursor.registers as number[])[frame.register] = frame.value;
    else if (frame.kind === "log")
      for (const [index, entry] of frame.entries.entries()) cursor.log[frame.base + index] = entry;
    // No later attempt of a search comes to where this one began.
    else if (frame.below || frame.at > cursor.searchStart) recordFailure(cursor, frame.key, frame.at);
  }
  return undefined;
}

/** Walks from `start` to the end of its graph. The ways that are left then are dropped. */
export function walk(cursor: Cursor, start: Step): boolean {
  const floor = cursor.frame;
  for (let current: Step | undefined = start; current !== undefined; cursor.steps++) {
    cursor.next = current.next;
    if (current.run(cursor)) current = cursor.next;
    else {
      current = backtrack(cursor, floor);
      if (!current) return false;
    }
  }
  cursor.frame = floor;
  return true;
}

/**
 * Walks a graph of its own over `text`, from `at`. The cursor is then back on its own text. The walk has
 * its own `registers`, as the frames that would undo a change to them are dropped at its end.
 */
function walkOn(
  cursor: Cursor,
  start: Step,
  text: string,
  at: number,
  registers: number[] | undefined,
  onEnd?: Cursor["onEnd"],
): boolean {
  const { text: whole, next, registers: outer, onEnd: outerOnEnd } = cursor;
  cursor.registers = registers;
  cursor.onEnd = onEnd;
  cursor.text = text;
  cursor.at = at;
  cursor.memo = cursor.memos?.get(text.length);
  cursor.depth++;
  const isRead = walk(cursor, start);
  cursor.depth--;
  cursor.text = whole;
  cursor.memo = cursor.memos?.get(whole.length);
  cursor.next = next;
  cursor.onEnd = outerOnEnd;
  const ambiguousAt = get(cursor, AMBIGUOUS_AT);
  cursor.registers = outer;
  if (isRead && ambiguousAt >= 0 && get(cursor, AMBIGUOUS_AT) < 0) set(cursor, AMBIGUOUS_AT, ambiguousAt);
  return isRead;
}

/** What a walk learns of another text, or by failing on purpose, is not true of this one. */
function withOwnMemo(cursor: Cursor, walkIt: () => boolean): boolean {
  const { memo, memos } = cursor;
  cursor.memos = undefined;
  const isRead = walkIt();
  cursor.memo = memo;
  cursor.memos = memos;
  return isRead;
}

/** Reads the text from `from` to `to`, as if it ended there. With `onEnd`, it goes every way. */
export function walkWithin(
  cursor: Cursor,
  start: Step,
  from: number,
  to: number,
  onEnd?: Cursor["onEnd"],
): boolean {
  const [text, registers] = [cursor.text.slice(0, to), cursor.registers?.slice()];
  if (!onEnd) return walkOn(cursor, start, text, from, registers);
  return withOwnMemo(cursor, () => walkOn(cursor, start, text, from, registers, onEnd));
}

/** Reads the unescaped text of the field at `origin`. With `onEnd`, it goes every way. */
export function walkUnescaped(
  cursor: Cursor,
  start: Step,
  text: string,
  origin: number,
  onEnd?: Cursor["onEnd"],
): boolean {
  const { searchStart, origin: outer } = cursor;
  cursor.origin = cursor.place(origin);
  // With no quote before it, the content starts a match if its field does.
  cursor.searchStart = onEnd && origin === searchStart ? 0 : -1;
  const isRead = withOwnMemo(cursor, () => walkOn(cursor, start, text, 0, undefined, onEnd));
  cursor.searchStart = searchStart;
  cursor.origin = outer;
  return isRead;
}

/**
 * Whether values agree, or an escaped text reads, depends on where it starts. Past this length, one that
 * fails is not tried again from another start, or the time would not be linear.
 */
export const LONGEST_RETRIED = 1000;
