// The backtracking engine, which runs the graph of steps that compile.ts builds.
//
// A step either succeeds, usually advancing the cursor and logging a value, or fails. A fork is a step with
// several alternatives: it pushes a choice point on a stack and continues with the first. When a step fails,
// the engine returns to the latest choice point, restores the text offset, the log and the registers, and
// tries the next alternative.
//
// For example, take fmt`${maybe(d, "-")} ${s}` and "-5 ok". The first alternative matches the fallback "-",
// then fails because " " does not follow. The engine backtracks to offset 0, and the second alternative
// parses -5.
//
// When all of a fork's alternatives have failed, the memo records that for the offset, as in a packrat
// parser. No fork is explored twice at one offset, which keeps the time linear.
import type { Cursor, Frame, Step } from "./cursor.js";
import { AMBIGUOUS_AT, constraintsAt, get, set } from "./registers.js";

export function step(run: Step["run"], next: Step | undefined): Step {
  return { run, next };
}

// The outcomes that the memo stores for a fork. `FAILS` is an ordinary failure.
// `FAILS_ATOMIC_GROUP + register` means that the fork also fails the atomic group of that register.
const FAILS = 1;
const FAILS_ATOMIC_GROUP = 2;

/**
 * Returns a fork whose alternatives depend on the text. They are tried in order. `alternativesAt` must leave
 * the cursor's position unchanged.
 */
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

/**
 * Returns a step at which alternatives merge. It is a fork with one alternative, so the memo stops `then`
 * from running twice at the same offset.
 */
export function join(then: Step): Step {
  return fork(then);
}

export function isKnownToFail(cursor: Cursor, fork: Step, at: number): boolean {
  return cursor.memo?.outcome(fork, at) === FAILS;
}

export function recordFailure(cursor: Cursor, fork: object, at: number): void {
  cursor.openMemo().record(fork, at, FAILS);
}

/** Returns a step that moves the cursor to `at` and continues with `next`. */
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

// Atomic groups work like `(?>...)` in a regular expression: once a group has matched, the engine does not
// backtrack into it. A group starts by setting its register, so that register's "undo" frame marks the
// group's start on the stack.

/** Ends an atomic group. If a later step fails, the group's remaining alternatives are skipped. */
export function commit(cursor: Cursor, register: number): true {
  if (cursor.frame) cursor.frame = { kind: "commit", register, below: cursor.frame };
  return true;
}

/**
 * Fails an atomic group, by popping the stack back to the group's start. With `shouldMemoize`, records that
 * each popped fork fails the whole group.
 */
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

/**
 * Unwinds the stack to the latest choice point above `floor` that has an untried alternative, and returns
 * that alternative. Returns `undefined` if there is none.
 */
function backtrack(cursor: Cursor, floor: Frame | undefined): Step | undefined {
  for (let frame = cursor.frame; frame && frame !== floor; frame = cursor.frame) {
    if (frame.kind === "commit") {
      failAtomicGroup(cursor, frame.register, true);
      continue;
    }
    if (frame.kind === "choice" && ++frame.taken < frame.alternatives.length) {
      cursor.at = frame.at;
      cursor.top = frame.top;
      // If this is the last alternative of the only frame, drop the frame. Another failure would end the
      // parse, so there is no need to memoize it.
      if (frame.taken === frame.alternatives.length - 1 && !frame.below && !cursor.searched)
        cursor.frame = undefined;
      return frame.alternatives[frame.taken];
    }
    cursor.frame = frame.below;
    if (frame.kind === "undo") (cursor.registers as number[])[frame.register] = frame.value;
    else if (frame.kind === "log")
      for (const [index, entry] of frame.entries.entries()) cursor.log[frame.base + index] = entry;
    // This fork is exhausted, so memoize that. Skip the outermost fork at the start of a search attempt,
    // because later attempts start further on.
    else if (frame.below || frame.at > cursor.searchStart) recordFailure(cursor, frame.key, frame.at);
  }
  return undefined;
}

/**
 * Runs the graph from `start`, and returns whether it reached the end. After a success, the choice points
 * that this walk pushed are discarded.
 */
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
 * Runs a sub-parse: walks a separate graph over `text` from `at`, then restores the cursor's own text. The
 * sub-parse gets its own `registers`, because the frames that would undo its changes are discarded when it
 * ends. Only an ambiguity is passed on to the outer registers.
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

/**
 * Runs a sub-parse with a fresh memo. Its failures don't apply to the outer parse, because it either reads a
 * different text or fails on purpose to list every reading.
 */
function withOwnMemo(cursor: Cursor, walkIt: () => boolean): boolean {
  const { memo, memos } = cursor;
  cursor.memos = undefined;
  const isRead = walkIt();
  cursor.memo = memo;
  cursor.memos = memos;
  return isRead;
}

/**
 * Runs a sub-parse from `from`, as if the text ended at `to`. With `onEnd`, it explores every alternative and
 * calls `onEnd` wherever one ends.
 */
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

/**
 * Runs a sub-parse over the unescaped `text` of the field that starts at `origin`. With `onEnd`, it explores
 * every alternative and calls `onEnd` wherever one ends.
 */
export function walkUnescaped(
  cursor: Cursor,
  start: Step,
  text: string,
  origin: number,
  onEnd?: Cursor["onEnd"],
): boolean {
  const { searchStart, origin: outer } = cursor;
  cursor.origin = cursor.place(origin);
  // If a self-ending field starts a search match, then so does its content, at offset 0.
  cursor.searchStart = onEnd && origin === searchStart ? 0 : -1;
  const isRead = withOwnMemo(cursor, () => walkOn(cursor, start, text, 0, undefined, onEnd));
  cursor.searchStart = searchStart;
  cursor.origin = outer;
  return isRead;
}

/**
 * The longest checked scope or escaped field that is retried from another start after failing. Whether its
 * values agree, or its content parses, depends on where it starts, so memoizing the failure by its end is not
 * exact. Past this length it is memoized anyway, to keep the time linear.
 */
export const LONGEST_RETRIED = 1000;
