import { describe, FormatError } from "../errors/error.js";

/** Returned by `lookup` when the property does not exist, as opposed to being `undefined`. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol();

type Properties = Record<PropertyKey, unknown>;

/** Whether `key` is one that `lookup` never resolves. */
export function isForbiddenKey(key: PropertyKey): boolean {
  return key === "constructor" || key === "__proto__";
}

/**
 * Reads an own property, an inherited getter, or an inherited value that is not a function. Returns `ABSENT`
 * otherwise, and for anything inherited from `Object.prototype` or `Function.prototype`. Keys may come from
 * untrusted text, so they must not reach a constructor, a prototype or a method.
 */
export function lookup(holder: unknown, key: PropertyKey): unknown {
  if (holder === undefined || holder === null || isForbiddenKey(key)) return ABSENT;
  // biome-ignore lint/suspicious/noPrototypeBuiltins: Object.hasOwn is one call more
  return Object.prototype.hasOwnProperty.call(holder, key)
    ? (holder as Properties)[key]
    : lookupInherited(holder, key);
}

function lookupInherited(holder: unknown, key: PropertyKey): unknown {
  let parent = Object.getPrototypeOf(holder);
  while (parent && parent !== Object.prototype && parent !== Function.prototype) {
    const found = Object.getOwnPropertyDescriptor(parent, key);
    if (found) return typeof found.value === "function" ? ABSENT : (holder as Properties)[key];
    parent = Object.getPrototypeOf(parent);
  }
  return ABSENT;
}

/** Whether a value can have its own properties: an object or a function. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** Formats a key or a path of keys for an error message: `field "a.b"`. */
export function fieldLabel(names: readonly PropertyKey[]): string {
  return `field ${describe(names.length > 1 ? names.join(".") : names[0])}`;
}

export function missingField(names: readonly PropertyKey[]): FormatError {
  return new FormatError("missing", `${fieldLabel(names)} is missing`);
}
