import { specifier } from "../core/make-format.js";
import type { Format } from "../core/types.js";
import { bulletList, type Entry, inlineList, inlineMap, labelledBlock, underLabel } from "../text/blocks.js";
import { formatItself, isFormattable } from "../values/buildable.js";
import { isDate } from "../values/checks.js";
import { className, isBoxed, isCollection, isError, isMap, isRegExp, isUrl } from "./kinds.js";
import { descend } from "./nesting.js";
import { repr } from "./repr.js";

// Shared between calls, as a walk goes on through each formatSymbol method that calls `generic`.
const ancestors: object[] = [];

const isBlock = (text: string): boolean => text.includes("\n");

// Even a block of one line goes under its key, or nested records would read `a: b: 1`.
function showEntries(entries: Entry[]): string {
  return entries.map(([key, member]) => (isBlock(member) ? underLabel : labelledBlock)(key, member)).join("");
}

function showMember(value: unknown): string {
  return isFormattable(value) && !ancestors.includes(value) ? formatItself(value, "") : showValue(value);
}

function showObject(value: object): string {
  if (isMap(value)) {
    const entries = Array.from(value, ([key, member]): Entry => [showMember(key), showMember(member)]);
    return entries.some(([, member]) => isBlock(member)) ? showEntries(entries) : inlineMap(entries);
  }
  if (Array.isArray(value) || isCollection(value)) {
    const items = Array.from(value, showMember);
    return items.some(isBlock) ? bulletList(items, "-") : inlineList(items);
  }
  const name = className(value);
  const fields = Object.entries(value).map(([key, member]): Entry => [key, showMember(member)]);
  if (fields.length === 0) return name || "{}";
  return name ? underLabel(name, showEntries(fields)) : showEntries(fields);
}

function showValue(value: unknown): string {
  if (value === undefined || value === null) return "<Nothing>";
  if (isDate(value)) return Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  if (typeof value === "function" || typeof value === "symbol") return repr(value);
  if (typeof value !== "object") return `${value}`;
  if (isError(value) || isRegExp(value) || isUrl(value) || isBoxed(value)) return repr(value);
  return descend("generic", ancestors, value, () => showObject(value));
}

/**
 * Any value as an indented block. It ignores the top value's own `formatSymbol` method, so that
 * the method can call it.
 *
 * @example
 * class Foo {
 *   x = true;
 *   y = [1, 2, 3];
 * }
 * generic.render(new Foo()); // => "Foo:\n  x: true\n  y: [1, 2, 3]\n"
 */
export const generic: Format<string, [unknown]> = /* @__PURE__ */ specifier("generic", showValue);
