// What a binding tag passes for one specifier: what would have been written.
import type { Shape, Writer } from "../core/model.js";
import { refuse } from "../errors/error.js";

export type Numbers = "number" | "text";

function isPlainDecimal(shape: Shape | undefined): boolean {
  if (shape?.kind === "integer") return (shape.radix ?? 10) === 10 && !shape.separator && !shape.ordinal;
  return (
    shape?.kind === "float" && !shape.separator && !shape.percent && !shape.hex && shape.exact !== "text"
  );
}

function numberSpelt({ name, shape, write }: Writer, value: unknown): unknown {
  const text = write(value);
  // A `Formattable` writes what it likes.
  if (typeof value === "object" || typeof value === "function") return text;
  if (typeof value === "bigint") return BigInt(text);
  const number = Number(text);
  if (!Number.isFinite(number)) refuse(name, "a finite number, to bind", value);
  // `%lu` of a negative number spells one that no double holds.
  const isInexact =
    shape?.kind === "integer" && !Number.isSafeInteger(number) && BigInt(number) !== BigInt(text);
  return isInexact ? BigInt(text) : number;
}

export function valueBinder(writer: Writer, numbers: Numbers): (value: unknown) => unknown {
  const { write, keepsStrings, keepsIntegers } = writer;
  if (writer.isBoundAsItIs) return (value) => value;
  if (numbers === "text") return write;
  // Only `build`, `%s` and `{}` write both as they are.
  if (keepsStrings && keepsIntegers) {
    return (value) =>
      typeof value === "number" || typeof value === "bigint" || typeof value === "boolean"
        ? value
        : write(value);
  }
  if (!isPlainDecimal(writer.shape)) return write;
  // Fast path: an integer spells itself, but for the minus of a zero.
  return (value) =>
    keepsIntegers && Number.isSafeInteger(value) ? (value as number) + 0 : numberSpelt(writer, value);
}
