import { cacheableSpecifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { checkValidDate, isDate } from "../errors/checks.js";
import { clip, FormatError, refuse, tagOf } from "../errors/error.js";
import { Walk } from "../errors/walk.js";
import { className, isBoxed, isCollection, isError, isMap } from "./kinds.js";

const FAKE_BUILT_IN = "a proxy of a built-in object, or an object that only inherits from one";
const EXPECTED = "a value that JSON can hold";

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
function checkMember(value: unknown, inRecord: boolean): void {
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value) || value === null)
    return;
  // A property that is `undefined` counts as absent, so omitting it loses nothing.
  if (value === undefined && inRecord) return;
  if (typeof value !== "object") refuse("json", EXPECTED, value);
  if (!hasSerializableContents(value)) {
    throw new FormatError("argument", `json takes ${EXPECTED}, got an instance of ${clip(className(value))}`);
  }
}

function stringify(root: unknown): string {
  const walk = new Walk("json");
  const { ancestors } = walk;
  return JSON.stringify(root, function (this: Record<string, unknown>, key: string, value: unknown) {
    while (ancestors.length > 0 && ancestors.at(-1) !== this) ancestors.pop();
    if (value === null && isDate(this[key])) checkValidDate("json", this[key]);
    const inRecord = ancestors.length > 0 && !Array.isArray(this);
    checkMember(value, inRecord);
    if (inRecord) {
      walk.countMembers(1);
      walk.countText(key);
    }
    if (typeof value === "string") walk.countText(value);
    if (typeof value === "object" && value !== null) {
      if (ancestors.includes(value))
        throw new FormatError("argument", `json takes ${EXPECTED}, got a circular one`);
      walk.enter(value);
      if (Array.isArray(value)) walk.countMembers(value.length);
    }
    return value;
  });
}

function writeJson(root: unknown): string {
  try {
    return stringify(root);
  } catch (error) {
    // A proxy of a `Date` throws in `toJSON`, which the engine calls before the replacer sees the value.
    const isFakeDate = error instanceof TypeError && /not a Date object|incompatible/.test(error.message);
    throw isFakeDate ? new FormatError("argument", `json takes ${EXPECTED}, got ${FAKE_BUILT_IN}`) : error;
  }
}

/**
 * Writes a value as JSON. Throws for a value that JSON cannot represent, such as a `Map`, a bigint or
 * `NaN`.
 *
 * @example
 * json.render({ a: [1, "x"] }); // => '{"a":[1,"x"]}'
 */
export const json: Format<string, [unknown]> = /* @__PURE__ */ cacheableSpecifier("json", writeJson);
