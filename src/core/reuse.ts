// The format cache, which exists only for speed. A format that is built at each call, such as `padLeft(8, d)`
// inside a function, reuses the node and the `render` of an earlier format with the same parameters.
//
// The cache must not be observable. Each call returns a new `Format` object, and only cacheable parameters
// are stored: numbers, booleans, `undefined`, copies of short strings and short templates, and formats made
// only of those.
import { ownCopy } from "../text/cache.js";
import { FormatValue, newPrepared, type Prepared } from "./format.js";
import type { Node } from "./tree.js";

const MAX_ENTRIES = 5_000;
/** Once a first parameter has this many entries, its other parameters are assumed to vary without end. */
const MAX_ENTRIES_PER_KEY = 8;
const MAX_TEXT_LENGTH = 100;
/** The limit on the total length of a template's texts. */
const MAX_TEMPLATE_LENGTH = 1_000;
const MAX_SIZE = 100;

const cacheableNodes = /* @__PURE__ */ new WeakSet<Node>();

/** Marks a format as holding no user data, so that formats built from it may be cached. */
export function cacheable<F>(format: F): F {
  cacheableNodes.add((format as FormatValue).node);
  return format;
}

export function isCacheable(parameter: unknown): boolean {
  if (typeof parameter === "string") return parameter.length <= MAX_TEXT_LENGTH;
  if (parameter instanceof FormatValue)
    return cacheableNodes.has(parameter.node) && parameter.node.size <= MAX_SIZE;
  return parameter === undefined || typeof parameter === "number" || typeof parameter === "boolean";
}

/**
 * Formats are compared by node, because each cache hit returns a new `Format` object. Any other object gets
 * the key `null`, which no entry has. Otherwise a look-alike such as `{ node }` would work on a cache hit.
 */
function keyOf(parameter: unknown): unknown {
  if (typeof parameter !== "object") return parameter;
  return parameter instanceof FormatValue ? parameter.node : null;
}

/** Copies a string, because a slice would keep the longer string that it came from alive. */
function copyOf(parameter: unknown): unknown {
  return typeof parameter === "string" ? ownCopy(parameter) : parameter;
}

/** Returns a template with copies of the texts, or `undefined` if they are too long, or invalid. */
function shortTemplateCopy(texts: TemplateStringsArray): TemplateStringsArray | undefined {
  // An array that was built by hand may have no `raw`.
  const raw = texts.raw ?? texts;
  const lengthOf = (some: readonly string[]): number =>
    some.reduce((sum, text) => sum + (typeof text === "string" ? text.length : Infinity), 0);
  const isShort = lengthOf(texts) <= MAX_TEMPLATE_LENGTH && lengthOf(raw) <= MAX_TEMPLATE_LENGTH;
  return isShort ? Object.assign(texts.map(ownCopy), { raw: raw.map(ownCopy) }) : undefined;
}

interface Entry {
  /** The keys of the parameters after the first. */
  readonly keys: readonly unknown[];
  readonly node: Node;
  readonly prepared: Prepared;
  /** The next entry with the same first parameter. `count` is the length of the list from this entry on. */
  readonly next: Entry | undefined;
  readonly count: number;
}

function formatFrom({ node, prepared }: Entry): never {
  return new FormatValue(node, prepared) as never;
}

class FormatCache {
  #byObject = new WeakMap<object, Entry>();
  #byPrimitive = new Map<unknown, Entry>();
  #entries = 0;

  /** Returns the newest entry for the key of a first parameter. */
  get(key: unknown): Entry | undefined {
    return typeof key === "object" ? this.#byObject.get(key as object) : this.#byPrimitive.get(key);
  }

