// The backtracking for `greedy`. It moves forward through every offset in the line where the string could
// end, leaving a choice point at each, so that backtracking tries them from last to first.
import type { Cursor, Step } from "./cursor.js";
import type { EndFinder } from "./lookahead.js";
import { fork, forkBy, moveTo, step } from "./machine.js";

// A choice point uses memory until it fails. So, after the block of text in which it starts, `greedy` leaves
// only one per block, and finds that block's offsets again when it backtracks.
const BLOCK = 1024;

const blockOf = (at: number): number => Math.floor(at / BLOCK);

function isLineEnd(text: string, at: number): boolean {
  return at === text.length || text[at] === "\n" || text[at] === "\r";
}

/** Returns the step to run at the first candidate end. It tries `stop` at each one, last first. */
export function lastPlaceFirst(candidate: EndFinder["candidate"], stop: Step): Step {
  /** Returns the candidate ends from the cursor to the end of its block. */
  function placesInBlock(cursor: Cursor): number[] {
    const places: number[] = [];
    for (let at = cursor.at; blockOf(at) === blockOf(cursor.at); at = candidate(cursor, at + 1)) {
      places.push(at);
      if (isLineEnd(cursor.text, at)) break;
    }
    return places;
  }

  function movePast(cursor: Cursor, place: number): boolean {
    if (isLineEnd(cursor.text, place)) return false;
    cursor.at = candidate(cursor, place + 1);
    return true;
  }

  const toNextBlock = step((cursor) => movePast(cursor, placesInBlock(cursor).pop() as number), undefined);
  const stopInBlock = forkBy((cursor) =>
    placesInBlock(cursor)
      .reverse()
      .map((place) => moveTo(place, stop)),
  );
  const byBlocks = fork(toNextBlock, stopInBlock);
  toNextBlock.next = byBlocks;

  const toNextPlace = step((cursor) => {
    const { at } = cursor;
    if (!movePast(cursor, at)) return false;
    if (blockOf(cursor.at) > blockOf(at)) cursor.next = byBlocks;
    return true;
  }, undefined);
  toNextPlace.next = fork(toNextPlace, stop);
  return toNextPlace.next;
}
