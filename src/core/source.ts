// Fetches the value of a source from the arguments, and names the argument in errors.
import { fieldLabel } from "../arguments/lookup.js";
import { blameArgument, FormatError, prefixError } from "../errors/error.js";
import { skipArguments, throughKeys } from "./holes.js";
import type { Args, Given, Inputs, Source } from "./plan.js";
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

/** Calls `use` with a value that `partial` gave. An error names `partial`. */
export function withGiven<T>(given: Given, use: (value: unknown) => T): T {
  try {
    return use(given.value);
  } catch (error) {
    throw given.blame(error);
  }
}

/** Calls `use` with the value at `source`. An error is prefixed with the argument's number and the keys. */
export function withValue<T>(source: Source, args: Args, name: string, use: (value: unknown) => T): T {
  if (source.given) return withGiven(source.given, throughKeys(source.keys, use));
  const argument = argumentOf(source.argument, args, name);
  try {
    return throughKeys(source.keys, use)(argument);
  } catch (error) {
    throw blameArgument(source.argument, error);
  }
}

/** Returns the first `count` values of `inputs`. */
export function valuesOf(inputs: Inputs, count: number, args: Args, name: string): unknown[] {
  const values = new Array<unknown>(count);
  const areArguments = !inputs.isShared && !inputs.given;
  for (let at = 0; at < count; at++)
    values[at] = areArguments
      ? argumentOf(inputs.argument + at, args, name)
      : withValue(skipArguments(inputs, at), args, name, (value) => value);
  return values;
}

/** Returns the keys of a source joined with dots, such as `owner.id`. */
export function nameOf({ keys }: Source): string {
  return keys.flatMap(({ names }) => names.map(String)).join(".");
}

/** Prefixes an error with the argument's number and the keys, for an error thrown outside `withValue`. */
export function blameSource({ argument, keys, given }: Source, error: unknown): unknown {
  const keyed = keys.reduceRight((inner, { names }) => prefixError(fieldLabel(names), inner), error);
  return given ? given.blame(keyed) : blameArgument(argument, keyed);
}
