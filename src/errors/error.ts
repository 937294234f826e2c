import { swapCounts } from "./counts.js";

/** @internal Each `FormatError` of any copy has this key. Its value is `false` in an error of a user's subclass. */
const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("typed-format.error");

/**
 * What this library throws. The message names the argument, the specifier, what came and what
 * would do; for a syntax error, the column.
 *
 * @example
 * const error = new FormatError("argument", "sku takes eight digits");
 * error.code; // => "argument"
 * d.render(1.5); // throws: argument 1: d takes an integer, got 1.5
 */
export class FormatError extends Error {
  override name = "FormatError";
  /** The kind of fault, for programs to tell apart. */
  declare readonly code: "syntax" | "argument" | "missing" | "limit" | "unreadable";

  constructor(code: FormatError["code"], message: string) {
    super(message);
    this.code = code;
  }

  /** @internal */
  get [BRAND](): boolean {
    return this.constructor === FormatError;
  }

  /** @internal Another copy of the package has a class of its own, whose errors count too. */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a user's subclass inherits this method
    return this === FormatError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

/** The start of a text, for a message. */
export function clip(text: string, length: number = 40): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** What the language calls a value: `Object`, `Map`, `Promise`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** A value, for a message: short, and without calling its methods. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(clip(value));
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  // The kind gives a forgotten `await` away.
  if (value && typeof value === "object")
    return tagOf(value) === "Object" ? "an object" : `an object (${clip(tagOf(value))})`;
  return clip(String(value)) + (typeof value === "bigint" ? "n" : "");
}

/** Alternatives, for a message: `"a" or "b"`. */
export function describeChoices(choices: readonly unknown[]): string {
  return choices.slice(0, 10).map(describe).join(" or ") + (choices.length > 10 ? " or …" : "");
}

export function refuse(name: string, expected: string, value: unknown): never {
  throw new FormatError("argument", `${name} takes ${expected}, got ${describe(value)}`);
}

/** What each engine says of a text that is too long. The length itself differs between them. */
const TOO_LONG =
  /^(?:Invalid string length|Cannot create a string longer than \w+ characters|allocation size overflow)$/;

const userErrors = /* @__PURE__ */ new WeakSet<object>();

/** Calls a user's function. What it throws is the user's, even if it looks like the engine's. */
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

/** The engine's error for a text that is too long becomes ours. Any other stays as it is. */
export function translateTooLong(error: unknown): unknown {
  const isTooLong = TOO_LONG.test((error as Error)?.message) && !userErrors.has(error as Error);
  return isTooLong ? new FormatError("limit", "a text is limited to the engine's longest string") : error;
}

/** Which argument an error is about, counted from 0, and its message without that. */
interface Blame {
  readonly argument: number;
  readonly problem: string;
}

const BLAME: unique symbol = /* @__PURE__ */ Symbol.for("typed-format.blame");

const isLibraryError = (error: unknown): error is FormatError => error instanceof FormatError && error[BRAND];

export function blameOf(error: unknown): Blame | undefined {
  if (!isLibraryError(error)) return undefined;
  if (BLAME in error) return error[BLAME] as Blame;
  // An older version of the package says this only in its message.
  const [, number, problem] = /^argument (\d+): (.*)/s.exec(error.message) ?? [];
  return number ? { argument: Number(number) - 1, problem } : undefined;
}

/** Says where one of our errors happened. Any other error is the user's, and stays as it is. */
export function prefixError(place: string, error: unknown): unknown {
  if (!isLibraryError(error)) return translateTooLong(error);
  // An inner format counts its own arguments, which the caller never saw.
  const problem = blameOf(error)?.problem ?? error.message;
  return new FormatError(error.code, place ? `${place}: ${problem}` : problem);
}

/** `within` an argument, which is counted from 0. */
export function blameArgument(argument: number, error: unknown): unknown {
  if (!isLibraryError(error)) return translateTooLong(error);
  const problem = blameOf(error)?.problem ?? error.message;
  const blamed = new FormatError(error.code, `argument ${argument + 1}: ${problem}`);
  return Object.defineProperty(blamed, BLAME, { value: { argument, problem } });
}
