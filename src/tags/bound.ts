import { MAX_BOUND_VALUES, overLimit } from "../errors/limits.js";

/** Values, and the literal texts around them: what a tag function is called with. */
export class Bound {
  /** The one before each value. */
  readonly texts: string[] = [];
  readonly values: unknown[] = [];
  /** The one after the last. */
  end: string;

  constructor(text: string = "") {
    this.end = text;
  }

  addText(text: string): void {
    this.end = this.end === "" ? text : this.end + text;
  }

  /** One value, or all of another `Bound`. */
  add(filling: unknown): void {
    if (typeof filling !== "object" || !(filling instanceof Bound)) {
      this.#addValue(filling);
      return;
    }
    const { texts, values, end } = filling;
    for (let at = 0; at < values.length; at++) {
      this.addText(texts[at]);
      this.#addValue(values[at]);
    }
    this.addText(end);
  }

  #addValue(value: unknown): void {
    if (this.values.push(value) > MAX_BOUND_VALUES)
      overLimit("bindingTag: the number of values", MAX_BOUND_VALUES);
    this.texts.push(this.end);
    this.end = "";
  }
}

const TEMPLATES_KEPT = 64;

/**
 * Makes the function that gives the frozen array of a template. Where the texts are as before, so
 * is the array: freezing is slow, and a tag may keep its own work by that array, as lit does.
 */
export function templateKeeper(): (bound: Bound) => TemplateStringsArray {
  const kept: { texts: string[]; end: string; template: TemplateStringsArray }[] = [];
  return ({ texts, end }) => {
    // Templates that differ mostly differ in length.
    const place = texts.reduce((length, text) => length + text.length + 1, end.length) % TEMPLATES_KEPT;
    const last = kept[place];
    if (
      last?.end === end &&
      last.texts.length === texts.length &&
      texts.every((text, at) => text === last.texts[at])
    )
      return last.template;
    const all = [...texts, end];
    const template = Object.freeze(Object.defineProperty(all, "raw", { value: all })) as TemplateStringsArray;
    kept[place] = { texts, end, template };
    return template;
  };
}
