// What every tag has in common: a tagged template becomes a sequence.
import { FormatError, refuse } from "../errors/error.js";
import { nodeOf, sequenceOf } from "./format.js";
import type { Node, Sequence, Variable } from "./model.js";

/** The text of a tagged template that stands before hole `index`. */
export function templateText(name: string, texts: TemplateStringsArray, index: number): string {
  if (!Array.isArray(texts)) refuse(name, "a tagged template", texts);
  // A tag, unlike a plain template, is handed `undefined` for text with a bad escape.
  if (texts[index] === undefined) throw new FormatError("syntax", `${name}: invalid escape sequence`);
  return texts[index];
}

export function variableNode(text: string): Variable {
  return { kind: "variable", arity: 0, size: 1, text };
}

/** Its members are the texts, and between them the holes. */
export function templateNode(name: string, texts: TemplateStringsArray, holes: readonly unknown[]): Sequence {
  const members = new Array<string | Node>(2 * holes.length + 1);
  members[0] = templateText(name, texts, 0);
  for (let at = 0; at < holes.length; at++) {
    const hole = holes[at];
    members[2 * at + 1] = typeof hole === "string" ? variableNode(hole) : nodeOf(name, hole);
    members[2 * at + 2] = templateText(name, texts, at + 1);
  }
  return sequenceOf(members);
}
