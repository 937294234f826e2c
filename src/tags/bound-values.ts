// Computes the value that a binding tag passes for one specifier. The value matches the specifier's text,
// so `fixed(2)` binds 0.13 for 0.126.
import type { ValueNode } from "../core/tree.js";
import { refuse } from "../errors/error.js";
import { Bound } from "./bound.js";

export type Numbers = "number" | "text";

function writtenNumber({ name, shape, write }: ValueNode, value: unknown): unknown {
  const text = write(value);
  // A `Formattable` may write any text, so its text is bound.
  if (typeof value === "object" || typeof value === "function") return text;
  if (typeof value === "bigint") return BigInt(text);
  const number = Number(text);
  if (!Number.isFinite(number)) refuse(name, "a finite number, to bind", value);
  // `%lu` of a negative number writes an integer that no double holds exactly.
  const isInexact =
    shape?.kind === "integer" && !Number.isSafeInteger(number) && BigInt(number) !== BigInt(text);
  return isInexact ? BigInt(text) : number;
}

function isPrimitive(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint" || typeof value === "boolean";
}

export function valueBinder(writer: ValueNode, numbers: Numbers): (value: unknown) => unknown {
  const { write, keepsIntegers } = writer;
  switch (writer.binds) {
    case "argument":
      return (value) => value;
    case "keyword":
      return (value) => new Bound([write(value)], []);
    case "text":
      return write;
    case "primitive":
      return numbers === "text" ? write : (value) => (isPrimitive(value) ? value : write(value));
    case "number":
      if (numbers === "text") return write;
      // Fast path: a safe integer needs no round trip through text. Adding 0 turns -0 into 0.
      return (value) =>
        keepsIntegers && Number.isSafeInteger(value) ? (value as number) + 0 : writtenNumber(writer, value);
  }
}
