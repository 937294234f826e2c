// A catalogue may nest. The source says which of its objects are groups, and translations follow it.
import { hasTag } from "../../errors/checks.js";
import { isFormat, isFormKey } from "./message.js";

export type Entries = ReadonlyMap<string, unknown>;

/** Of a plain object or a module. Only own keys, so that none leads to a prototype. */
export function entriesOf(value: unknown): Entries | undefined {
  const isRecord = hasTag(value, "Object") || hasTag(value, "Module");
  return isRecord ? new Map(Object.entries(value as object)) : undefined;
}

/** The entries of a value of the source, unless it is meant as a message: all its keys are plural forms. */
export function groupIn(value: unknown): Entries | undefined {
  const entries = isFormat(value) ? undefined : entriesOf(value);
  if (!entries || entries.size === 0) return entries;
  for (const [key, member] of entries) if (member !== undefined && !isFormKey(key)) return entries;
  return undefined;
}
