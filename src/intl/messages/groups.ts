// A catalogue may nest messages in groups. The source determines which objects are groups, and translations
// must have the same structure.
import { hasTag } from "../../errors/checks.js";
import { isFormat, isFormKey } from "./message.js";

export type Entries = ReadonlyMap<string, unknown>;

/**
 * The entries of a plain object or a module; `undefined` for any other value. Only own keys are included,
 * so no key can reach a prototype.
 */
export function entriesOf(value: unknown): Entries | undefined {
  const isRecord = hasTag(value, "Object") || hasTag(value, "Module");
  return isRecord ? new Map(Object.entries(value as object)) : undefined;
}

/**
 * Returns the entries of a source value if it is a group. An object whose keys are all plural forms is a
 * message, not a group.
 */
export function groupIn(value: unknown): Entries | undefined {
  const entries = isFormat(value) ? undefined : entriesOf(value);
  if (!entries || entries.size === 0) return entries;
  for (const [key, member] of entries) if (member !== undefined && !isFormKey(key)) return entries;
  return undefined;
}
