// Tells the built-in kinds of object apart. `instanceof` alone fails on a value from another realm:
// a frame, or whatever Node itself makes while a test runs in a sandbox.
import { hasTag, runsWithoutThrowing } from "../errors/checks.js";
import { tagOf } from "../errors/error.js";

// `Map.prototype` has the tag as well, but as its own.
function inheritsTag(value: unknown, tag: string): boolean {
  return hasTag(value, tag) && !Object.hasOwn(value as object, Symbol.toStringTag);
}

/** `property` is one that only the real thing can give. */
function isGenuine(value: unknown, kind: abstract new (...args: never) => object, property: string): boolean {
  const looksLikeKind = value instanceof kind || inheritsTag(value, kind.name);
  return looksLikeKind && runsWithoutThrowing(() => (value as Record<string, unknown>)[property]);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return isGenuine(value, Map, "size");
}

/** A `Set` or a typed array. Not any iterable: walking a generator would use it up. */
export function isCollection(value: object): value is Set<unknown> | unknown[] {
  return isGenuine(value, Set, "size") || (ArrayBuffer.isView(value) && Symbol.iterator in value);
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || inheritsTag(value, "Error");
}

export function isRegExp(value: unknown): value is RegExp {
  return isGenuine(value, RegExp, "source");
}

export function isUrl(value: unknown): value is URL {
  return isGenuine(value, URL, "href");
}

/** A primitive in an object, as `new String("a")` is. */
export function isBoxed(value: unknown): boolean {
  return ["String", "Number", "Boolean", "BigInt"].some((tag) => inheritsTag(value, tag));
}

/** The name of an object's class, or else of its kind; `""` for a plain object. */
export function className(value: object): string {
  const constructorName: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  const name =
    (typeof constructorName === "string" && constructorName !== "Object" && constructorName) || tagOf(value);
  return name === "Object" ? "" : name;
}
