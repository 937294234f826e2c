import type { Shape, Write, Writer } from "./model.js";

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
