import { forEachMember } from "../arguments/members.js";
import { checkTextLength, MAX_BOUND_VALUES, overLimit } from "../errors/limits.js";

function checkCount(count: number): number {
  return count > MAX_BOUND_VALUES ? overLimit("bindingTag: the number of values", MAX_BOUND_VALUES) : count;
}

/**
 * The result of binding a format: literal texts, and the fillings between them. A filling is a value or a
 * nested `Bound`. A nested `Bound` is referenced and not copied, so deep nesting takes linear time.
 */
export class Bound {
  readonly texts: readonly string[];
  readonly raws: readonly string[];
  readonly fillings: readonly unknown[];
  /** The number of values, at all depths. */
  readonly count: number;
  readonly isNested: boolean;
  /** Whether a raw text differs from its text, at any depth. */
  readonly hasRaw: boolean;

  constructor(texts: readonly string[], fillings: readonly unknown[], raws: readonly string[] = texts) {
    let count = 0;
    let isNested = false;
    let hasRaw = raws !== texts;
    for (const filling of fillings) {
      count += countIn(filling);
      if (!isBound(filling)) continue;
      isNested = true;
      hasRaw ||= filling.hasRaw;
    }
    // Nested `Bound`s that hold no values would never reach the limit on values, so they are collapsed into
    // one text.
    const isOnlyText = count === 0 && isNested;
    this.texts = isOnlyText ? [joinTexts(texts, fillings as Bound[], "texts")] : texts;
    this.raws = !hasRaw ? this.texts : isOnlyText ? [joinTexts(raws, fillings as Bound[], "raws")] : raws;
    this.hasRaw = hasRaw;
    this.fillings = isOnlyText ? [] : fillings;
    this.count = checkCount(count);
    this.isNested = isNested && !isOnlyText;
  }
}

/** Joins `texts` with the fillings between them, each of which has no value and so only one text. */
function joinTexts(texts: readonly string[], fillings: readonly Bound[], which: "texts" | "raws"): string {
  return fillings.reduce((text, filling, at) => text + filling[which][0] + texts[at + 1], texts[0]);
}

function isBound(filling: unknown): filling is Bound {
  return typeof filling === "object" && filling instanceof Bound;
}

function countIn(filling: unknown): number {
  return isBound(filling) ? filling.count : 1;
}

export const NOTHING: Bound = /* @__PURE__ */ new Bound([""], []);

/** Consecutive items of a list that bind no value. Only their texts are kept, as there may be millions. */
class TextItems {
  readonly #texts: string[] = [];
  #raws: string[] | undefined;

  add({ texts, raws, hasRaw }: Bound): void {
    if (hasRaw) this.#raws ??= [...this.#texts];
    this.#texts.push(texts[0]);
    this.#raws?.push(raws[0]);
  }

  join(separator: string): Bound {
    return new Bound([this.#texts.join(separator)], [], this.#raws && [this.#raws.join(separator)]);
  }
}

/** Binds each item of a list. Pass the result to `joinBound`. */
export function bindEach(
  name: string,
  items: Iterable<unknown>,
  bind: (item: unknown) => unknown,
): unknown[] {
  const fillings: unknown[] = [];
  let count = 0;
  let length = 0;
  let textItems: TextItems | undefined;
  forEachMember(name, items, bind, (filling) => {
    if (isBound(filling) && filling.count === 0) {
      length += filling.texts[0].length;
      checkTextLength(name, length);
      if (!textItems) {
        textItems = new TextItems();
        fillings.push(textItems);
      }
      textItems.add(filling);
    } else {
      count = checkCount(count + countIn(filling));
      fillings.push(filling);
      textItems = undefined;
    }
  });
  return fillings;
}

export function joinBound(fillings: unknown[], separator: string): Bound {
  const texts = new Array<string>(fillings.length + 1).fill(separator);
  texts[0] = "";
  texts[fillings.length] = "";
  return new Bound(
    texts,
    fillings.map((filling) => (filling instanceof TextItems ? filling.join(separator) : filling)),
  );
}

/** The arguments for a tag function. There is one more text than there are values. */
interface Flattened {
  readonly texts: readonly string[];
  readonly values: readonly unknown[];
}

export function flatten(root: Bound, which: "texts" | "raws"): Flattened {
  if (!root.isNested) return { texts: root[which], values: root.fillings };
  const texts = new Array<string>(root.count + 1);
  const values = new Array<unknown>(root.count);
  let count = 0;
  let text = "";
  // An explicit stack, as nesting can be deep. Each entry says where to resume in an outer `Bound`.
  const outer: [Bound, number][] = [];
  let bound = root;
  for (let at = 0; ; ) {
    const own = (which === "texts" ? bound.texts : bound.raws)[at];
    // Concatenating an empty string is not free.
    if (own !== "") text = text === "" ? own : text + own;
    if (at === bound.fillings.length) {
      const next = outer.pop();
      if (!next) break;
      bound = next[0];
      at = next[1];
      continue;
    }
    const filling = bound.fillings[at++];
    if (isBound(filling)) {
      outer.push([bound, at]);
      bound = filling;
      at = 0;
    } else {
      texts[count] = text;
      values[count++] = filling;
      text = "";
    }
  }
  texts[count] = text;
  return { texts, values };
}
