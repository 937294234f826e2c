import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { isDate } from "../values/checks.js";
import { className, isBoxed, isCollection, isError, isMap, isRegExp, isUrl } from "./kinds.js";
import { descend } from "./nesting.js";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

// JSON leaves Unicode's own line breaks as they are.
function quote(text: string): string {
  const asEscape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\x85\u2028\u2029]/g, asEscape);
}

function showName(name: string): string {
  return IDENTIFIER.test(name) ? name : quote(name);
}

function showProperties(value: object, ancestors: object[]): string {
  const shown = Reflect.ownKeys(value).flatMap((key) => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    if (!property?.enumerable) return [];
    const name = typeof key === "string" ? showName(key) : `[${show(key, ancestors)}]`;
    // A getter is code, and showing a value should run none.
    return `${name}:${"value" in property ? show(property.value, ancestors) : "[Getter]"}`;
  });
  return shown.join(",");
}

function showObject(value: object, ancestors: object[]): string {
  const kind = className(value);
  const name = kind && showName(kind);
  const showAll = (items: Iterable<unknown>): string =>
    Array.from(items, (item) => show(item, ancestors)).join(",");
  if (Array.isArray(value)) return `[${showAll(value)}]`;
  if (isDate(value)) return `new Date(${Number.isNaN(value.getTime()) ? "NaN" : quote(value.toISOString())})`;
  if (isRegExp(value)) return `${value}`;
  if (isUrl(value)) return `new URL(${quote(value.href)})`;
  if (isMap(value)) return `new ${name}([${Array.from(value, (entry) => `[${showAll(entry)}]`).join(",")}])`;
  if (isCollection(value)) return `new ${name}([${showAll(value)}])`;
  if (isBoxed(value)) return `new ${name}(${show(value.valueOf(), ancestors)})`;
  const properties = showProperties(value, ancestors);
  if (isError(value)) {
    const hasHiddenCause = Object.getOwnPropertyDescriptor(value, "cause")?.enumerable === false;
    const cause = hasHiddenCause ? `,{cause:${show(value.cause, ancestors)}}` : "";
    return `new ${name}(${show(value.message, ancestors)}${cause})${properties && `{${properties}}`}`;
  }
  return `${name}{${properties}}`;
}

function show(value: unknown, ancestors: object[]): string {
  switch (typeof value) {
    case "string":
      return quote(value);
    case "bigint":
      return `${value}n`;
    case "symbol":
      return `Symbol(${value.description === undefined ? "" : quote(value.description)})`;
    case "function":
      return value.name && typeof value.name === "string"
        ? `[Function ${showName(value.name)}]`
        : "[Function]";
    case "object":
      return value ? descend("repr", ancestors, value, () => showObject(value, ancestors)) : "null";
    default:
      return Object.is(value, -0) ? "-0" : `${value}`;
  }
}

/**
 * Any value on one line, much as it would stand in source.
 *
 * @example
 * repr(["John", { age: 3n }]); // => '["John",{age:3n}]'
 */
export function repr(value: unknown): string {
  return show(value, []);
}

/**
 * Any value, as `repr` shows it.
 *
 * @example
 * fmt`got ${w}`.render(new Set(["a"])); // => 'got new Set(["a"])'
 */
export const w: Format<string, [unknown]> = /* @__PURE__ */ specifier("w", repr);

/**
 * Another name for `w`.
 *
 * @example
 * shown.render(undefined); // => "undefined"
 */
export const shown: Format<string, [unknown]> = w;
