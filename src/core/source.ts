// Gets at the value of a source, and names its argument in an error.
import { fieldLabel } from "../arguments/lookup.js";
import { blameArgument, FormatError, prefixError } from "../errors/error.js";
import { throughKeys } from "./holes.js";
import type { Args, Source } from "./plan.js";
import type { ValueNode } from "./tree.js";
import { passesThrough } from "./value.js";

export function missingArgument(index: number, name?: string): never {
  throw new FormatError("missing", `argument ${index + 1} is missing${name ? ` for ${name}` : ""}`);
}

/** `name` is what needs it. */
export function argumentOf(index: number, args: Args, name: string): unknown {
  return index < args.length ? args[index] : missingArgument(index, name);
}

/** The text of a hole, given the argument that its value is in. `index` says which that is. */
export function writeArgument(writer: ValueNode, index: number, argument: unknown): string {
  if (passesThrough(writer, argument)) return typeof argument === "string" ? argument : `${argument}`;
  try {
    return writer.write(argument);
  } catch (error) {
    throw blameArgument(index, error);
  }
}

/** Hands the value at `source` to `use`. */
export function withValue<T>(source: Source, args: Args, name: string, use: (value: unknown) => T): T {
  const argument = argumentOf(source.argument, args, name);
  try {
    return throughKeys(source.keys, use)(argument);
  } catch (error) {
    throw blameArgument(source.argument, error);
  }
}

/** The name that a value is found by, with dots between its steps. */
export function nameOf({ keys }: Source): string {
  return keys.flatMap(({ names }) => names.map(String)).join(".");
}

/** Names the value at `source` in an error that came after it was written. */
export function blameSource({ argument, keys }: Source, error: unknown): unknown {
  return blameArgument(
    argument,
    keys.reduceRight((inner, { names }) => prefixError(fieldLabel(names), inner), error),
  );
}
