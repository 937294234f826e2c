/** What a name gives where there is nothing by that name. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol();

/**
 * An own property, an inherited getter, or an inherited value that is no function. Names may come
 * from outside text, so none leads to a constructor, a prototype or a method.
 */
export function lookup(holder: unknown, key: PropertyKey): unknown {
  if (holder === undefined || holder === null || key === "constructor" || key === "__proto__") return ABSENT;
  const properties = holder as Record<PropertyKey, unknown>;
  if (Object.hasOwn(properties, key)) return properties[key];
  let parent = Object.getPrototypeOf(holder);
  while (parent && parent !== Object.prototype && parent !== Function.prototype) {
    const found = Object.getOwnPropertyDescriptor(parent, key);
    if (found) return typeof found.value === "function" ? ABSENT : properties[key];
    parent = Object.getPrototypeOf(parent);
  }
  return ABSENT;
}
