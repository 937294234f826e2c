import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { isDate } from "../errors/checks.js";
import { translateTooLong } from "../errors/error.js";
import { Walk } from "../errors/walk.js";
import { CONTROLS, hasControl, unicodeEscape } from "../text/controls.js";
import { lazyPattern } from "../text/once.js";
import { className, isBoxed, isCollection, isError, isMap, isRegExp, isUrl } from "./kinds.js";

const notAnIdentifier = /* @__PURE__ */ lazyPattern("^$|^[^\\p{ID_Start}$_]|[^\\p{ID_Continue}$]");

// `JSON.stringify` escapes only the control characters below U+0020, so the others are escaped here.
function quote(text: string): string {
  return JSON.stringify(text).replace(CONTROLS, unicodeEscape);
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

function showProperties(value: object, walk: Walk): string {
  const shown = walk.map(Reflect.ownKeys(value), (key) => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    if (!property?.enumerable) return "";
    const name = typeof key === "string" ? walk.countText(showName(key)) : `[${show(key, walk)}]`;
    // Getters are not called, because displaying a value should not run the user's code.
    return `${name}:${"value" in property ? show(property.value, walk) : "[Getter]"}`;
  });
  return shown.filter(Boolean).join(",");
}

function showObject(value: object, walk: Walk): string {
  const showAll = (items: unknown[] | Set<unknown>): string =>
    walk.map(items, (item) => show(item, walk)).join(",");
  if (Array.isArray(value)) return `[${showAll(value)}]`;
  const kind = className(value);
  const name = kind && showName(kind);
  if (isDate(value)) return `new Date(${Number.isNaN(value.getTime()) ? "NaN" : quote(value.toISOString())})`;
  if (isRegExp(value)) return showPattern(value);
  if (isUrl(value)) return `new URL(${quote(value.href)})`;
  if (isMap(value))
    return `new ${name}([${walk.map(value, ([key, member]) => `[${show(key, walk)},${show(member, walk)}]`).join(",")}])`;
  if (isCollection(value)) return `new ${name}([${showAll(value)}])`;
  if (isBoxed(value)) return `new ${name}(${show(value.valueOf(), walk)})`;
  const properties = showProperties(value, walk);
  if (isError(value)) {
    const hasHiddenCause = Object.getOwnPropertyDescriptor(value, "cause")?.enumerable === false;
    const cause = hasHiddenCause ? `,{cause:${show(value.cause, walk)}}` : "";
    return `new ${name}(${show(value.message, walk)}${cause})${properties && `{${properties}}`}`;
  }
  return `${name}{${properties}}`;
}

function show(value: unknown, walk: Walk): string {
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
 * Returns a one-line representation of any value, similar to JavaScript source code.
 *
 * @example
 * repr(["John", { age: 3n }]); // => '["John",{age:3n}]'
 */
export function repr(value: unknown): string {
  try {
    return show(value, new Walk("repr"));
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
export const w: Format<string, [unknown]> = /* @__PURE__ */ specifier("w", repr);

/**
 * Writes any value as `repr` does. An alias of `w`.
 *
 * @example
 * shown.render(undefined); // => "undefined"
 */
export const shown: Format<string, [unknown]> = w;
