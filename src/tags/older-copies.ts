// A format from an older installed copy has the same nodes, but they say less. This is what the tags
// can still tell of one.
import type { Node, Structure, Writer } from "../core/model.js";

/** An older `joined`, `maybe` or `variant` has all that describes it in its shape. */
export function olderStructureOf({ holds, shape }: Writer): Structure | undefined {
  if (holds) return undefined;
  if (shape?.kind === "optional") return { ...shape, isFallbackGiven: shape.fallback !== "<Nothing>" };
  return shape?.kind === "variant" || (shape?.kind === "list" && shape.open === "") ? shape : undefined;
}

/** Whether it may hide a list, or may be either a template's text or a plain string. */
export function saysTooLittle(node: Node): boolean {
  switch (node.kind) {
    case "sequence":
      return (
        node.isVouchedFor === undefined && node.members.length === 1 && typeof node.members[0] === "string"
      );
    case "parsed":
      return node.isOwnText === undefined;
    case "writer":
      return (
        !node.holds && node.size > 1 && ["mapped", "tuple", "unreadable"].includes(node.shape?.kind ?? "")
      );
    default:
      return false;
  }
}
