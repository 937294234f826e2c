// The step that every tag shares: a tagged template becomes a sequence node.
import { describe, FormatError, refuse } from "../errors/error.js";
import { type FormatValue, nodeOf } from "./format.js";
import { fieldNode, sequenceOf, textNode } from "./nodes.js";
import { reusedTag, type Tag } from "./reuse.js";
import type { Node, SequenceNode, TextNode } from "./tree.js";

/** Returns the text of a tagged template that comes before hole `index`. */
export function templateText(name: string, texts: TemplateStringsArray, index: number): string {
  if (!Array.isArray(texts)) refuse(name, "a tagged template", texts);
  // JavaScript passes `undefined` to a tag for a text that has an invalid escape sequence.
  if (texts[index] === undefined) throw new FormatError("syntax", `${name}: invalid escape sequence`);
  return texts[index];
}

/** Throws for a hole that holds a value instead of a format, a common habit from template literals. */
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
    // An array that was built by hand may have no `raw`.
    const raw = texts.raw?.[at] ?? text;
    if (text !== "" || raw !== "") members.push(textNode(text, "template", raw));
    if (at < holes.length) members.push(holeNode(name, holes[at]));
  }
  return sequenceOf(members);
}

/**
 * Whether a member is the template's own text. False for a `lit` in a hole, because `lit` wraps its text in a
 * sequence.
 */
export function isTemplateText(member: Node): member is TextNode & { origin: "template" } {
  return member.kind === "text" && member.origin === "template";
}

export const fmtTag: Tag = /* @__PURE__ */ reusedTag((texts, holes) => templateNode("fmt", texts, holes));
export const sameTag: Tag = /* @__PURE__ */ reusedTag((texts, holes) =>
  fieldNode(templateNode("same", texts, holes), []),
);
