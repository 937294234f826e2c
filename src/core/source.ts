// Fetches the value of a source from the arguments, and names the argument in errors.
import { fieldLabel } from "../arguments/lookup.js";
import { blameArgument, FormatError, prefixError } from "../errors/error.js";
import { throughKeys } from "./holes.js";
import type { Args, Source } from "./plan.js";
import type { ValueNode } from "./tree.js";
import { passesThrough } from "./value.js";

export function missingArgument(index: number, name?: string): never {
  throw new FormatError("missing", `argument ${index + 1} is missing${name ? ` for ${name}` : ""}`);
}

/** Returns one argument, or throws if it is missing. `name` is the specifier that needs it. */
export function argumentOf(index: number, args: Args, name: string): unknown {
  return index < args.length ? args[index] : missingArgument(index, name);
}

/** Writes `argument`. An error is prefixed with the argument's number, from `index`. */
export function writeArgument(writer: ValueNode, index: number, argument: unknown): string {
  if (passesThrough(writer, argument)) return typeof argument === "string" ? argument : `${argument}`;
  try {
    return writer.write(argument);
  } catch (error) {
    throw blameArgument(index, error);
  }
}

/** Calls `use` with the value at `source`. An error is prefixed with the argument's number and the keys. */
export function withValue<T>(source: Source, args: Args, name: string, use: (value: unknown) => T): T {
  const argument = argumentOf(source.argument, args, name);
  try {
    return throughKeys(source.keys, use)(argument);
  } catch (error) {
    throw blameArgument(source.argument, error);
  }
}

/** Returns the keys of a source joined with dots, such as `owner.id`. */
export function nameOf({ keys }: Source): string {
  return keys.flatMap(({ names }) => names.map(String)).join(".");
}

/** Prefixes an error with the argument's number and the keys, for an error thrown outside `withValue`. */
export function blameSource({ argument, keys }: Source, error: unknown): unknown {
  return blameArgument(
    argument,
    keys.reduceRight((inner, { names }) => prefixError(fieldLabel(names), inner), error),
  );
}
