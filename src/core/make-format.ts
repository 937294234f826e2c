import { checkFunction, checkObject, checkString } from "../errors/checks.js";
import { callUserFunction, describe, FormatError, prefixError } from "../errors/error.js";
import { formatOf } from "./format.js";
import { cacheable } from "./reuse.js";
import type { Read } from "./shape.js";
import type { Shape, Write } from "./tree.js";
import type { Format } from "./types.js";
import { type Traits, valueNode } from "./value.js";

/** `makeFormat` for built-in specifiers, whose `write` always returns a string and needs no check. */
export function specifier<T>(
  name: string,
  write: Write,
  shape?: Shape,
  traits?: Traits,
): Format<string, [T]> {
  return formatOf(valueNode(name, write, shape, traits));
}

/** A `specifier` that holds no user data, so that formats built from it may be cached. */
export function cacheableSpecifier<T>(
  name: string,
  write: Write,
  shape?: Shape,
  traits?: Traits,
): Format<string, [T]> {
  return cacheable(specifier(name, write, shape, traits));
}

/**
 * Wraps a user's `render` for the function `maker`. The returned `write` checks that the result is a string,
 * and adds the specifier's name, if it was given one, to a `FormatError`.
 */
export function checkedRender<T>(
  maker: string,
  render: (value: T) => string,
  options: { name?: string | undefined },
): { name: string; write: (value: T) => string } {
  const { name: given } = checkObject(maker, options, "an object as its options");
  const name = checkString(maker, given ?? maker, "a string as its name");
  const write = (value: T): string => {
    let text: unknown;
    try {
      text = callUserFunction(render, value);
    } catch (error) {
      throw given ? prefixError(given, error) : error;
    }
    if (typeof text === "string") return text;
    throw new FormatError("argument", `${name} must give a string, got ${describe(text)}`);
  };
  return { name, write };
}

/**
 * Makes a specifier from a function that turns a value into text. The option `name` is shown in errors, and
 * the option `read` lets `scan` read the value back.
 *
 * @example
 * const point = makeFormat((p: { x: number; y: number }) => `(${p.x}, ${p.y})`);
 * fmt`at ${point}`.render({ x: 1, y: 2 }); // => "at (1, 2)"
 */
export function makeFormat<T>(
  render: (value: T) => string,
  options: { name?: string | undefined; read?: Read<NoInfer<T>> | undefined } = {},
): Format<string, [value: T]> {
  checkFunction("makeFormat", render);
  const { name, write } = checkedRender("makeFormat", render, options);
  const { read } = options;
  return specifier(name, write as Write, read && { kind: "custom", read: checkFunction(name, read) });
}
