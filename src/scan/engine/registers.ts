// Registers are numbers that one step notes for a later one. Backtracking undoes a change to them.
import type { Cursor } from "./cursor.js";

/** Where a value began that has a second reading. A match with this set is refused as ambiguous. */
export const AMBIGUOUS_AT = 0;
/** Where a list must have a further item, as a number ended early for its sake. */
export const NEXT_ITEM_AT = 1;
/** The end of the last run of digits of which a number gave some back. */
export const GIVEN_BACK_END = 2;
/** How far a padded field must reach, where it has to have its full width. */
export const PADDING_END = 3;
export const FIRST_FREE_REGISTER = 4;

/**
 * Three registers constrain the text just ahead, and a fork that fails under a constraint may succeed
 * without it. So the memo's key has those that apply at the cursor. This gives them, or `""`.
 */
export function constraintsAt(cursor: Cursor): string {
  if (!cursor.registers) return "";
  const { at } = cursor;
  const requiresItem = isItemRequired(cursor);
  const [givenBack, fullWidth] = [
    Math.max(get(cursor, GIVEN_BACK_END) - at, 0),
    Math.max(get(cursor, PADDING_END) - at, 0),
  ];
  return requiresItem || givenBack > 0 || fullWidth > 0 ? `${requiresItem} ${givenBack} ${fullWidth}` : "";
}

export function isItemRequired(cursor: Cursor): boolean {
  return get(cursor, NEXT_ITEM_AT) === cursor.at;
}

export function get({ registers }: Cursor, register: number): number {
  return registers?.[register] ?? -1;
}

/** Sets a register, until a failure leads back to before this. */
export function set(cursor: Cursor, register: number, value: number): true {
  if (cursor.frame)
    cursor.frame = { kind: "undo", register, value: get(cursor, register), below: cursor.frame };
  cursor.registers ??= [];
  cursor.registers[register] = value;
  return true;
}

/** Notes that the value at `at` can be read in two ways. */
export function markAmbiguous(cursor: Cursor, at: number = cursor.at): true {
  return get(cursor, AMBIGUOUS_AT) >= 0 || set(cursor, AMBIGUOUS_AT, cursor.place(at));
}
