// What every tag has in common: a tagged template becomes a sequence.
import { describe, FormatError, refuse } from "../errors/error.js";
import { type FormatValue, nodeOf } from "./format.js";
import { fieldNode, sequenceOf, textNode } from "./nodes.js";
import { reusedTag, type Tag } from "./reuse.js";
import type { Node, SequenceNode, TextNode } from "./tree.js";

/** The text of a tagged template that stands before hole `index`. */
export function templateText(name: string, texts: TemplateStringsArray, index: number): string {
  if (!Array.isArray(texts)) refuse(name, "a tagged template", texts);
  // A tag, unlike a plain template, is handed `undefined` for text with a bad escape.
  if (texts[index] === undefined) throw new FormatError("syntax", `${name}: invalid escape sequence`);
  return texts[index];
}

/** A hole is often given what an ordinary template would take. */
function refuseHole(name: string, hole: unknown): never {
  const hint =
    typeof hole === "function"
      ? "call it, as in fixed(2), or wrap it in makeFormat"
      : Array.isArray(hole)
        ? "put joined in the hole, and pass the array to render"
        : "put a specifier such as d in the hole, and pass the value to render";
  throw new FormatError("argument", `${name} takes a format or a string, got ${describe(hole)}: ${hint}`);
}

function holeNode(name: string, hole: unknown): Node {
  if (typeof hole === "string") return textNode(hole, "hole");
  return (hole as Partial<FormatValue> | null | undefined)?.["%"]
    ? nodeOf(name, hole)
    : refuseHole(name, hole);
}

export function templateNode(
  name: string,
  texts: TemplateStringsArray,
  holes: readonly unknown[],
): SequenceNode {
  const members: Node[] = [];
  for (let at = 0; at <= holes.length; at++) {
    const text = templateText(name, texts, at);
    // An array that was made by hand may have no raw texts.
    const raw = texts.raw?.[at] ?? text;
    if (text !== "" || raw !== "") members.push(textNode(text, "template", raw));
    if (at < holes.length) members.push(holeNode(name, holes[at]));
  }
  return sequenceOf(members);
}

/** Tells a template's own texts from what is in its holes. A format is never a bare text, not even `lit`'s. */
export function isTemplateText(member: Node): member is TextNode & { origin: "template" } {
  return member.kind === "text" && member.origin === "template";
}

export const fmtTag: Tag = /* @__PURE__ */ reusedTag((texts, holes) => templateNode("fmt", texts, holes));
export const sameTag: Tag = /* @__PURE__ */ reusedTag((texts, holes) =>
  fieldNode(templateNode("same", texts, holes), []),
);
