// How a template finds its values: in a record, in a Map, or by asking a function.

import { ABSENT, isObject, lookup } from "../../arguments/lookup.js";
import type { Key } from "../../core/tree.js";
import { NO_PASS_THROUGH, passesThrough } from "../../core/value.js";
import { refuse } from "../../errors/error.js";

export function checkEntries(name: string, values: unknown): object {
  return isObject(values) ? values : refuse(name, "a record, a Map or a function", values);
}

/** The tag tells a map from another realm. */
function isMap(values: object): values is Map<string, unknown> {
  return values instanceof Map || (values as Map<string, unknown>)[Symbol.toStringTag] === "Map";
}

export function isRecord(values: object): boolean {
  return typeof values !== "function" && !isMap(values);
}

function entryOf(values: object, name: string): unknown {
  if (typeof values === "function") return values(name);
  return isMap(values) ? values.get(name) : lookup(values, name);
}

/**
 * A name that finds nothing gives `undefined`. The placeholder has the name, for its errors.
 * Fast path: where the values are known to be a record, no name asks that again.
 */
export function entryKey(names: string[], isForRecord: boolean = false): Key {
  const [name] = names;
  return {
    names,
    findsEntries: true,
    reach:
      (use, passThrough = NO_PASS_THROUGH) =>
      (values) => {
        const value = isForRecord
          ? lookup(values, name)
          : entryOf(checkEntries("fromTemplate", values), name);
        return passesThrough(passThrough, value)
          ? (`${value}` as never)
          : use(value === ABSENT ? undefined : value);
      },
  };
}
