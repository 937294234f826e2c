// What a cell is known to write, from its plan and its shapes.
import type { Hole, Node, Plan, Shape } from "../core/model.js";
import { planOf } from "../core/plan.js";
import { MAX_DEPTH } from "../errors/limits.js";
import { isStructural } from "../tags/nests.js";
import { partsNode } from "../tags/parts.js";
import { isFormula } from "../text/csv.js";

/** A plan in which a plain string from a variable is a hole, and so is not taken for literal text. */
function planWithVariables(node: Node): Plan {
  return (planOf(partsNode(node)).holes[0] as Extract<Hole, { kind: "group" }>).inner;
}

/** The formats whose texts a hole passes on, or `undefined` if it writes a text of its own. */
function formatsIn(hole: Hole, shape: Shape | undefined): Node[] | undefined {
  if (hole.kind === "group" && isStructural(hole.node)) return [hole.node.inner];
  switch (shape?.kind) {
    case "variant":
      return [...shape.cases.values()];
    case "optional":
    case "list":
    case "tuple":
    case "mapped":
    case "pad":
      return [shape.inner];
    case "plural":
      return [];
    default:
      return undefined;
  }
}

/** Whether `root` writes numbers, and beside them only the program's own text, which starts no formula. */
export function writesOnlyNumbers(root: Node): boolean {
  let hasNumber = false;
  // The map grows while it is walked. Each step lays out all that is below it, so the depth has a bound.
  const depths = new Map([[root, 0]]);
  for (const [node, depth] of depths) {
    if (depth > MAX_DEPTH) return false;
    const { texts, holes } = planWithVariables(node);
    if (isFormula(texts[0]) && texts[0] !== "-" && texts[0] !== "+") return false;
    for (const hole of holes) {
      if (hole.kind === "text") return false;
      const { shape } = hole.node;
      if (shape?.kind === "integer" || shape?.kind === "float" || shape?.kind === "localNumber") {
        hasNumber = true;
        continue;
      }
      const inner = formatsIn(hole, shape);
      if (!inner) return false;
      for (const one of inner) depths.set(one, depth + 1);
    }
  }
  return hasNumber;
}
