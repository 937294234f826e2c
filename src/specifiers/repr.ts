import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { isDate } from "../errors/checks.js";
import { translateTooLong } from "../errors/error.js";
import { type Members, Walk } from "../errors/walk.js";
import { CONTROLS, hasControl, unicodeEscape } from "../text/controls.js";
import { replaceEach } from "../text/matches.js";
import { lazyPattern } from "../text/once.js";
import { causeMethod, findProperty, heldErrorKeys, isHidden } from "./error-parts.js";
import {
  attempt,
  className,
  isBoxed,
  isCollection,
  isError,
  isMap,
  isRegExp,
  isUrl,
  platformContents,
  platformTag,
} from "./kinds.js";

/**
 * The members of `Walk` that `repr` uses. `errorText` passes a `ShorteningWalk` instead, which truncates
 * the output where a `Walk` would throw.
 */
export interface ReprWalk extends Pick<Walk, "runsGetters" | "countText" | "descend"> {
  map<T>(members: Members<T>, show: (member: T) => string): string[];
}

const GETTER = "[Getter]";

const notAnIdentifier = /* @__PURE__ */ lazyPattern("^$|^[^\\p{ID_Start}$_]|[^\\p{ID_Continue}$]");

// `JSON.stringify` escapes only the control characters below U+0020, so the others are escaped here.
function quote(text: string): string {
  return replaceEach(JSON.stringify(text), CONTROLS, ([control]) => unicodeEscape(control));
}

// Writes a regular expression with its control characters escaped. A backslash before a control
// character is dropped: it is redundant, and would escape the backslash of the `\u` sequence that
// replaces the character.
function showPattern(pattern: RegExp): string {
  return `${pattern}`.replace(/\\?([^ -~])|\\./g, (whole, character?: string) =>
    character && hasControl(character) ? unicodeEscape(character) : whole,
  );
}

function showName(name: string): string {
  return notAnIdentifier().test(name) ? quote(name) : name;
}

function isEnumerable(holder: object, key: string | symbol): boolean {
  return Object.prototype.propertyIsEnumerable.call(holder, key);
}

function showProperties(value: object, keys: (string | symbol)[], walk: ReprWalk): string {
  const shown = walk.map(keys, (key) => {
    // Test for enumerability before reading the descriptor: V8 builds an error's `stack` on first read,
    // which runs the getters of its name and message.
    const property = isEnumerable(value, key) && Object.getOwnPropertyDescriptor(value, key);
    if (!property) return "";
    const name = typeof key === "string" ? walk.countText(showName(key)) : `[${show(key, walk)}]`;
    // Getters are not called, because displaying a value should not run the user's code.
    return `${name}:${"value" in property ? show(property.value, walk) : GETTER}`;
  });
  return shown.filter(Boolean).join(",");
}

// Shows an array's item, or a standard property of an error, such as `message` or `cause`. An inherited
// getter is always run, because that is how a class such as `DOMException` provides its message.
function showPart(holder: object, key: string | number, walk: ReprWalk): string {
  const read = (): unknown => (holder as Record<string, unknown>)[key];
  if (Object.getOwnPropertyDescriptor(holder, key)?.get)
    return walk.runsGetters ? show(read(), walk) : GETTER;
  const found = attempt(() => ({ part: read() }));
  return found ? show(found.part, walk) : GETTER;
}

function showArray(array: unknown[], walk: ReprWalk): string {
  // The indexes are iterated, because iterating the items would run their getters.
  const indexes = { length: array.length, [Symbol.iterator]: () => Array.prototype.keys.call(array) };
  return `[${walk.map(indexes, (index) => showPart(array, index, walk)).join(",")}]`;
}

/** Returns `""` if the error has no cause, or if the cause is shown among its properties. */
function showCause(error: Error, walk: ReprWalk): string {
  if (isHidden(error, "cause")) return showPart(error, "cause", walk);
  const cause = attempt(() => causeMethod(error)?.call(error));
  // verror also keeps the cause in a property. Showing both would double the text at each link of a chain.
  const holdsCause = (key: string): boolean => findProperty(error, key)?.value === cause;
  return cause === undefined || Object.keys(error).some(holdsCause) ? "" : show(cause, walk);
}

