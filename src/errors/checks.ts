// Checks on what untyped callers pass. Each gives the value back, typed, or throws.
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

/** By its tag, as `instanceof` fails on a value from another realm: a frame, or a test sandbox. */
export function hasTag(value: unknown, tag: string): boolean {
  return typeof value === "object" && tagOf(value) === tag;
}

/**
 * Whether `use` runs. A proxy of a built-in object, or an object that only inherits from one, passes
 * `instanceof`, and then the built-in methods refuse it.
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

/** A width, a precision or the like: a whole number from `least` up to the limit. */
export function checkCount(name: string, parameter: string, value: unknown, min: number = 0): number {
  if (typeof value === "number" && value > MAX_WIDTH) overLimit(`${name}: ${parameter}`, MAX_WIDTH, value);
  if (Number.isInteger(value) && (value as number) >= min) return value as number;
  return refuse(name, `a whole number from ${min} as its ${parameter}`, value);
}

export function checkChoice<const T>(name: string, parameter: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  return refuse(name, `${describeChoices(choices)} as its ${parameter}`, value);
}
