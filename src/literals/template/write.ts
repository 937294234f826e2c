import { hasTag } from "../../core/checks.js";
import { FormatError, refuse } from "../../core/error.js";
import { ABSENT, lookup } from "../../core/lookup.js";
import type { Parsed } from "../placeholder.js";

export type Missing = "throw" | "keep" | "empty";

function finderFor(name: string, values: unknown): (key: string) => unknown {
  if (typeof values === "function") return values as (key: string) => unknown;
  if (typeof values !== "object" || values === null) refuse(name, "a record, a Map or a function", values);
  if (values instanceof Map || hasTag(values, "Map"))
    return (key) => (values as Map<string, unknown>).get(key);
  return (key) => lookup(values, key);
}

export function writeTemplate(
  name: string,
  { items }: Parsed<string>,
  values: unknown,
  missing: Missing,
): string {
  const find = finderFor(name, values);
  let text = "";
  for (const item of items) {
    if (typeof item === "string") {
      text += item;
      continue;
    }
    const value = find(item.spec);
    if (value !== undefined && value !== ABSENT) text += item.write(value);
    else if (missing === "keep") text += `\${${item.spec}}`;
    else if (missing === "throw") throw new FormatError("missing", `${item.name} is missing`);
  }
  return text;
}
