import type { AsIs, Shape, Write, Writer } from "./model.js";

export const NEVER_AS_IS: AsIs = { keepsStrings: false, keepsIntegers: false };

export function writerNode(
  name: string,
  write: Write,
  shape: Shape | undefined,
  { keepsStrings = false, keepsIntegers = false }: Partial<AsIs> = NEVER_AS_IS,
  size: number = 1,
): Writer {
  return { kind: "writer", arity: 1, size, name, shape, write, keepsStrings, keepsIntegers };
}

/** Fast path: the commonest values need no call, which is slow where it has many targets. */
export function isAsIs(asIs: AsIs, value: unknown): boolean {
  return typeof value === "string" ? asIs.keepsStrings : asIs.keepsIntegers && Number.isSafeInteger(value);
}
