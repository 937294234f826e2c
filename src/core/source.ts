// Finds the value at a source, and names that place in an error.
import { describe, FormatError, refuse, within } from "../values/error.js";
import { ABSENT, ENTRIES, isObject, lookup, lookupEntry } from "../values/lookup.js";
import type { Key, Source } from "./model.js";

export function missingArgument(index: number, name?: string): never {
  throw new FormatError("missing", `argument ${index + 1} is missing${name ? ` for ${name}` : ""}`);
}

/** The keys as a message names them. A path is named whole, and an entry by its own hole. */
export function labelsOf(keys: readonly Key[]): string[] {
  const namesOf = (kind: Key["kind"]): PropertyKey[] =>
    keys.flatMap((key) => (key.kind === kind ? key.name : []));
  const path = namesOf("path");
  return [...namesOf("field"), ...(path.length > 0 ? [path.join(".")] : [])].map(
    (name) => `field ${describe(name)}`,
  );
}

function placeOf({ argument, keys }: Source): string {
  return [`argument ${argument + 1}`, ...labelsOf(keys)].join(": ");
}

/** `error`, with the argument and the keys before its message. */
export function blame(source: Source, error: unknown): unknown {
  return within(placeOf(source), error);
}

function firstKeys({ argument, keys }: Source, count: number): Source {
  return { argument, keys: keys.slice(0, count) };
}

function missingValue(source: Source): FormatError {
  return new FormatError("missing", `${placeOf(source)} is missing`);
}

/** What comes of it when key number `at` finds nothing in `holder`. */
function whenAbsent(source: Source, at: number, holder: unknown): undefined {
  const { keys } = source;
  if (keys[at].kind === "path") throw missingValue(source);
  // A string has a length, which its type lets through.
  if (!isObject(holder)) refuse(placeOf(firstKeys(source, at + 1)), "an object", holder);
  if (at + 1 < keys.length) throw missingValue(firstKeys(source, at + 1));
  return undefined;
}

/** The value at `source`, given the argument that it starts from. */
export function valueAt(source: Source, argument: unknown): unknown {
  const { keys } = source;
  let value = argument;
  for (let at = 0; at < keys.length; at++) {
    const { kind, name } = keys[at];
    if (kind === "entry" && !isObject(value)) refuse(`${placeOf(source)}: a template`, ENTRIES, value);
    const found = kind === "entry" ? lookupEntry(value as object, name) : lookup(value, name);
    value = found === ABSENT ? whenAbsent(source, at, value) : found;
  }
  return value;
}

/** The error for a value that was refused, which `valueAt` found in `argument`. */
export function refusal(source: Source, argument: unknown, value: unknown, error: unknown): unknown {
  const last = source.keys.at(-1);
  const isAbsent =
    value === undefined &&
    last?.kind === "field" &&
    lookup(valueAt(firstKeys(source, -1), argument), last.name) === ABSENT;
  return isAbsent && error instanceof FormatError ? missingValue(source) : blame(source, error);
}
