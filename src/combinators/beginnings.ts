// What a format is known to write first, whatever is wrapped around that.

import { children } from "../core/children.js";
import type { Node, Shape } from "../core/model.js";
import { MAX_DEPTH } from "../errors/limits.js";
import { ANSI } from "../text/escapes.js";
import { lazy } from "../text/lazy.js";

/** Literal text, and then a value of this shape. With no shape, nothing is known of what follows. */
export interface Beginning {
  readonly text: string;
  readonly shape?: Shape | undefined;
  /** The format writes nothing after `text`. */
  readonly isWhole?: boolean;
}

/** What a format is made of, as far as its beginning goes. */
type Step =
  string | Node | { kind: "shaped"; shape: Shape | undefined } | { kind: "choice"; ways: readonly Step[] };

// Signs, currency signs, blanks, a locale's direction marks and colour codes: never digits.
const signs = /* @__PURE__ */ lazy(
  () => new RegExp(`^(?:[-+\\u2212\\p{Sc}\\p{Zs}\\u061c\\u200e\\u200f]|${ANSI.source}){0,10000}`, "u"),
);

export function afterSigns(text: string): string {
  return text.replace(signs(), "");
}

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
    case "ifElse":
      return [{ kind: "choice", ways: children(node) }];
    case "lazy":
      return [node.open()];
    case "chain":
    case "sequence":
      return children(node);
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

/** A text of only signs, or of nothing, that this way of a format may end after. */
function signOf({ text, shape, isWhole }: Beginning): string | undefined {
  const endings = shape?.kind === "words" ? shape.words : isWhole ? [""] : [];
  return endings.map((ending) => text + ending).find((whole) => afterSigns(whole) === "");
}

/** The ways of a step that is no sequence of others. */
function waysOf(step: Exclude<Step, string>, opened: Set<Node>): Beginning[] | undefined {
  if (step.kind === "shaped") return [{ text: "", shape: step.shape }];
  if (step.kind === "choice") return step.ways.flatMap((way) => walk(way, opened));
  if (step.kind === "lazy") {
    // One that holds itself has no new way to begin, and one that keeps making others has no end.
    if (opened.has(step) || opened.size >= MAX_DEPTH) return [];
    opened.add(step);
  }
  return step.arity > 0 ? known.get(step) : undefined;
}

function walk(root: Step, opened: Set<Node>): Beginning[] {
  const found: Beginning[] = [];
  let text = "";
  const pending: Step[] = [root];
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    if (typeof step === "string") {
      text += step;
      continue;
    }
    const ways = waysOf(step, opened);
    if (!ways) {
      for (const next of stepsOf(step as Node).toReversed()) pending.push(next);
      continue;
    }
    // Past a sign, only a value tells anything more.
    const isPastSign = found.length > 0;
    for (const way of ways) if (way.shape || !isPastSign) found.push({ ...way, text: text + way.text });
    // Where a choice writes only the sign, the number is in what follows it.
    const sign = ways.map(signOf).find((one) => one !== undefined);
    if (sign === undefined) return found;
    text += sign;
  }
  return found.length > 0 ? found : [{ text, isWhole: true }];
}

/** One for each way in which the format can go. */
export function beginningsOf(node: Node): Beginning[] {
  const beginnings = known.get(node) ?? walk(node, new Set());
  known.set(node, beginnings);
  return beginnings;
}
