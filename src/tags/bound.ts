import { forEachMember } from "../arguments/members.js";
import { MAX_BOUND_VALUES, overLimit } from "../errors/limits.js";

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
    this.texts = texts;
    this.raws = raws;
    this.hasRaw = hasRaw;
    this.fillings = fillings;
    this.count = checkCount(count);
    this.isNested = isNested;
  }
}

function isBound(filling: unknown): filling is Bound {
  return typeof filling === "object" && filling instanceof Bound;
}

function countIn(filling: unknown): number {
  return isBound(filling) ? filling.count : 1;
}

export const NOTHING: Bound = /* @__PURE__ */ new Bound([""], []);

export function bindEach(
  name: string,
  items: Iterable<unknown>,
  bind: (item: unknown) => unknown,
): unknown[] {
  const fillings: unknown[] = [];
  let count = 0;
  forEachMember(name, items, bind, (filling) => {
    count = checkCount(count + countIn(filling));
    fillings.push(filling);
  });
  return fillings;
}

export function joinBound(fillings: unknown[], separator: string): Bound {
  const texts = new Array<string>(fillings.length + 1);
  for (let at = 0; at < texts.length; at++) texts[at] = at === 0 || at === fillings.length ? "" : separator;
  return new Bound(texts, fillings);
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