/** Shows the arguments that the error's constructor would take. */
function showErrorArguments(error: Error, walk: ReprWalk): string {
  const held = heldErrorKeys(error, findProperty(error, "name")?.value);
  // Skip enumerable keys, because `showProperties` shows those.
  const keys = [...held.filter((key) => !isEnumerable(error, key)), "message"];
  if (platformTag(error) === "DOMException") keys.push("name");
  const parts = keys.map((key) => showPart(error, key, walk)).join(",");
  const cause = showCause(error, walk);
  return cause ? `${parts},{cause:${cause}}` : parts;
}

function showObject(value: object, walk: ReprWalk): string {
  if (Array.isArray(value)) return showArray(value, walk);
  const kind = className(value);
  const name = kind && showName(kind);
  if (isDate(value)) return `new Date(${Number.isNaN(value.getTime()) ? "NaN" : quote(value.toISOString())})`;
  if (isRegExp(value)) return showPattern(value);
  if (isUrl(value)) return `new URL(${quote(value.href)})`;
  if (isMap(value))
    return `new ${name}([${walk.map(value, ([key, member]) => `[${show(key, walk)},${show(member, walk)}]`).join(",")}])`;
  if (isCollection(value)) return `new ${name}([${walk.map(value, (item) => show(item, walk)).join(",")}])`;
  if (isBoxed(value)) return `new ${name}(${show(value.valueOf(), walk)})`;
  const withProperties = (call: string, keys: (string | symbol)[]): string => {
    const properties = showProperties(value, keys, walk);
    return properties ? `${call}{${properties}}` : call;
  };
  if (isError(value))
    return withProperties(`new ${name}(${showErrorArguments(value, walk)})`, Reflect.ownKeys(value));
  const tag = platformTag(value);
  const contents = platformContents(value, tag);
  if (contents === undefined) return `${name}{${showProperties(value, Reflect.ownKeys(value), walk)}}`;
  const maker = tag?.startsWith("Temporal") ? `${tag}.from` : `new ${name}`;
  // Symbol keys are left out, because Node keeps the internals of these objects under them.
  return withProperties(`${maker}(${show(contents, walk)})`, Object.keys(value));
}

/** Returns the text of `repr` for a value that is part of a larger walk. */
export function show(value: unknown, walk: ReprWalk): string {
  switch (typeof value) {
    case "string":
      return walk.countText(quote(value));
    case "bigint":
      return `${value}n`;
    case "symbol":
      return `Symbol(${value.description === undefined ? "" : quote(value.description)})`;
    case "function":
      return value.name && typeof value.name === "string"
        ? `[Function ${showName(value.name)}]`
        : "[Function]";
    case "object":
      return value ? walk.descend(value, () => showObject(value, walk)) : "null";
    default:
      return Object.is(value, -0) ? "-0" : `${value}`;
  }
}

/**
 * Returns a one-line representation of any value, similar to JavaScript source code. It ignores `toJSON`
 * and Node's inspect hook, so it reveals any secret that a class uses those methods to hide.
 *
 * @example
 * repr(["John", { age: 3n }]); // => '["John",{age:3n}]'
 */
export function repr(value: unknown): string {
  try {
    return show(value, new Walk("repr", { runsGetters: false }));
  } catch (error) {
    throw translateTooLong(error);
  }
}

/**
 * Writes any value as `repr` does: on one line, similar to JavaScript source code.
 *
 * @example
 * fmt`got ${w}`.render(new Set(["a"])); // => 'got new Set(["a"])'
 */
export const w: Format<string, [value: unknown]> = /* @__PURE__ */ specifier("w", repr);

/**
 * Writes any value as `repr` does. An alias of `w`.
 *
 * @example
 * shown.render(undefined); // => "undefined"
 */
export const shown: Format<string, [value: unknown]> = w;
