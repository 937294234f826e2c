import { describe, FormatError } from "./error.js";

export const MAX_WIDTH = 10_000;
export const MAX_FORMAT_LENGTH = 1_000_000;
export const MAX_PLACEHOLDERS = 10_000;
export const MAX_PARTS = 10_000_000;
export const MAX_MEMBERS = 10_000_000;
export const MAX_REPEATED_VISITS = 1_000_000;
/** V8's maximum string length, which is the lowest among the engines. */
const MAX_TEXT_LENGTH = 536_870_888;
/** The maximum number of query parameters in PostgreSQL and MySQL. */
export const MAX_BOUND_VALUES = 65_535;
export const MAX_DEPTH = 100;
export const MAX_LAZY_DEPTH = 200;
export const MAX_LAZIES_OPENED = 1_000;
export const MAX_EXPONENT = 100_000;
export const MAX_LINE_LENGTH = 16_000_000;

export function overLimit(what: string, limit: number, value?: unknown): never {
  const got = value === undefined ? "" : `, got ${describe(value)}`;
  throw new FormatError("limit", `${what} is limited to ${limit}${got}`);
}

export function checkMemberCount(name: string, count: number): void {
  if (count > MAX_MEMBERS) overLimit(`${name}: the number of members of a value`, MAX_MEMBERS);
}

export function checkTextLength(name: string, length: number): void {
  if (length > MAX_TEXT_LENGTH) overLimit(`${name}: the length of a text`, MAX_TEXT_LENGTH);
}
