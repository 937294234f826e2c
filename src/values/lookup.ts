import { refuse } from "./error.js";

/** What a name gives where there is nothing by that name. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol();

type Properties = Record<PropertyKey, unknown>;

/**
 * An own property, an inherited getter, or an inherited value that is no function. Names may come
 * from outside text, so none leads to a constructor, a prototype or a method.
 */
export function lookup(holder: unknown, key: PropertyKey): unknown {
  if (holder === undefined || holder === null || key === "constructor" || key === "__proto__") return ABSENT;
  if (Object.hasOwn(holder, key)) return (holder as Properties)[key];
  let parent = Object.getPrototypeOf(holder);
  while (parent && parent !== Object.prototype && parent !== Function.prototype) {
    const found = Object.getOwnPropertyDescriptor(parent, key);
    if (found) return typeof found.value === "function" ? ABSENT : (holder as Properties)[key];
    parent = Object.getPrototypeOf(parent);
  }
  return ABSENT;
}

/** What a template's names are looked up in. */
export function checkEntries(name: string, values: unknown): object {
  const hasEntries = typeof values === "function" || (typeof values === "object" && values !== null);
  return hasEntries ? values : refuse(name, "a record, a Map or a function", values);
}

/** What a record, a `Map` or a function has for a name, or `undefined`. */
export function lookupEntry(values: unknown, name: string): unknown {
  if (typeof values === "function") return values(name);
  const holder = checkEntries("fromTemplate", values) as Map<string, unknown>;
  // The tag tells a map from another realm.
  if (holder instanceof Map || holder[Symbol.toStringTag] === "Map") return holder.get(name);
  const value = lookup(holder, name);
  return value === ABSENT ? undefined : value;
}
