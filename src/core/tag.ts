// What `fmt` and `same` have in common: a tagged template becomes a sequence.

import { FormatError, refuse } from "../errors/error.js";
import { areSame } from "../text/cache.js";
import { FormatValue, nodeOf, sequenceOf } from "./format.js";
import type { Node, Sequence } from "./model.js";

/** The text of a tagged template that stands before hole `index`. */
export function templateText(name: string, texts: TemplateStringsArray, index: number): string {
  if (!Array.isArray(texts)) refuse(name, "a tagged template", texts);
  // A tag, unlike a plain template, is handed `undefined` for text with a bad escape.
  if (texts[index] === undefined) throw new FormatError("syntax", `${name}: invalid escape sequence`);
  return texts[index];
}

function membersOf(name: string, texts: TemplateStringsArray, holes: unknown[]): (string | Node)[] {
  const members: (string | Node)[] = [templateText(name, texts, 0)];
  holes.forEach((hole, index) => {
    const node: Node =
      typeof hole === "string" ? { kind: "variable", arity: 0, size: 1, text: hole } : nodeOf(name, hole);
    members.push(node, templateText(name, texts, index + 1));
  });
  return members;
}

/** What stood in the holes of a template when it last ran, and the format that came of it. */
interface LastUse {
  readonly holes: unknown[];
  readonly format: FormatValue;
}

export type Tag = (texts: TemplateStringsArray, holes: unknown[]) => FormatValue;

/**
 * A template in the source has the same `texts` array each time it runs. So a format that is built
 * where it is used need not be built again, and at most one is kept for each template.
 */
export function makeTag(name: string, around: (sequence: Sequence) => Node): Tag {
  const lastUses = new WeakMap<TemplateStringsArray, LastUse>();
  return (texts, holes) => {
    const last = lastUses.get(texts);
    if (last && areSame(last.holes, holes)) return last.format;
    const format = new FormatValue(around(sequenceOf(membersOf(name, texts, holes))));
    // An array that was made by hand could change.
    if (last || Object.isFrozen(texts)) lastUses.set(texts, { holes, format });
    return format;
  };
}
