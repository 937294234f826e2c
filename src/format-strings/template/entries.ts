// Looks up a template's values in a record or a `Map`, or by calling a function.

import { ABSENT, isObject, lookup } from "../../arguments/lookup.js";
import type { Key } from "../../core/tree.js";
import { NO_PASS_THROUGH, passesThrough } from "../../core/value.js";
import { refuse } from "../../errors/error.js";

export function checkEntries(name: string, values: unknown): object {
  return isObject(values) ? values : refuse(name, "a record, a Map or a function", values);
}

/** Checks `Symbol.toStringTag` too, because `instanceof` misses a `Map` from another realm. */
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
 * The key for `${name}`. A missing name is passed on as `undefined`; the placeholder's writer handles that,
 * and puts the name in its own errors.
 *
 * Fast path: `isForRecord` says that the values are known to be a record, so each lookup skips that test.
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
