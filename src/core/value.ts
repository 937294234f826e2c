// The `value` node, which is the node of a specifier.
import type { Binds, PassThrough, Shape, ValueNode, Write } from "./tree.js";

/** Optional facts that a specifier can declare about itself. */
export interface Traits extends Partial<PassThrough> {
  /** By default, a plain decimal number is bound as a number, and anything else as its text. */
  readonly binds?: Binds | undefined;
}

export const NO_PASS_THROUGH: PassThrough = { keepsStrings: false, keepsIntegers: false };

function isPlainDecimal(shape: Shape | undefined): boolean {
  if (shape?.kind === "integer") return (shape.radix ?? 10) === 10 && !shape.separator && !shape.ordinal;
  return (
    shape?.kind === "float" && !shape.separator && !shape.percent && !shape.hex && shape.exact !== "text"
  );
}

export function valueNode(
  name: string,
  write: Write,
  shape?: Shape,
  traits: Traits = NO_PASS_THROUGH,
): ValueNode {
  const {
    keepsStrings = false,
    keepsIntegers = false,
    binds = isPlainDecimal(shape) ? "number" : "text",
  } = traits;
  return { kind: "value", arity: 1, size: 1, name, shape, write, binds, keepsStrings, keepsIntegers };
}

/**
 * Fast path: whether `value` can be written without calling `write`. The call to `write` sees many different
 * functions, so the engine can't inline it.
 */
export function passesThrough(passThrough: PassThrough, value: unknown): boolean {
  return typeof value === "string"
    ? passThrough.keepsStrings
    : passThrough.keepsIntegers && Number.isSafeInteger(value);
}
