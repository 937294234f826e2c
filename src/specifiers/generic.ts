import { callFormatSymbol, isFormattable } from "../arguments/buildable.js";
import { cacheableSpecifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { isDate } from "../errors/checks.js";
import { Walk } from "../errors/walk.js";
import { bulletList, type Entry, inlineList, inlineMap, labelledBlock, underLabel } from "../text/blocks.js";
import {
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
import { repr, show as showAsRepr } from "./repr.js";

// Shared between nested calls, so that cycle detection and limits carry over when a `formatSymbol`
// method calls `generic` again.
let currentWalk: Walk | undefined;

const isBlock = (text: string): boolean => text.includes("\n");

// A block goes below its key even if it has only one line. Otherwise, nested records would read
// `a: b: 1`.
function showEntries(entries: Entry[]): string {
  return entries.map(([key, member]) => (isBlock(member) ? underLabel : labelledBlock)(key, member)).join("");
}

function showMember(value: unknown, walk: Walk): string {
  return isFormattable(value) && !walk.ancestors.includes(value)
    ? callFormatSymbol(value, "")
    : showValue(value, walk);
}

function showObject(value: object, walk: Walk): string {
  const show = (member: unknown): string => showMember(member, walk);
  if (isMap(value)) {
    const entries = walk.map(value, ([key, member]): Entry => [show(key), show(member)]);
    return entries.some(([, member]) => isBlock(member)) ? showEntries(entries) : inlineMap(entries);
  }
  if (Array.isArray(value) || isCollection(value)) {
    const items = walk.map(value, show);
    return items.some(isBlock) ? bulletList(items, "-") : inlineList(items);
  }
  const name = className(value);
  const fields = walk.map(
    Object.entries(value),
    ([key, member]): Entry => [walk.countText(key), show(member)],
  );
  if (fields.length === 0) return name || "{}";
  return name ? underLabel(name, showEntries(fields)) : showEntries(fields);
}

function showValue(value: unknown, walk: Walk): string {
  if (value === undefined || value === null) return "<Nothing>";
  if (isDate(value)) return Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  if (typeof value === "function" || typeof value === "symbol") return repr(value);
  if (typeof value !== "object") return walk.countText(`${value}`);
  if (isRegExp(value) || isUrl(value) || isBoxed(value)) return walk.countText(repr(value));
  const tag = platformTag(value);
  const contents = platformContents(value, tag);
  // A Temporal object is written in ISO 8601, as a `Date` is.
  if (contents !== undefined && tag?.startsWith("Temporal")) return walk.countText(`${contents}`);
  if (contents !== undefined || isError(value)) return showAsRepr(value, walk);
  return walk.descend(value, () => showObject(value, walk));
}

function writeGeneric(value: unknown): string {
  const outer = currentWalk;
  currentWalk ??= new Walk("generic");
  try {
    return showValue(value, currentWalk);
  } finally {
    currentWalk = outer;
  }
}

/**
 * Writes any value, laying out objects as indented blocks. Nested values use their `formatSymbol`
 * methods. The top-level value's method is ignored, so that the method itself can call `generic`.
 *
 * @example
 * class Foo {
 *   x = true;
 *   y = [1, 2, 3];
 * }
 * generic.render(new Foo()); // => "Foo:\n  x: true\n  y: [1, 2, 3]\n"
 */
export const generic: Format<string, [value: unknown]> = /* @__PURE__ */ cacheableSpecifier(
  "generic",
  writeGeneric,
);
