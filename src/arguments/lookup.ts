import { describe, FormatError } from "../errors/error.js";

/** What a name gives where there is nothing by that name. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol();

type Properties = Record<PropertyKey, unknown>;

/** No name finds these. */
export function isForbiddenKey(key: PropertyKey): boolean {
  return key === "constructor" || key === "__proto__";
}

/**
 * An own property, an inherited getter, or an inherited value that is no function. Names may come
 * from outside text, so none leads to a constructor, a prototype or a method.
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

/** Whether a value can have properties of its own. A function can. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** A name, or a path of names, as a message has it. */
export function fieldLabel(names: readonly PropertyKey[]): string {
  return `field ${describe(names.length > 1 ? names.join(".") : names[0])}`;
}

export function missingField(names: readonly PropertyKey[]): FormatError {
  return new FormatError("missing", `${fieldLabel(names)} is missing`);
}
