import { checkFunction } from "./checks.js";
import { describe, FormatError } from "./error.js";
import { formatOf } from "./format.js";
import type { Write } from "./node.js";
import type { Read, Shape } from "./shape.js";
import type { Format } from "./types.js";

/** `makeFormat` for the built-in specifiers: they always give a string, and bring their own shape. */
export function specifier<T>(name: string, write: Write, shape?: Shape): Format<string, [T]> {
  return formatOf({ name, write, shape });
}

/**
 * Makes a specifier from a function. `name` shows in errors, and `read` lets `scan` read it back.
 *
 * @example
 * const point = makeFormat((p: { x: number; y: number }) => `(${p.x}, ${p.y})`);
 * fmt`at ${point}`.render({ x: 1, y: 2 }); // => "at (1, 2)"
 */
export function makeFormat<T>(
  render: (value: T) => string,
  options?: { name?: string | undefined; read?: Read<NoInfer<T>> | undefined },
): Format<string, [T]> {
  checkFunction("makeFormat", render);
  const { name = "makeFormat", read } = options ?? {};
  const write: Write = (value) => {
    const text = render(value as T);
    if (typeof text === "string") return text;
    throw new FormatError("argument", `${name} must give a string, got ${describe(text)}`);
  };
  return specifier(name, write, read && { kind: "custom", read: checkFunction(name, read) });
}
