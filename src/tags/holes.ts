// A template whose holes hold what an ordinary tag would take is refused with the cure.
import type { Sequence } from "../core/model.js";
import { templateNode } from "../core/tag.js";
import { describe, FormatError } from "../errors/error.js";

function cureFor(hole: unknown): string | undefined {
  if (typeof hole === "function") return "call it, as in fixed(2), or wrap it in makeFormat";
  if (Array.isArray(hole)) return "put joined in the hole, and pass the array to render";
  const mayBePiece = typeof hole === "string" || (typeof hole === "object" && hole !== null && "%" in hole);
  return mayBePiece ? undefined : "put a specifier such as d in the hole, and pass the value to render";
}

export function checkedTemplate(name: string, texts: TemplateStringsArray, holes: unknown[]): Sequence {
  for (const hole of holes) {
    const cure = cureFor(hole);
    if (cure)
      throw new FormatError("argument", `${name} takes a format or a string, got ${describe(hole)}: ${cure}`);
  }
  return templateNode(name, texts, holes);
}
