// Finds the value at a source, and names that place in an error.
import { describe, FormatError, refuse, within } from "../values/error.js";
import { ABSENT, lookup, lookupEntry } from "../values/lookup.js";
import type { Args, Key, Source } from "./model.js";

export function missingArgument(index: number, name?: string): never {
  throw new FormatError("missing", `argument ${index + 1} is missing${name ? ` for ${name}` : ""}`);
}

/** The property names that the keys go along. */
export function namesOf(keys: readonly Key[]): PropertyKey[] {
  return keys.flatMap((key): readonly PropertyKey[] => (key.kind === "path" ? key.names : [key.name]));
}

export function labelOf(key: Key): string {
  return `field ${describe(key.kind === "path" ? key.names.join(".") : key.name)}`;
}

function missingKey(key: Key): FormatError {
  return new FormatError("missing", `${labelOf(key)} is missing`);
}

/** What `key` finds in `holder`. Only a `field` gives `ABSENT`. */
function follow(key: Key, holder: unknown): unknown {
  if (key.kind === "entry") return lookupEntry(holder, key.name);
  if (key.kind === "field") {
    const value = lookup(holder, key.name);
    // A string has a length, which its type lets through.
    return value === ABSENT && Object(holder) !== holder ? refuse(labelOf(key), "an object", holder) : value;
  }
  let value = holder;
  for (let at = 0; at < key.names.length; at++) {
    value = lookup(value, key.names[at]);
    if (value === ABSENT) throw missingKey(key);
  }
  return value;
}

/** `error`, with the argument and its first `keyCount` keys before its message. */
export function blame({ argument, keys }: Source, error: unknown, keyCount: number = keys.length): unknown {
  // The hole of an entry has that entry's name already.
  const labels = keys.slice(0, keyCount).flatMap((key) => (key.kind === "entry" ? [] : labelOf(key)));
  return within([`argument ${argument + 1}`, ...labels].join(": "), error);
}

/** Hands the value at `source` to `use`. */
export function withValue<T>(source: Source, args: Args, use: (value: unknown) => T): T {
  const { argument, keys } = source;
  let value = args[argument];
  let followed = 0;
  let firstAbsent: number | undefined;
  try {
    for (; followed < keys.length; followed++) {
      value = follow(keys[followed], value);
      if (value === ABSENT) {
        firstAbsent ??= followed;
        value = undefined;
      }
    }
    return use(value);
  } catch (error) {
    if (firstAbsent === undefined || !(error instanceof FormatError)) throw blame(source, error, followed);
    throw blame(source, missingKey(keys[firstAbsent]), firstAbsent);
  }
}
