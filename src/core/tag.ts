// What `fmt` and `same` have in common: a tagged template becomes a sequence.
import { FormatError, refuse } from "../values/error.js";
import { FormatValue, nodeOf, textNode } from "./format.js";
import type { Node, Sequence } from "./model.js";

/** The text of a tagged template that stands before hole `index`. */
export function templateText(name: string, texts: TemplateStringsArray, index: number): string {
  if (!Array.isArray(texts)) refuse(name, "a tagged template", texts);
  // A tag, unlike a plain template, is handed `undefined` for text with a bad escape.
  if (texts[index] === undefined) throw new FormatError("syntax", `${name}: invalid escape sequence`);
  return texts[index];
}

function sequenceOf(name: string, texts: TemplateStringsArray, holes: unknown[]): Sequence {
  const members: Node[] = [];
  let arity = 0;
  let size = 0;
  const add = (member: Node): void => {
    members.push(member);
    arity += member.arity;
    size += member.size;
  };
  for (let index = 0; index <= holes.length; index++) {
    const text = templateText(name, texts, index);
    if (text !== "" || holes.length === 0) add(textNode("literal", text));
    if (index === holes.length) break;
    const hole = holes[index];
    add(typeof hole === "string" ? textNode("variable", hole) : nodeOf(name, hole));
  }
  return { kind: "sequence", arity, size, members };
}

/** What stood in the holes of a template when it last ran, and the format that came of it. */
interface LastUse {
  holes: unknown[];
  format: FormatValue;
}

function areSame(some: unknown[], others: unknown[]): boolean {
  for (let at = 0; at < some.length; at++) if (some[at] !== others[at]) return false;
  return some.length === others.length;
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
    const format = new FormatValue(around(sequenceOf(name, texts, holes)));
    if (last) {
      last.holes = holes;
      last.format = format;
    } else if (Object.isFrozen(texts)) {
      // An array that was made by hand could change.
      lastUses.set(texts, { holes, format });
    }
    return format;
  };
}
