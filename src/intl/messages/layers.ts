// A layer is one set of translations: the `texts` option, or one of the `fallbacks`. The loader walks all
// layers in step with the groups of the source.
import { describe } from "../../errors/error.js";
import { type Entries, entriesOf } from "./groups.js";
import { type KeyPath, labelOf } from "./key-path.js";
import { isBlank } from "./translation.js";

/** The translations that one layer has for one group. */
export interface Layer {
  readonly entries: Entries;
  /** The layer's index in `fallbacks`; `undefined` for `texts`. */
  readonly fallbackIndex?: number | undefined;
  /**
   * Set if the source has a group here and the layer has something else, such as a string. The problem is
   * reported for each message of the group.
   */
  readonly groupProblem?: string | undefined;
}

const MISSING = "the text is missing";

/** The part of `outer` for the source's group `key`, which is at `path`. */
export function layerUnder(outer: Layer, key: string, path: KeyPath): Layer {
  const value = outer.entries.get(key);
  const entries = entriesOf(value);
  if (entries || isBlank(value)) return { ...outer, entries: entries ?? new Map() };
  const groupProblem = `${MISSING} (${labelOf(path.clipped)} is a group in the source, got ${describe(value)})`;
  return { ...outer, entries: new Map(), groupProblem };
}

/** Describes a message that no layer translates. */
export function describeMissing(layers: readonly Layer[], key: string): string {
  return layers.every(({ entries }) => entries.get(key) === undefined) ? MISSING : "the text is empty";
}

/**
 * A hint for an unknown key in a translation. Recognizes i18next's plural suffixes (`files_one`), a dotted
 * path used as one key, and a catalogue nested under a key such as a module's `default`.
 */
function hintFor(key: string, text: unknown, sources: Entries): string {
  const stem = /_(?:zero|one|two|few|many|other|plural)$/.exec(key) && key.slice(0, key.lastIndexOf("_"));
  if (stem && sources.has(stem)) return ` (write plural forms as an object under ${labelOf(stem)})`;
  const [head] = key.split(".", 1);
  if (typeof sources.get(head) === "object") return ` (write it in an object under ${labelOf(head)})`;
  const holdsTexts = [...(entriesOf(text)?.keys() ?? [])].some((innerKey) => sources.has(innerKey));
  return holdsTexts ? " (if the translations are under it, pass just that as texts)" : "";
}

export function describeUnusedKey(key: string, text: unknown, sources: Entries): string {
  return `the source has no such key${hintFor(key, text, sources)}`;
}
