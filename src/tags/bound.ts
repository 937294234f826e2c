import { forEachMember } from "../arguments/members.js";
import { MAX_BOUND_VALUES, overLimit } from "../errors/limits.js";

function checkCount(count: number): number {
  return count > MAX_BOUND_VALUES ? overLimit("bindingTag: the number of values", MAX_BOUND_VALUES) : count;
}

/**
 * Literal texts, and what fills the gaps between them: a value, or another `Bound`. An inner one is
 * held, not copied, so that a deep nest takes linear time.
 */
export class Bound {
  readonly texts: readonly string[];
  readonly fillings: readonly unknown[];
  /** Of the values at all depths. */
  readonly count: number;
  readonly isNested: boolean;

  constructor(texts: readonly string[], fillings: readonly unknown[]) {
    let count = 0;
    let isNested = false;
    for (const filling of fillings) {
      count += countIn(filling);
      isNested ||= isBound(filling);
    }
    this.texts = texts;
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
  const texts = [""];
  for (let at = 1; at <= fillings.length; at++) texts.push(at < fillings.length ? separator : "");
  return new Bound(texts, fillings);
}

/** What a tag function is called with: one more text than values. */
export interface Flattened {
  readonly texts: readonly string[];
  readonly values: readonly unknown[];
}

export function flatten(root: Bound): Flattened {
  if (!root.isNested) return { texts: root.texts, values: root.fillings };
  const texts: string[] = [];
  const values: unknown[] = [];
  let text = "";
  // A nest can be deep, so this takes the place of recursion: where to go on after each inner one.
  const outer: [Bound, number][] = [];
  let bound = root;
  for (let at = 0; ; ) {
    text = text === "" ? bound.texts[at] : text + bound.texts[at];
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
      texts.push(text);
      values.push(filling);
      text = "";
    }
  }
  texts.push(text);
  return { texts, values };
}

const TEMPLATES_KEPT = 64;

/**
 * Makes the function that gives the frozen array of a template. Where the texts are as before, so
 * is the array: freezing is slow, and a tag may keep its own work by that array, as lit does.
 */
export function templateKeeper(): (texts: readonly string[]) => TemplateStringsArray {
  const kept: { texts: readonly string[]; template: TemplateStringsArray }[] = [];
  return (texts) => {
    // Templates that differ mostly differ in length.
    const place = texts.reduce((length, text) => length + text.length + 1, 0) % TEMPLATES_KEPT;
    const last = kept[place];
    if (last?.texts.length === texts.length && texts.every((text, at) => text === last.texts[at]))
      return last.template;
    const all = [...texts];
    const template = Object.freeze(Object.defineProperty(all, "raw", { value: all })) as TemplateStringsArray;
    kept[place] = { texts, template };
    return template;
  };
}
