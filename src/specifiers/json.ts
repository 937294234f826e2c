import { cacheableSpecifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { isDate } from "../errors/checks.js";
import { clip, describe, FormatError, tagOf } from "../errors/error.js";
import { Walk } from "../errors/walk.js";
import { quote } from "../text/quotes.js";
import { className, isBoxed, isCollection, isError, isMap } from "./kinds.js";

const FAKE_BUILT_IN = "a proxy of a built-in object, or an object that only inherits from one";
const EXPECTED = "a value that JSON can hold";
/** A path longer than this is shortened in error messages, by cutting out its middle. */
const MAX_PATH_LENGTH = 100;

/** The keys that lead from the root to a value. An array's index is a number. */
type Path = (string | number)[];

/** Writes a path as source code would: `rows[0].id`, `headers["x-id"]`. */
function pathText(path: Path): string {
  const steps = path.map((key) => {
    if (typeof key === "number") return `[${key}]`;
    return /^[a-z_$][\w$]*$/i.test(key) ? `.${clip(key)}` : `[${quote(clip(key))}]`;
  });
  const text = steps.join("").replace(/^\./, "");
  const half = MAX_PATH_LENGTH / 2;
  return text.length > MAX_PATH_LENGTH ? clip(text, half) + text.slice(-half) : text;
}

function refuseAt(path: Path, got: string, expected: string = EXPECTED): never {
  const place = path.length > 0 ? ` at ${pathText(path)}` : "";
  throw new FormatError("argument", `json takes ${expected}, got ${got}${place}`);
}

const stepInto = (holder: unknown, key: string): string | number =>
  Array.isArray(holder) ? Number(key) : key;

// Whether `JSON.stringify`, which sees only own properties, would write the object's contents. Built-in
// objects such as a `Map` keep theirs in internal slots. A user's class that merely sets
// `Symbol.toStringTag` is recognized by having own keys.
function hasSerializableContents(value: object): boolean {
  if (Array.isArray(value)) return true;
  if (tagOf(value) === "Object") return !(value instanceof Error);
  if (isError(value) || isMap(value) || isCollection(value) || isBoxed(value)) return false;
  return Object.keys(value).length > 0;
}

// Throws for a value that `JSON.stringify` would write as `null` or `{}`, omit, or reject with its own
// error.
function checkMember(value: unknown, inRecord: boolean, path: Path): void {
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value) || value === null)
    return;
  // A property that is `undefined` counts as absent, so omitting it loses nothing.
  if (value === undefined && inRecord) return;
  if (typeof value !== "object") refuseAt(path, describe(value));
  if (!hasSerializableContents(value)) refuseAt(path, `an instance of ${clip(className(value))}`);
}

/**
 * `JSON.stringify` with a check of each value. As it goes, it updates `path` to the keys of the latest
 * value, and `walk.ancestors` to the objects that contain it, so that an error can say where the value is.
 */
function stringify(root: unknown, walk: Walk, path: Path): string {
  const { ancestors } = walk;
  return JSON.stringify(root, function (this: Record<string, unknown>, key: string, value: unknown) {
    while (ancestors.length > 0 && ancestors.at(-1) !== this) ancestors.pop();
    while (path.length > ancestors.length) path.pop();
    if (ancestors.length > 0) path[ancestors.length - 1] = stepInto(this, key);
    if (value === null && isInvalidDate(this[key])) refuseAt(path, "Invalid Date", "a valid Date");
    const inRecord = ancestors.length > 0 && !Array.isArray(this);
    checkMember(value, inRecord, path);
    if (inRecord) {
      walk.countMembers(1);
      walk.countText(key);
    }
    if (typeof value === "string") walk.countText(value);
    if (typeof value === "object" && value !== null) {
      if (ancestors.includes(value)) refuseAt(path, "a circular one");
      walk.enter(value);
      if (Array.isArray(value)) walk.countMembers(value.length);
    }
    return value;
  });
}

const isInvalidDate = (value: unknown): boolean => isDate(value) && Number.isNaN(value.getTime());

/**
 * Returns the path of the fake `Date`, such as a proxy, that made `stringify` throw. Searches `ancestors`
 * from the innermost outwards, and takes the first that it finds.
 */
function pathOfFakeDate(ancestors: readonly unknown[], path: Path): Path {
  for (let depth = ancestors.length - 1; depth >= 0; depth--) {
    const holder = ancestors[depth];
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (value instanceof Date && !isDate(value)) return [...path.slice(0, depth), stepInto(holder, key)];
    }
  }
  return [];
}

function writeJson(root: unknown): string {
  const walk = new Walk("json");
  const path: Path = [];
  try {
    return stringify(root, walk, path);
  } catch (error) {
    // A proxy of a `Date` throws in `toJSON`, which the engine calls before the replacer sees the value.
    const isFakeDate = error instanceof TypeError && /not a Date object|incompatible/.test(error.message);
    if (isFakeDate) refuseAt(pathOfFakeDate(walk.ancestors, path), FAKE_BUILT_IN);
    throw error;
  }
}

/**
 * Writes a value as JSON. Throws for a value that JSON cannot represent, such as a `Map`, a bigint or
 * `NaN`. If that value is nested, the error gives its path, such as `rows[0].id`.
 *
 * @example
 * json.render({ a: [1, "x"] }); // => '{"a":[1,"x"]}'
 */
export const json: Format<string, [value: unknown]> = /* @__PURE__ */ cacheableSpecifier("json", writeJson);
