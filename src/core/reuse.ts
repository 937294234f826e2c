// The format cache, which exists only for speed. A format that is built at each call, such as `padLeft(8,
// d)` inside a function, reuses the node and the `render` of an earlier format with the same parameters.
//
// The cache must not be observable. Each call returns a new `Format` object, and only cacheable parameters
// are stored: numbers, copies of short strings, templates, and formats made only of those.
import { ownCopy } from "../text/cache.js";
import { FormatValue, newPrepared, type Prepared } from "./format.js";
import type { Node } from "./tree.js";

const MAX_ENTRIES = 5_000;
/** Once a first parameter has this many entries, its other parameters are assumed to vary without end. */
const MAX_ENTRIES_PER_KEY = 8;
const MAX_TEXT_LENGTH = 100;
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
  // A tagged template passes the same frozen array each time. An array that is not frozen could change.
  if (Array.isArray(parameter)) return Object.isFrozen(parameter);
  return parameter === undefined || typeof parameter === "number" || typeof parameter === "boolean";
}

/** Formats are compared by node, because each cache hit returns a new `Format` object. */
function keyOf(parameter: unknown): unknown {
  return (typeof parameter === "object" && (parameter as FormatValue | null)?.node) || parameter;
}

function copyOf(parameter: unknown): unknown {
  return typeof parameter === "string" ? ownCopy(parameter) : parameter;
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

type Make = (first: never, rest: never) => unknown;

class FormatCache {
  readonly #make: Make;
  readonly #givesCacheable: boolean;
  #byObject = new WeakMap<object, Entry>();
  #byPrimitive = new Map<unknown, Entry>();
  #entries = 0;

  /** `givesCacheable` is false if `make` adds user data of its own, such as a tag function, to the format. */
  constructor(make: Make, givesCacheable: boolean = true) {
    this.#make = make;
    this.#givesCacheable = givesCacheable;
  }

  /** Returns the newest entry for the key of a first parameter. */
  get(key: unknown): Entry | undefined {
    return typeof key === "object" ? this.#byObject.get(key as object) : this.#byPrimitive.get(key);
  }

  /** Handles a cache miss: builds the format, and stores it if all its parameters are cacheable. */
  make(first: unknown, rest: unknown[], latest: Entry | undefined): never {
    const shouldCache =
      latest?.count !== MAX_ENTRIES_PER_KEY && rest.every(isCacheable) && isCacheable(first);
    if (!shouldCache) return this.#make(first as never, rest as never) as never;
    return formatFrom(this.#add(copyOf(first), rest.map(copyOf), latest));
  }

  #add(first: unknown, rest: unknown[], next: Entry | undefined): Entry {
    const { node } = this.#make(first as never, rest as never) as FormatValue;
    if (this.#givesCacheable) cacheableNodes.add(node);
    const [key, keys, count] = [keyOf(first), rest.map(keyOf), (next?.count ?? 0) + 1];
    const entry = { keys, node, prepared: newPrepared(), next, count };
    if (typeof key === "object") this.#byObject.set(key as object, entry);
    else this.#byPrimitive.set(key, entry);
    // Clearing a full cache needs no bookkeeping on a hit, and the entries in use are soon added again.
    if (++this.#entries > MAX_ENTRIES) {
      this.#byObject = new WeakMap();
      this.#byPrimitive = new Map();
      this.#entries = 0;
    }
    return entry;
  }
}

function matches({ keys }: Entry, rest: readonly unknown[]): boolean {
  for (let at = 0; at < keys.length; at++) if (keys[at] !== keyOf(rest[at])) return false;
  return keys.length === rest.length;
}

/** Returns a cached version of `make`. The parameter that varies most should come first. */
export function reused<First, Rest extends unknown[]>(
  make: (first: First, ...rest: Rest) => unknown,
): (first: First, ...rest: Rest) => never {
  const cache = new FormatCache((first: First, rest: Rest) => make(first, ...rest));
  return (first, ...rest) => {
    const latest = cache.get(keyOf(first));
    for (let entry = latest; entry; entry = entry.next) if (matches(entry, rest)) return formatFrom(entry);
    return cache.make(first, rest, latest);
  };
}

/**
 * Fast path: `matches` for keys that are all nodes. Engines compare much faster when they see only objects.
 */
function matchesHoles({ keys }: Entry, holes: readonly unknown[]): boolean {
  for (let at = 0; at < keys.length; at++) if (keys[at] !== (holes[at] as FormatValue)?.node) return false;
  return keys.length === holes.length;
}

export type Tag = (texts: TemplateStringsArray, holes: unknown[]) => never;

/** `reused` for a tag. A template with a plain string in a hole is not cached, as that is usually data. */
export function reusedTag(
  make: (texts: TemplateStringsArray, holes: unknown[]) => Node,
  givesCacheable?: boolean,
): Tag {
  const makeUncached = (texts: TemplateStringsArray, holes: unknown[]): never =>
    new FormatValue(make(texts, holes)) as never;
  const cache = new FormatCache(makeUncached, givesCacheable);
  return (texts, holes) => {
    const latest = cache.get(texts);
    for (let entry = latest; entry; entry = entry.next)
      if (matchesHoles(entry, holes)) return formatFrom(entry);
    for (let at = 0; at < holes.length; at++)
      if (typeof holes[at] === "string") return makeUncached(texts, holes);
    return cache.make(texts, holes, latest);
  };
}
