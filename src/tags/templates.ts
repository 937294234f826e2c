// The arrays of texts that a tag function gets. The same texts come as the same array: freezing one is
// slow, and a tag may keep its own work by that array, as lit and htm do.
import { cached } from "../text/cache.js";

const MAX_TEMPLATES = 2_000;
/** Of all the texts that are kept, where each counts one more than its length. */
const MAX_CHARACTERS = 1_000_000;

type Texts = readonly string[];

interface CachedTemplate {
  /** Not frozen, as those are quicker to compare. */
  readonly texts: Texts;
  readonly raws: Texts;
  readonly template: TemplateStringsArray;
  /** Another of the same hash. */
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

/** Templates that differ mostly differ in the lengths of their texts. */
function hashOf(texts: Texts): number {
  let hash = 0;
  for (let at = 0; at < texts.length; at++) hash = (hash * 31 + texts[at].length) & 0xffffff;
  return hash;
}

/** A text may be a slice, which would keep a longer string alive. */
const copyOf = /* @__PURE__ */ cached((text) => text);

function cachedTemplateOf(texts: Texts, raws: Texts, next?: CachedTemplate): CachedTemplate {
  const template = [...texts];
  Object.defineProperty(template, "raw", { value: raws === texts ? template : Object.freeze([...raws]) });
  return { texts, raws, template: Object.freeze(template) as unknown as TemplateStringsArray, next };
}

/** The templates of one tag. Two tags share none: lit's `html` and `svg` must not. */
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
    // Emptying a full cache needs no bookkeeping on a hit, and what is in use is soon back.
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
