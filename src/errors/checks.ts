// Run-time checks, for callers that the compiler does not check. Each `check…` function returns the
// value with a narrowed type, or throws a `FormatError`. `name` is the function or specifier that the
// message names.
import { type Integer, isInteger } from "../digits/integer.js";
import { describeChoices, FormatError, refuse, tagOf } from "./error.js";
import { MAX_WIDTH, overLimit } from "./limits.js";

export function checkString(name: string, value: unknown, expected: string = "a string"): string {
  return typeof value === "string" ? value : refuse(name, expected, value);
}

export function checkNumber(name: string, value: unknown): number {
  return typeof value === "number" ? value : refuse(name, "a number", value);
}

export function checkFinite(name: string, value: unknown): number {
  return Number.isFinite(value) ? (value as number) : refuse(name, "a finite number", value);
}

export function checkNumeric(name: string, value: unknown): number | bigint {
  return typeof value === "bigint" ? value : checkNumber(name, value);
}

export function checkInteger(name: string, value: unknown): Integer {
  return isInteger(value) ? value : refuse(name, "an integer", value);
}

export function checkFunction<F>(name: string, value: F): F {
  return typeof value === "function" ? value : refuse(name, "a function", value);
}

export function checkObject<T>(name: string, value: T, expected: string = "an object"): T & object {
  return typeof value === "object" && value !== null ? value : refuse(name, expected, value);
}

/**
 * Tests an object's `toString` tag. Unlike `instanceof`, this works for a value from another realm,
 * such as an iframe or a test sandbox.
 */
export function hasTag(value: unknown, tag: string): boolean {
  return typeof value === "object" && tagOf(value) === tag;
}

/**
 * Whether `use` returns without throwing. Used to detect a proxy of a built-in object, or an object
 * that only inherits from one: both pass `instanceof`, but the built-in methods throw on them.
 */
export function runsWithoutThrowing(use: () => unknown): boolean {
  try {
    use();
    return true;
  } catch {
    return false;
  }
}

export function isDate(value: unknown): value is Date {
  return (
    (value instanceof Date || hasTag(value, "Date")) && runsWithoutThrowing(() => (value as Date).getTime())
  );
}

export function isBytes(value: unknown): value is Uint8Array {
  return hasTag(value, "Uint8Array");
}

export function checkValidDate(name: string, date: Date): Date {
  if (!Number.isNaN(date.getTime())) return date;
  throw new FormatError("argument", `${name} takes a valid Date, got Invalid Date`);
}

/** Checks a count, such as a width or a precision: an integer from `min` to `MAX_WIDTH`. */
export function checkCount(name: string, parameter: string, value: unknown, min: number = 0): number {
  if (typeof value === "number" && value > MAX_WIDTH) overLimit(`${name}: ${parameter}`, MAX_WIDTH, value);
  if (Number.isInteger(value) && (value as number) >= min) return value as number;
  return refuse(name, `a whole number from ${min} as its ${parameter}`, value);
}

export function checkChoice<const T>(name: string, parameter: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  return refuse(name, `${describeChoices(choices)} as its ${parameter}`, value);
}
