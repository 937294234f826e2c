// Gets at the value of a source, and names its argument in an error.
import { FormatError, within } from "../errors/error.js";
import type { Args, Source } from "./model.js";

export function missingArgument(index: number, name?: string): never {
  throw new FormatError("missing", `argument ${index + 1} is missing${name ? ` for ${name}` : ""}`);
}

/** The argument that a source starts from. `name` is what needs it. */
export function argumentOf({ argument }: Source, args: Args, name: string): unknown {
  return argument < args.length ? args[argument] : missingArgument(argument, name);
}

export function blame({ argument }: Pick<Source, "argument">, error: unknown): unknown {
  return within(`argument ${argument + 1}`, error);
}

/** Turns a function of the source's value into a function of its whole argument. */
export function behindKeys<T>({ keys }: Source, use: (value: unknown) => T): (argument: unknown) => T {
  let reach = use;
  for (let at = keys.length - 1; at >= 0; at--) reach = keys[at].reach(reach);
  return reach;
}

/** Hands the value at `source` to `use`. */
export function withValue<T>(source: Source, args: Args, name: string, use: (value: unknown) => T): T {
  const argument = argumentOf(source, args, name);
  try {
    return behindKeys(source, use)(argument);
  } catch (error) {
    throw blame(source, error);
  }
}
