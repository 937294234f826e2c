import { checkValidDate, isDate } from "../errors/checks.js";
import { refuse } from "../errors/error.js";

/** In milliseconds. */
export const DAY = 86_400_000;

/** As far from 1970 as a `Date` goes, in milliseconds. */
export const MAX_TIME = 8.64e15;

/** Whole milliseconds since 1970, from a `Date` or from what has them, such as a Temporal instant. */
export function checkInstant(name: string, value: unknown): number {
  if (isDate(value)) return checkValidDate(name, value).getTime();
  const time = (value as { epochMilliseconds?: unknown } | null | undefined)?.epochMilliseconds;
  if (typeof time !== "number") return refuse(name, "a Date or { epochMilliseconds }", value);
  return Math.abs(time) <= MAX_TIME ? Math.floor(time) : refuse(name, "a time that a Date can hold", time);
}
