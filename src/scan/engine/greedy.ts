// `greedy` goes from each place in its line where it could end to the next, and then tries them from the last.
import type { Cursor, Step } from "./cursor.js";
import type { EndFinder } from "./lookahead.js";
import { fork, forkBy, moveTo, step } from "./machine.js";

// A fork takes memory until it has failed. So past the block in which it starts, `greedy` has one fork
// for each block, and finds the places in that again when it comes back.
const BLOCK = 1024;

const blockOf = (at: number): number => Math.floor(at / BLOCK);

function isLineEnd(text: string, at: number): boolean {
  return at === text.length || text[at] === "\n" || text[at] === "\r";
}

/** The step to take at the first place. `stop` is tried at each. */
export function lastPlaceFirst(candidate: EndFinder["candidate"], stop: Step): Step {
  /** From the one at the cursor on. */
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
