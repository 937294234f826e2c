import { checkValidDate, isDate } from "../errors/checks.js";
import { refuse } from "../errors/error.js";

/** The length of a day, in milliseconds. */
export const DAY = 86_400_000;

/** The furthest that a `Date` can be from 1970, in milliseconds. */
export const MAX_TIME = 8.64e15;

/**
 * Returns whole milliseconds since 1970, from a `Date` or an object with `epochMilliseconds`, such as a
 * Temporal instant. Throws for any other value.
 */
export function checkInstant(name: string, value: unknown): number {
  if (isDate(value)) return checkValidDate(name, value).getTime();
  const time = (value as { epochMilliseconds?: unknown } | null | undefined)?.epochMilliseconds;
  if (typeof time !== "number") return refuse(name, "a Date or { epochMilliseconds }", value);
  return Math.abs(time) <= MAX_TIME ? Math.floor(time) : refuse(name, "a time that a Date can hold", time);
}
