import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { describe } from "../errors/error.js";
import { MAX_DEPTH } from "../errors/limits.js";
import { causeMethod, heldErrorKeys } from "./error-parts.js";
import { attempt, isError } from "./kinds.js";
import { show } from "./repr.js";
import { ELLIPSIS, ShorteningWalk, UNREADABLE } from "./shortening-walk.js";

/** Bounds the walk: a `cause` getter can return a new error each time, which makes an endless chain. */
const MAX_ERRORS_SHOWN = 10_000;

function readMember(holder: object, key: string | number): unknown {
  try {
    return (holder as Record<string, unknown>)[key];
  } catch {
    return UNREADABLE;
  }
}

/** Returns the `errors` of an `AggregateError`, or the `error` and `suppressed` of a `SuppressedError`. */
function heldErrors(error: Error): unknown[] {
  const keys = heldErrorKeys(error, readMember(error, "name"));
  if (!keys.includes("errors")) return keys.map((key) => readMember(error, key));
  const errors = readMember(error, "errors");
  const length = Array.isArray(errors) ? Math.min(errors.length, MAX_ERRORS_SHOWN) : 0;
  return Array.from({ length }, (_, index) => readMember(errors as unknown[], index));
}

function causeOf(error: Error): unknown {
  const method = attempt(() => causeMethod(error));
  return attempt(() => (method ? method.call(error) : error.cause));
}

class ErrorWalk {
  /** The errors on the path to the current error, for detecting cycles. */
  readonly #ancestors = new Set<unknown>();
  /** Shared by all the values in the error, so that a single length limit covers the whole text. */
  readonly #values = new ShorteningWalk();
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
      texts.push(this.#headline(error) + this.#members(error, depth));
      value = causeOf(error);
    } while (value !== undefined);
    for (const error of entered) this.#ancestors.delete(error);
    return texts.join("; caused by ");
  }

  /**
   * Returns the text for a value that ends a chain, or `undefined` for an error whose cause should be
   * followed.
   */
  #endOfChain(value: unknown): string | undefined {
    if (this.#left < 0 || this.#values.isFull) return ELLIPSIS;
    if (this.#ancestors.has(value)) return "[Circular]";
    return attempt(() => isError(value)) ? undefined : this.#valueText(value);
  }

  #valueText(value: unknown): string {
    if (typeof value === "string") return this.#values.countText(value);
    return this.#values.measure(() => attempt(() => show(value, this.#values)) ?? describe(value));
  }

  #headline(error: Error): string {
    const name = attempt(() => this.#valueText(error.name ?? "")) || "Error";
    const message = this.#valueText(readMember(error, "message") ?? "");
    return message ? `${name}: ${message}` : name;
  }

  #members(error: Error, depth: number): string {
    const texts: string[] = [];
    for (const member of attempt(() => heldErrors(error)) ?? []) {
      if (this.#left <= 0 || this.#values.isFull || depth >= MAX_DEPTH) {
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
 * followed by the errors inside an `AggregateError` or a `SuppressedError`, and then by each `cause`. A
 * string is written unchanged, and any other value as `repr` writes it. Whatever is too deep or too
 * large to show is written as `…`.
 *
 * @example
 * const error = new Error("cannot start", { cause: new RangeError("port") });
 * errorText.render(error); // => "Error: cannot start; caused by RangeError: port"
 */
export const errorText: Format<string, [error: unknown]> = /* @__PURE__ */ specifier(
  "errorText",
  // Joining the texts throws if the result exceeds the engine's maximum string length.
  (thrown) => attempt(() => new ErrorWalk().chain(thrown, 0)) ?? UNREADABLE,
);
