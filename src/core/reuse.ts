// The one cache of formats. A format that is built where it is used, as `padLeft(8, d)` may be at each
// call, shares what was prepared for an earlier one of the same parameters.
//
// That must not show. Each call gives a format of its own, and only what is cacheable is remembered:
// numbers, copies of short strings, templates, and formats that are made of nothing else.
import { ownCopy } from "../text/cache.js";
import { curriedOf } from "./curry.js";
import { type Derived, emptyDerived, FormatValue } from "./format.js";
import { type Render, rendererOf } from "./render.js";
import type { Node } from "./tree.js";

const MAX_ENTRIES = 5_000;
/** Past this many for one first parameter, the others are taken to keep changing. */
const MAX_ENTRIES_PER_KEY = 8;
const MAX_TEXT_LENGTH = 100;
const MAX_SIZE = 100;

const cacheableNodes = /* @__PURE__ */ new WeakSet<Node>();

/** Vouches that a format holds none of the user's data, so that what is made of it may be remembered. */
export function cacheable<F>(format: F): F {
  cacheableNodes.add((format as FormatValue).node);
  return format;
}

export function isCacheable(parameter: unknown): boolean {
  if (typeof parameter === "string") return parameter.length <= MAX_TEXT_LENGTH;
  if (parameter instanceof FormatValue)
    return cacheableNodes.has(parameter.node) && parameter.node.size <= MAX_SIZE;
  // A template in the source is the same array each time it runs. One made by hand could change.
  if (Array.isArray(parameter)) return Object.isFrozen(parameter);
  return parameter === undefined || typeof parameter === "number" || typeof parameter === "boolean";
}

/** Each call gives a new format, so those are told apart by their nodes. */
function keyOf(parameter: unknown): unknown {
  return (typeof parameter === "object" && (parameter as FormatValue | null)?.node) || parameter;
}

function copyOf(parameter: unknown): unknown {
  return typeof parameter === "string" ? ownCopy(parameter) : parameter;
}

interface Entry {
  /** Those of the parameters after the first. */
  readonly keys: readonly unknown[];
  readonly node: Node;
  readonly render: Render;
  readonly curried: Render;
  readonly derived: Derived;
  /** Another entry of the same first parameter, and how many there are from this one on. */
  readonly next: Entry | undefined;
  readonly count: number;
}

function formatFrom({ node, render, curried, derived }: Entry): never {
  return new FormatValue(node, render, curried, derived) as never;
}

type Make = (first: never, rest: never) => unknown;

class FormatCache {
  readonly #make: Make;
  readonly #givesCacheable: boolean;
  #byObject = new WeakMap<object, Entry>();
  #byPrimitive = new Map<unknown, Entry>();
  #entries = 0;

  /** `givesCacheable` is false where `make` adds something of the user's to its parameters. */
  constructor(make: Make, givesCacheable: boolean = true) {
    this.#make = make;
    this.#givesCacheable = givesCacheable;
  }

  /** The latest entry for the key of a first parameter. */
  get(key: unknown): Entry | undefined {
    return typeof key === "object" ? this.#byObject.get(key as object) : this.#byPrimitive.get(key);
  }

  /** Makes a format that no entry suits, and remembers it if it may. */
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
    const [render, curried] = [rendererOf(node), curriedOf(node)];
    const entry = { keys, node, render, curried, derived: emptyDerived(), next, count };
    if (typeof key === "object") this.#byObject.set(key as object, entry);
    else this.#byPrimitive.set(key, entry);
    // Emptying a full table needs no bookkeeping on a hit, and what is in use is soon back.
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

/** `make`, with its formats sharing what is prepared for them. The parameter that varies most goes first. */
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

/** Fast path: `suits` where every key is a node. Engines compare much faster where they see only objects. */
function matchesHoles({ keys }: Entry, holes: readonly unknown[]): boolean {
  for (let at = 0; at < keys.length; at++) if (keys[at] !== (holes[at] as FormatValue)?.node) return false;
  return keys.length === holes.length;
}

export type Tag = (texts: TemplateStringsArray, holes: unknown[]) => never;

/** The same for a tag. A plain string in a hole is mostly data, so such a use is not remembered. */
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
