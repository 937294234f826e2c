import { clip } from "../../errors/error.js";

const MAX_LABEL_LENGTH = 200;

/** A key, quoted and truncated for an error message. */
export const labelOf = (key: string): string => JSON.stringify(clip(key, MAX_LABEL_LENGTH));

/** The path to a message or group, such as `cart.items.count`. */
export interface KeyPath {
  readonly dotted: string;
  /**
   * `dotted`, truncated for error messages. Built separately, because truncating `dotted` would copy a
   * group's long key once for each of its messages.
   */
  readonly clipped: string;
  readonly depth: number;
}

export const ROOT: KeyPath = { dotted: "", clipped: "", depth: 0 };

export function pathUnder({ dotted, clipped, depth }: KeyPath, key: string): KeyPath {
  const step = depth === 0 ? key : `.${key}`;
  return { dotted: dotted + step, clipped: clip(clipped + step, MAX_LABEL_LENGTH), depth: depth + 1 };
}