  /** Stores `node` under `key`, in front of the entries `next`, and returns a format for it. */
  add(key: unknown, rest: readonly unknown[], node: Node, next: Entry | undefined): never {
    const entry = {
      keys: rest.map(keyOf),
      node,
      prepared: newPrepared(),
      next,
      count: (next?.count ?? 0) + 1,
    };
    if (typeof key === "object") this.#byObject.set(key as object, entry);
    else this.#byPrimitive.set(key, entry);
    // Clearing a full cache needs no bookkeeping on a hit, and the entries in use are soon added again.
    if (++this.#entries > MAX_ENTRIES) {
      this.#byObject = new WeakMap();
      this.#byPrimitive = new Map();
      this.#entries = 0;
    }
    return formatFrom(entry);
  }
}

/** Whether an entry with the further parameters `rest` may be added in front of `latest`. */
function canAdd(latest: Entry | undefined, rest: readonly unknown[]): boolean {
  return latest?.count !== MAX_ENTRIES_PER_KEY && rest.every(isCacheable);
}

function matches({ keys }: Entry, rest: readonly unknown[]): boolean {
  for (let at = 0; at < keys.length; at++) if (keys[at] !== keyOf(rest[at])) return false;
  return keys.length === rest.length;
}

/** Returns a cached version of `make`. The parameter that varies most should come first. */
export function reused<First, Rest extends unknown[]>(
  make: (first: First, ...rest: Rest) => unknown,
): (first: First, ...rest: Rest) => never {
  const cache = new FormatCache();
  function miss(first: First, rest: Rest, latest: Entry | undefined): never {
    if (!canAdd(latest, rest) || !isCacheable(first)) return make(first, ...rest) as never;
    const [ownFirst, ownRest] = [copyOf(first) as First, rest.map(copyOf) as Rest];
    const { node } = cacheable(make(ownFirst, ...ownRest)) as FormatValue;
    return cache.add(keyOf(ownFirst), ownRest, node, latest);
  }
  return (first, ...rest) => {
    const latest = cache.get(keyOf(first));
    for (let entry = latest; entry; entry = entry.next) if (matches(entry, rest)) return formatFrom(entry);
    return miss(first, rest, latest);
  };
}

/**
 * Fast path: `matches` for keys that are all nodes. Engines compare much faster when they see only objects.
 */
function matchesHoles({ keys }: Entry, holes: readonly unknown[]): boolean {
  for (let at = 0; at < keys.length; at++) {
    const hole = holes[at];
    if (!(hole instanceof FormatValue) || keys[at] !== hole.node) return false;
  }
  return keys.length === holes.length;
}

export type Tag = (texts: TemplateStringsArray, holes: unknown[]) => never;

/**
 * `reused` for a tag. `givesCacheable` is false if `make` adds user data of its own, such as a tag function,
 * to the format. A template with a plain string in a hole is not cached, as that string is usually data.
 */
export function reusedTag(
  make: (texts: TemplateStringsArray, holes: unknown[]) => Node,
  givesCacheable: boolean = true,
): Tag {
  const cache = new FormatCache();
  function miss(texts: TemplateStringsArray, holes: unknown[], latest: Entry | undefined): never {
    // A tagged template passes the same frozen array each time. An array that is not frozen could change.
    if (!canAdd(latest, holes) || !Array.isArray(texts) || !Object.isFrozen(texts))
      return new FormatValue(make(texts, holes)) as never;
    // The entry is freed with `texts`. Other caches could keep its node alive for longer, so the node is
    // marked cacheable only if it is built from copies of short texts.
    const copy = givesCacheable ? shortTemplateCopy(texts) : undefined;
    const node = make(copy ?? texts, holes);
    if (copy) cacheableNodes.add(node);
    return cache.add(texts, holes, node, latest);
  }
  return (texts, holes) => {
    const latest = cache.get(texts);
    for (let entry = latest; entry; entry = entry.next)
      if (matchesHoles(entry, holes)) return formatFrom(entry);
    for (let at = 0; at < holes.length; at++)
      if (typeof holes[at] === "string") return new FormatValue(make(texts, holes)) as never;
    return miss(texts, holes, latest);
  };
}
