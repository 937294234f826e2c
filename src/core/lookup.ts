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
