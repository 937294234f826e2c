// What a format is known to write first, whatever is wrapped around that.
import { children } from "../core/children.js";
import type { Node, Shape } from "../core/model.js";

/** Literal text, and then a value of this shape. With no shape, nothing is known of what follows. */
export interface Beginning {
  readonly text: string;
  readonly shape?: Shape | undefined;
}

/** What a format is made of, as far as its beginning goes. */
type Step =
  string | Node | { kind: "shaped"; shape: Shape | undefined } | { kind: "choice"; ways: readonly Step[] };

// So that each of a deep nest of formats can ask, without walking all the others again.
const known = /* @__PURE__ */ new WeakMap<Node, Beginning[]>();

function stepsOfShape(shape: Shape | undefined): readonly Step[] {
  if (shape?.kind === "bracketed") return [shape.open, shape.inner];
  return [(shape && "inner" in shape && shape.inner) || { kind: "shaped", shape }];
}

function stepsOf(node: Node): readonly Step[] {
  switch (node.kind) {
    case "text":
      return [node.text];
    case "value":
    case "composite":
      return stepsOfShape(node.shape);
    case "plural":
    case "foreign":
      return stepsOfShape({ kind: "unreadable" });
    case "parsed": {
      const { texts, holes } = node.items();
      return texts.flatMap((text, at) => [
        text,
        ...(at < holes.length ? stepsOfShape(holes[at].node.shape) : []),
      ]);
    }
    case "optional":
      return [{ kind: "choice", ways: [node.inner, node.fallback] }];
    case "variant":
      return [{ kind: "choice", ways: children(node) }];
    case "sequence":
      return node.members;
    case "field":
    case "markup":
    case "list":
    case "tuple":
    case "mapped":
    case "when":
    case "transform":
    case "indent":
    case "into":
    case "parts":
    case "call":
      return [node.inner];
  }
}

function walk(root: Step): Beginning[] {
  let text = "";
  const after = (rest: Beginning[]): Beginning[] => rest.map((one) => ({ ...one, text: text + one.text }));
  const pending: Step[] = [root];
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    if (typeof step === "string") text += step;
    else if (step.kind === "shaped") return [{ text, shape: step.shape }];
    else if (step.kind === "choice") return after(step.ways.flatMap(walk));
    else {
      const found = step.arity > 0 && known.get(step);
      if (found) return after(found);
      for (const next of stepsOf(step).toReversed()) pending.push(next);
    }
  }
  return [{ text }];
}

/** One for each way in which the format can go. */
export function beginningsOf(node: Node): Beginning[] {
  const beginnings = known.get(node) ?? walk(node);
  known.set(node, beginnings);
  return beginnings;
}
