import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { hasTag } from "../errors/checks.js";
import { describe } from "../errors/error.js";
import { MAX_DEPTH } from "../errors/limits.js";
import { isError } from "./kinds.js";
import { repr } from "./repr.js";

/** Bounds the walk: a `cause` getter can return a new error each time, which makes an endless chain. */
const MAX_ERRORS_SHOWN = 10_000;
const ELLIPSIS = "…";
const UNREADABLE = "[Unreadable]";

/**
 * Returns `undefined` if `read` throws. Any access to a caught value can throw, through a getter or a
 * proxy.
 */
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

/**
 * Returns the `errors` of an `AggregateError`. On other errors, a property of that name is ignored,
 * because it may hold user data.
 */
function aggregatedErrors(error: Error): unknown[] {
  const isAggregate =
    error.name === "AggregateError" || Object.getOwnPropertyDescriptor(error, "errors")?.enumerable === false;
  const errors: unknown = isAggregate && (error as AggregateError).errors;
  return Array.isArray(errors) ? [...errors.slice(0, MAX_ERRORS_SHOWN)] : [];
}

class ErrorWalk {
  /** The errors on the path to the current error, for detecting cycles. */
  readonly #ancestors = new Set<unknown>();
  #left = MAX_ERRORS_SHOWN;

  /**
   * Writes a value and its causes. Uses a loop, because recursion could overflow the stack on a long
   * chain.
   */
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

  /**
   * Returns the text for a value that ends a chain, or `undefined` for an error whose cause should be
   * followed.
   */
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
 * Writes any value caught by `catch`, and never throws. An error is written as its name and message,
 * followed by its `errors` if it is an `AggregateError`, and then by each `cause`. A string is written
 * unchanged, and any other value as `repr` writes it.
 *
 * @example
 * const error = new Error("cannot start", { cause: new RangeError("port") });
 * errorText.render(error); // => "Error: cannot start; caused by RangeError: port"
 */
export const errorText: Format<string, [unknown]> = /* @__PURE__ */ specifier(
  "errorText",
  // Joining the texts throws if the result exceeds the engine's maximum string length.
  (thrown) => attempt(() => new ErrorWalk().chain(thrown, 0)) ?? UNREADABLE,
);
