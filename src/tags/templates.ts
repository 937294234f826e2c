// Caches the template arrays that a tag function receives, so that equal texts give the same array.
// Freezing an array is slow, and tags such as lit and htm key their own caches by that array.
import { cached } from "../text/cache.js";

const MAX_TEMPLATES = 2_000;
/** The cache's budget in characters; each text costs its length plus 1. */
const MAX_CHARACTERS = 1_000_000;

type Texts = readonly string[];

interface CachedTemplate {
  /** Unfrozen copies, which are faster to compare than `template`. */
  readonly texts: Texts;
  readonly raws: Texts;
  readonly template: TemplateStringsArray;
  /** The next entry with the same hash. */
  readonly next: CachedTemplate | undefined;
}

function areEqual(some: Texts, others: Texts): boolean {
  if (some.length !== others.length) return false;
  for (let at = 0; at < some.length; at++) if (some[at] !== others[at]) return false;
  return true;
}

function matches(entry: CachedTemplate, texts: Texts, raws: Texts): boolean {
  return (
    areEqual(entry.texts, texts) &&
    ((raws === texts && entry.raws === entry.texts) || areEqual(entry.raws, raws))
  );
}

/** Hashes only the lengths of the texts, which is enough to tell most templates apart. */
function hashOf(texts: Texts): number {
  let hash = 0;
  for (let at = 0; at < texts.length; at++) hash = (hash * 31 + texts[at].length) & 0xffffff;
  return hash;
}

/** Copies a text, because a slice would keep the longer string that it came from alive. */
const copyOf = /* @__PURE__ */ cached((text) => text);

function cachedTemplateOf(texts: Texts, raws: Texts, next?: CachedTemplate): CachedTemplate {
  const template = [...texts];
  Object.defineProperty(template, "raw", { value: raws === texts ? template : Object.freeze([...raws]) });
  return { texts, raws, template: Object.freeze(template) as unknown as TemplateStringsArray, next };
}

/** The cache of one tag. Tags don't share arrays, because lit's `html` and `svg` must get different ones. */
export class TemplateCache {
  readonly #byHash = new Map<number, CachedTemplate>();
  #count = 0;
  #characters = 0;

  arrayFor(texts: Texts, raws: Texts): TemplateStringsArray {
    const hash = hashOf(texts);
    let entry = this.#byHash.get(hash);
    while (entry && !matches(entry, texts, raws)) entry = entry.next;
    return (entry ?? this.#add(hash, texts, raws)).template;
  }

  #add(hash: number, texts: Texts, raws: Texts): CachedTemplate {
    const characters = raws.reduce((sum, raw) => sum + raw.length + 1, 0);
    if (characters > MAX_CHARACTERS) return cachedTemplateOf(texts, raws);
    // Clearing a full cache needs no bookkeeping on a hit, and the entries in use are soon added again.
    if (this.#count >= MAX_TEMPLATES || this.#characters + characters > MAX_CHARACTERS) {
      this.#byHash.clear();
      this.#count = 0;
      this.#characters = 0;
    }
    const copies = texts.map(copyOf);
    const entry = cachedTemplateOf(
      copies,
      raws === texts ? copies : raws.map(copyOf),
      this.#byHash.get(hash),
    );
    this.#byHash.set(hash, entry);
    this.#count++;
    this.#characters += characters;
    return entry;
  }
}
