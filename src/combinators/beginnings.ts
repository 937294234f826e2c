// What a format is known to write first, whatever is wrapped around that.
import type { Node, Shape } from "../core/model.js";

/** Literal text, and then a value of this shape. With no shape, nothing is known of what follows. */
export interface Beginning {
  readonly text: string;
  readonly shape?: Shape | undefined;
}

type Step = string | Node | Shape | undefined;

const ANYWHERE = { argument: 0, keys: [], isShared: false };

// So that each of a deep nest of formats can ask, without walking all the others again.
const known = /* @__PURE__ */ new WeakMap<Step & object, Beginning[]>();

/** The ways in which a choice can go, or `undefined` if `step` is none. */
function branchesOf(step: Node | Shape): (string | Node)[] | undefined {
  if (step.kind === "optional") return [step.inner, step.fallback];
  return step.kind === "variant" ? [...step.cases.values()] : undefined;
}

/** What `step` is made of, in order, or `undefined` if it is one value. */
function stepsOf(step: Node | Shape): readonly Step[] | undefined {
  switch (step.kind) {
    case "sequence":
      return step.members;
    case "text":
      return "text" in step ? [step.text] : undefined;
    case "writer":
      return [step.shape];
    case "parsed":
      return step
        .itemsAt(ANYWHERE)
        .map((item) => (typeof item === "string" || item.kind === "text" ? item : item.node.shape));
    case "list":
      return [step.open, step.inner];
    default:
      return "inner" in step ? [step.inner] : undefined;
  }
}

function walk(root: string | Node): Beginning[] {
  let text = "";
  const after = (rest: Beginning[]): Beginning[] => rest.map((one) => ({ ...one, text: text + one.text }));
  const pending: Step[] = [root];
  while (pending.length > 0) {
    const step = pending.pop();
    if (step === undefined) break;
    if (typeof step === "string") {
      text += step;
      continue;
    }
    const found = ("arity" in step && step.arity > 0 && known.get(step)) || branchesOf(step)?.flatMap(walk);
    if (found) return after(found);
    const steps = stepsOf(step);
    if (!steps) return [{ text, shape: step as Shape }];
    for (let at = steps.length - 1; at >= 0; at--) pending.push(steps[at]);
  }
  return [{ text }];
}

/** One for each way in which the format can go. */
export function beginningsOf(node: Node): Beginning[] {
  const beginnings = known.get(node) ?? walk(node);
  known.set(node, beginnings);
  return beginnings;
}
