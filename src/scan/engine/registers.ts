// Registers hold numbers that one step saves for a later step. Backtracking restores their earlier values,
// and an unset register reads as -1. The first four have fixed meanings; the compiler allocates the rest by
// nesting depth.
import type { Cursor } from "./cursor.js";

/** The start of a value that has a second reading. A match with this set is refused as ambiguous. */
export const AMBIGUOUS_AT = 0;
/** The offset at which a list must continue, because a number ended early to leave another item. */
export const NEXT_ITEM_AT = 1;
/** The end of the latest run of digits from which a number gave digits back. */
export const GIVEN_BACK_END = 2;
/** The offset that a padded field must reach, when its full width is required. */
export const PADDING_END = 3;
export const FIRST_FREE_REGISTER = 4;

/**
 * Returns a key for the constraints that apply at the cursor, or `""` if none do. `NEXT_ITEM_AT`,
 * `GIVEN_BACK_END` and `PADDING_END` restrict what may match next. A fork that fails under one of them may
 * succeed without it, so they are part of its memo key.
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

/** Sets a register, and pushes a frame so that backtracking restores the old value. */
export function set(cursor: Cursor, register: number, value: number): true {
  if (cursor.frame)
    cursor.frame = { kind: "undo", register, value: get(cursor, register), below: cursor.frame };
  cursor.registers ??= [];
  cursor.registers[register] = value;
  return true;
}

/** Records that the value at `at` has two readings, unless an ambiguity is already recorded. */
export function markAmbiguous(cursor: Cursor, at: number = cursor.at): true {
  return get(cursor, AMBIGUOUS_AT) >= 0 || set(cursor, AMBIGUOUS_AT, cursor.place(at));
}
