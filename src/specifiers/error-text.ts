import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { hasTag } from "../errors/checks.js";
import { describe } from "../errors/error.js";
import { MAX_DEPTH } from "../errors/limits.js";
import { isError } from "./kinds.js";
import { repr } from "./repr.js";

/** A getter can make a new cause each time, and so a chain with no end. */
const MAX_ERRORS_SHOWN = 10_000;
const ELLIPSIS = "…";
const UNREADABLE = "[Unreadable]";

/** Any look at a thrown value may throw in its turn: it may have getters, or be a proxy. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function isAnyError(value: unknown): value is Error {
  return attempt(() => isError(value) || hasTag(value, "DOMException")) ?? false;
}

function valueText(value: unknown): string {
  if (typeof value === "string") return value;
  return attempt(() => repr(value)) ?? attempt(() => describe(value)) ?? UNREADABLE;
}

function headline(error: Error): string {
  const name = attempt(() => valueText(error.name ?? "")) || "Error";
  const message = attempt(() => valueText(error.message ?? "")) ?? UNREADABLE;
  return message ? `${name}: ${message}` : name;
}

/** The errors of an `AggregateError`. Other errors with a property of that name may keep users' data in it. */
function aggregatedErrors(error: Error): unknown[] {
  const isAggregate =
    error.name === "AggregateError" || Object.getOwnPropertyDescriptor(error, "errors")?.enumerable === false;
  const errors: unknown = isAggregate && (error as AggregateError).errors;
  return Array.isArray(errors) ? [...errors.slice(0, MAX_ERRORS_SHOWN)] : [];
}

class ErrorWalk {
  /** The errors that lead to the one that is being written. */
  readonly #ancestors = new Set<unknown>();
  #left = MAX_ERRORS_SHOWN;

  /** A value and its causes. It is a loop, as a chain can be longer than the stack is deep. */
  chain(first: unknown, depth: number): string {
    const texts: string[] = [];
    const entered: Error[] = [];
    let value = first;
    do {
      this.#left--;
      const last = this.#endOfChain(value);
      if (last !== undefined) {
        texts.push(last);
        break;
      }
      const error = value as Error;
      entered.push(error);
      this.#ancestors.add(error);
      texts.push(headline(error) + this.#members(error, depth));
      value = attempt(() => error.cause);
    } while (value !== undefined);
    for (const error of entered) this.#ancestors.delete(error);
    return texts.join("; caused by ");
  }

  /** The text of a value at which a chain stops, or `undefined` for an error to go on from. */
  #endOfChain(value: unknown): string | undefined {
    if (this.#left < 0) return ELLIPSIS;
    if (this.#ancestors.has(value)) return "[Circular]";
    return isAnyError(value) ? undefined : valueText(value);
  }

  #members(error: Error, depth: number): string {
    const texts: string[] = [];
    for (const member of attempt(() => aggregatedErrors(error)) ?? []) {
      if (this.#left <= 0 || depth >= MAX_DEPTH) {
        texts.push(ELLIPSIS);
        break;
      }
      texts.push(this.chain(member, depth + 1));
    }
    return texts.length > 0 ? ` [${texts.join(", ")}]` : "";
  }
}

/**
 * Whatever `catch` gives. An error is its name and message, then the errors of an `AggregateError`,
 * and each cause. A string is itself, and anything else is as by `repr`. It never throws.
 *
 * @example
 * const error = new Error("cannot start", { cause: new RangeError("port") });
 * errorText.render(error); // => "Error: cannot start; caused by RangeError: port"
 */
export const errorText: Format<string, [unknown]> = /* @__PURE__ */ specifier(
  "errorText",
  // The whole may be longer than a string can be.
  (thrown) => attempt(() => new ErrorWalk().chain(thrown, 0)) ?? UNREADABLE,
);
