import { checkFunction, checkObject, checkString } from "../errors/checks.js";
import { describe, FormatError, within } from "../errors/error.js";
import { formatOf } from "./format.js";
import type { Shape, Write, Writer } from "./model.js";
import type { Read } from "./shape.js";
import type { Format } from "./types.js";

/** The values that a specifier writes just as a template literal does. */
export type AsIs = Partial<Pick<Writer, "keepsStrings" | "keepsIntegers">>;

export function writerNode(
  name: string,
  write: Write,
  shape: Shape | undefined,
  { keepsStrings = false, keepsIntegers = false }: AsIs = {},
  size: number = 1,
): Writer {
  return { kind: "writer", arity: 1, size, name, shape, write, keepsStrings, keepsIntegers };
}

/** `makeFormat` for the built-in specifiers: they always give a string, and bring their own shape. */
export function specifier<T>(name: string, write: Write, shape?: Shape, asIs?: AsIs): Format<string, [T]> {
  return formatOf(writerNode(name, write, shape, asIs));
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
  options: { name?: string | undefined; read?: Read<NoInfer<T>> | undefined } = {},
): Format<string, [T]> {
  checkFunction("makeFormat", render);
  const { name: given, read } = checkObject("makeFormat", options, "an object as its options");
  const name = checkString("makeFormat", given ?? "makeFormat", "a string as its name");
  const write: Write = (value) => {
    let text: unknown;
    try {
      text = render(value as T);
    } catch (error) {
      throw given ? within(given, error) : error;
    }
    if (typeof text === "string") return text;
    throw new FormatError("argument", `${name} must give a string, got ${describe(text)}`);
  };
  return specifier(name, write, read && { kind: "custom", read: checkFunction(name, read) });
}
