// How a template finds its values: in a record, in a Map, or by asking a function.

import { ABSENT, isObject, lookup } from "../../arguments/lookup.js";
import type { Key } from "../../core/model.js";
import { isAsIs, NEVER_AS_IS } from "../../core/writer.js";
import { refuse } from "../../errors/error.js";

export function checkEntries(name: string, values: unknown): object {
  return isObject(values) ? values : refuse(name, "a record, a Map or a function", values);
}

function entryOf(values: object, name: string): unknown {
  if (typeof values === "function") return values(name);
  const map = values as Map<string, unknown>;
  // The tag tells a map from another realm.
  if (map instanceof Map || map[Symbol.toStringTag] === "Map") return map.get(name);
  const value = lookup(values, name);
  return value === ABSENT ? undefined : value;
}

/** A name that finds nothing gives `undefined`. The placeholder has the name, for its errors. */
export function entryKey(names: string[]): Key {
  const [name] = names;
  return {
    names,
    reach:
      (use, asIs = NEVER_AS_IS) =>
      (values) => {
        const value = entryOf(checkEntries("fromTemplate", values), name);
        return isAsIs(asIs, value) ? (`${value}` as never) : use(value);
      },
  };
}
