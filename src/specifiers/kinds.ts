// Type guards for built-in objects. `instanceof` alone fails for a value from another realm, such as an
// iframe, or an object that Node creates while a test runs in a sandbox.
import { hasTag, runsWithoutThrowing } from "../errors/checks.js";
import { tagOf } from "../errors/error.js";

/**
 * Returns the result of `read`, or `undefined` if it throws. Any access to a user's value can throw,
 * through a getter or a proxy.
 */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

// Excludes prototypes: `Map.prototype` has the tag "Map" too, but as an own property.
function inheritsTag(value: unknown, tag: string): boolean {
  return hasTag(value, tag) && !Object.hasOwn(value as object, Symbol.toStringTag);
}

/**
 * Whether `value` is a real instance of `kind`. `property` names a getter that throws on a fake, such as a
 * proxy or an object that only inherits from the prototype.
 */
function isGenuine(value: unknown, kind: abstract new (...args: never) => object, property: string): boolean {
  const looksLikeKind = value instanceof kind || inheritsTag(value, kind.name);
  return looksLikeKind && runsWithoutThrowing(() => (value as Record<string, unknown>)[property]);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return isGenuine(value, Map, "size");
}

/**
 * Whether `value` is a `Set` or a typed array. Other iterables are excluded: iterating a generator
 * consumes it.
 */
export function isCollection(value: object): value is Set<unknown> | unknown[] {
  return isGenuine(value, Set, "size") || (ArrayBuffer.isView(value) && Symbol.iterator in value);
}

// These classes are identified by `Symbol.toStringTag`, because an engine may lack them or get them from a
// polyfill.
const PLATFORM_TAG = /^(?:DOMException|URLSearchParams|Headers|FormData|Temporal\.\w+)$/;

/** Returns the tag of the class in `PLATFORM_TAG` that `value` is an instance of, if any. */
export function platformTag(value: object): string | undefined {
  return attempt(() => {
    const prototype: object | null = Object.getPrototypeOf(value);
    if (prototype === null) return undefined;
    const tag = tagOf(prototype);
    return PLATFORM_TAG.test(tag) ? tag : platformTag(prototype);
  });
}

/**
 * Returns the contents of an object that keeps them outside its properties: the entries of a `Headers`
 * or a `FormData`, or the text of a `URLSearchParams` or a Temporal object. `tag` is its `platformTag`.
 * Returns `undefined` for any other object, and for a fake whose contents can't be read.
 */
export function platformContents(value: object, tag: string | undefined): string | unknown[] | undefined {
  if (tag === undefined || tag === "DOMException") return undefined;
  return attempt(() =>
    tag === "Headers" || tag === "FormData" ? [...(value as unknown[])] : value.toString(),
  );
}

export function isError(value: unknown): value is Error {
  if (typeof value !== "object" || value === null) return false;
  return value instanceof Error || inheritsTag(value, "Error") || platformTag(value) === "DOMException";
}

export function isRegExp(value: unknown): value is RegExp {
  return isGenuine(value, RegExp, "source");
}

export function isUrl(value: unknown): value is URL {
  return isGenuine(value, URL, "href");
}

/** Whether `value` is a boxed primitive, such as `new String("a")`. */
export function isBoxed(value: unknown): boolean {
  return ["String", "Number", "Boolean", "BigInt"].some((tag) => inheritsTag(value, tag));
}

/**
 * Returns the name of an object's class, falling back to its `toString` tag. Returns `""` for a plain
 * object.
 */
export function className(value: object): string {
  const constructorName: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  const name =
    (typeof constructorName === "string" && constructorName !== "Object" && constructorName) || tagOf(value);
  return name === "Object" ? "" : name;
}
