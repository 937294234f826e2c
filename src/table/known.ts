// What a cell is known to write, from its plan and its shapes.

import { children, isStructural } from "../core/children.js";
import { refuseForeign } from "../core/foreign.js";
import { planOf } from "../core/make-plan.js";
import type { Hole, Plan } from "../core/plan.js";
import type { Group, Node, Shape, Writer } from "../core/tree.js";
import { MAX_DEPTH } from "../errors/limits.js";
import { partsNode } from "../tags/parts.js";
import { isFormula } from "../text/csv.js";

/** A plan in which a plain string from a variable is a hole, and so is not taken for literal text. */
function planForParts(node: Node): Plan {
  return (planOf(partsNode(node)).holes[0] as Extract<Hole, { kind: "group" }>).inner;
}

function formatsInShape(shape: Shape | undefined): readonly Node[] | undefined {
  if (shape?.kind === "plural") return [];
  return shape?.kind === "pad" || shape?.kind === "bracketed" || shape?.kind === "tuple"
    ? [shape.inner]
    : undefined;
}

/** The formats whose texts a node passes on, or `undefined` if it writes a text of its own. */
function formatsIn(node: Writer | Group): readonly Node[] | undefined {
  if (node.kind === "foreign") refuseForeign("table");
  if (node.kind === "lazy") return undefined;
  if (isStructural(node)) return children(node);
  return "shape" in node ? formatsInShape(node.shape) : undefined;
}

/** Whether `root` writes numbers, and beside them only the program's own text, which starts no formula. */
export function writesOnlyNumbers(root: Node): boolean {
  let hasNumber = false;
  // The map grows while it is walked. Each step lays out all that is below it, so the depth has a bound.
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
