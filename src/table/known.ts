// Works out from a cell's plan and shapes whether the cell writes only numbers.

import { children, isStructural } from "../core/children.js";
import { refuseForeign } from "../core/foreign.js";
import { planOf } from "../core/make-plan.js";
import type { Hole, Plan } from "../core/plan.js";
import type { Group, Node, Shape, Writer } from "../core/tree.js";
import { MAX_DEPTH } from "../errors/limits.js";
import { partsNode } from "../tags/parts.js";
import { isFormula } from "../text/csv.js";

/**
 * Returns a plan in which a plain string from a variable is a hole, so it isn't mistaken for literal text.
 */
function planForParts(node: Node): Plan {
  return (planOf(partsNode(node)).holes[0] as Extract<Hole, { kind: "group" }>).inner;
}

function formatsInShape(shape: Shape | undefined): readonly Node[] | undefined {
  if (shape?.kind === "plural") return [];
  if (shape?.kind === "pad" || shape?.kind === "delegated") return [shape.inner];
  return shape?.kind === "bracketed" || shape?.kind === "tuple" ? [shape.inner] : undefined;
}

/**
 * Returns the inner formats whose texts a node includes in its own, or `undefined` if the node may write
 * other text.
 */
function formatsIn(node: Writer | Group): readonly Node[] | undefined {
  if (node.kind === "foreign") refuseForeign("table");
  if (node.kind === "lazy") return undefined;
  if (isStructural(node)) return children(node);
  return "shape" in node ? formatsInShape(node.shape) : undefined;
}

/**
 * Whether `root` writes only numbers and literal text, with at least one number. The literal text must not
 * start a formula, except that it may be a lone `+` or `-` before a hole.
 */
export function writesOnlyNumbers(root: Node): boolean {
  let hasNumber = false;
  // The loop also visits the nodes that it adds. Each step plans a whole subtree, so the depth is limited.
  const depths = new Map([[root, 0]]);
  for (const [node, depth] of depths) {
    if (depth > MAX_DEPTH) return false;
    const { texts, holes } = planForParts(node);
    if (isFormula(texts[0]) && texts[0] !== "-" && texts[0] !== "+") return false;
    for (const hole of holes) {
      if (hole.kind === "text") return false;
      const shape = "shape" in hole.node ? hole.node.shape : undefined;
      if (shape?.kind === "integer" || shape?.kind === "float" || shape?.kind === "localNumber") {
        hasNumber = true;
        continue;
      }
      const inner = hole.kind === "counted" ? formatsInShape(shape) : formatsIn(hole.node);
      if (!inner) return false;
      for (const one of inner) depths.set(one, depth + 1);
    }
  }
  return hasNumber;
}
