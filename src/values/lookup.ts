/** What a name gives where there is nothing by that name. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol();

type Properties = Record<PropertyKey, unknown>;

/**
 * An own property, an inherited getter, or an inherited value that is no function. Names may come
 * from outside text, so none leads to a constructor, a prototype or a method.
 */
export function lookup(holder: unknown, key: PropertyKey): unknown {
  if (holder === undefined || holder === null || key === "constructor" || key === "__proto__") return ABSENT;
  // biome-ignore lint/suspicious/noPrototypeBuiltins: Object.hasOwn is one call more
  return Object.prototype.hasOwnProperty.call(holder, key)
    ? (holder as Properties)[key]
    : inherited(holder, key);
}

function inherited(holder: unknown, key: PropertyKey): unknown {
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

/** What a template's names are looked up in, for a message. */
export const ENTRIES = "a record, a Map or a function";

export function lookupEntry(values: object, name: PropertyKey): unknown {
  if (typeof values === "function") return values(name);
  const map = values as Map<PropertyKey, unknown>;
  // The tag tells a map from another realm.
  return map instanceof Map || map[Symbol.toStringTag] === "Map" ? map.get(name) : lookup(values, name);
}

/** The same text, as the one copy that the engine keeps of a property name. It is found faster. */
export function asPropertyName(name: string): string {
  return Object.keys({ [name]: true })[0];
}
