import { swapCounts } from "./counts.js";

/**
 * @internal Marks a `FormatError` from any installed copy of the package. The property is `false` on
 * an instance of a user's subclass.
 */
const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("typed-format.error");

/**
 * The error that this library throws. The message names the argument, the specifier, what was expected
 * and what was received. For a syntax error, it gives the column.
 *
 * @example
 * const error = new FormatError("argument", "sku takes eight digits");
 * error.code; // => "argument"
 * d.render(1.5); // throws: argument 1: d takes an integer, got 1.5
 */
export class FormatError extends Error {
  override name = "FormatError";
  /**
   * The category of the error:
   * - `"syntax"`: a format string is malformed.
   * - `"argument"`: a value or a parameter is invalid.
   * - `"missing"`: a required value is absent.
   * - `"limit"`: a size limit was exceeded.
   * - `"unreadable"`: `scan` cannot read this format back.
   */
  declare readonly code: "syntax" | "argument" | "missing" | "limit" | "unreadable";

  constructor(code: FormatError["code"], message: string) {
    super(message);
    this.code = code;
  }

  /** @internal */
  get [BRAND](): boolean {
    return this.constructor === FormatError;
  }

  /** @internal Makes `instanceof` accept errors from other installed copies, which have their own class. */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a user's subclass inherits this method
    return this === FormatError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

/** Truncates a text for use in an error message. */
export function clip(text: string, length: number = 40): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** Returns the tag from `Object.prototype.toString`, such as `Object`, `Map` or `Promise`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Describes a value briefly for an error message, without calling its methods. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(clip(value));
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  // Showing the tag reveals a forgotten `await`: "an object (Promise)".
  if (value && typeof value === "object")
    return tagOf(value) === "Object" ? "an object" : `an object (${clip(tagOf(value))})`;
  return clip(String(value)) + (typeof value === "bigint" ? "n" : "");
}

/** Lists alternatives for an error message: `"a" or "b"`. */
export function describeChoices(choices: readonly unknown[]): string {
  return choices.slice(0, 10).map(describe).join(" or ") + (choices.length > 10 ? " or …" : "");
}

export function refuse(name: string, expected: string, value: unknown): never {
  throw new FormatError("argument", `${name} takes ${expected}, got ${describe(value)}`);
}

/**
 * Matches the engines' messages for a string that is too long. The maximum length differs between
 * engines.
 */
const TOO_LONG =
  /^(?:Invalid string length|Cannot create a string longer than \w+ characters|allocation size overflow)$/;

const userErrors = /* @__PURE__ */ new WeakSet<object>();

/**
 * Calls a user's callback, outside the current value's limit counters. Any error it throws is recorded
 * as the user's, so that `translateTooLong` does not mistake it for the engine's.
 */
export function callUserFunction<T, R>(use: (value: T) => R, value: T): R {
  const counts = swapCounts(undefined);
  try {
    return use(value);
  } catch (error) {
    if (error instanceof Error) userErrors.add(error);
    throw error;
  } finally {
    swapCounts(counts);
  }
}

/** Converts the engine's "string too long" error to a `FormatError`. Returns any other error unchanged. */
export function translateTooLong(error: unknown): unknown {
  const isTooLong = TOO_LONG.test((error as Error)?.message) && !userErrors.has(error as Error);
  return isTooLong ? new FormatError("limit", "a text is limited to the engine's longest string") : error;
}

/**
 * The zero-based index of the argument that caused an error, and the message without its "argument N:"
 * prefix.
 */
interface Blame {
  readonly argument: number;
  readonly problem: string;
}

const BLAME: unique symbol = /* @__PURE__ */ Symbol.for("typed-format.blame");

const isLibraryError = (error: unknown): error is FormatError => error instanceof FormatError && error[BRAND];

export function blameOf(error: unknown): Blame | undefined {
  if (!isLibraryError(error)) return undefined;
  if (BLAME in error) return error[BLAME] as Blame;
  // Errors from older versions of the package give the argument number only in the message.
  const [, number, problem] = /^argument (\d+): (.*)/s.exec(error.message) ?? [];
  return number ? { argument: Number(number) - 1, problem } : undefined;
}

/**
 * Returns a copy of a library error with `place` prefixed to its message. An empty `place` only removes the
 * "argument N:" prefix. Any other error goes through `translateTooLong`, so a user's error is unchanged.
 */
export function prefixError(place: string, error: unknown): unknown {
  if (!isLibraryError(error)) return translateTooLong(error);
  // Drop any "argument N:" prefix: it numbers an inner format's arguments, which the caller never sees.
  const problem = blameOf(error)?.problem ?? error.message;
  return new FormatError(error.code, place ? `${place}: ${problem}` : problem);
}

/**
 * Like `prefixError`, with "argument N" as the place. `argument` is zero-based; the message counts
 * from 1.
 */
export function blameArgument(argument: number, error: unknown): unknown {
  if (!isLibraryError(error)) return translateTooLong(error);
  const problem = blameOf(error)?.problem ?? error.message;
  const blamed = new FormatError(error.code, `argument ${argument + 1}: ${problem}`);
  return Object.defineProperty(blamed, BLAME, { value: { argument, problem } });
}
