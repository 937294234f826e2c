// Works out how a format's text can begin, so that `zeroPad` knows where the sign and the prefix end.

import { children, roleOf } from "../core/children.js";
import type { Node, Shape } from "../core/tree.js";
import { MAX_DEPTH } from "../errors/limits.js";
import { ANSI } from "../text/escapes.js";
import { once } from "../text/once.js";

/**
 * A possible start of a format's output: the literal `text`, then a value of `shape`. Without a shape, what
 * follows is unknown, unless `isWhole` is set.
 */
export interface Beginning {
  readonly text: string;
  readonly shape?: Shape | undefined;
  /** The format writes nothing after `text`. */
  readonly isWhole?: boolean;
}

/** A piece of a format that `walk` has yet to visit. */
type Segment =
  | string
  | Node
  | { kind: "shaped"; shape: Shape | undefined }
  | { kind: "choice"; branches: readonly Segment[] };

// Matches the characters that may come before a number's digits: signs, currency symbols, spaces, bidi
// marks and colour codes.
const signs = /* @__PURE__ */ once(
  () => new RegExp(`^(?:[-+\\u2212\\p{Sc}\\p{Zs}\\u061c\\u200e\\u200f]|${ANSI.source}){0,10000}`, "u"),
);

export function afterSigns(text: string): string {
  return text.replace(signs(), "");
}

// Without this cache, each of many nested `zeroPad` formats would walk all the inner ones again.
const cache = /* @__PURE__ */ new WeakMap<Node, Beginning[]>();

function segmentsOfShape(shape: Shape | undefined): readonly Segment[] {
  if (shape?.kind === "bracketed") return [shape.open, shape.inner];
  return [(shape && "inner" in shape && shape.inner) || { kind: "shaped", shape }];
}

function segmentsOf(node: Node): readonly Segment[] {
  switch (node.kind) {
    case "text":
      return [node.text];
    case "value":
    case "composite":
      return segmentsOfShape(node.shape);
    case "plural":
    case "multiValue":
    case "foreign":
      return segmentsOfShape({ kind: "unreadable" });
    case "parsed": {
      const { texts, holes } = node.items();
      return texts.flatMap((text, at) => [
        text,
        ...(at < holes.length ? segmentsOfShape(holes[at].node.shape) : []),
      ]);
    }
    case "optional":
      return [{ kind: "choice", branches: [node.inner, node.fallback] }];
    case "lazy":
      return [node.open()];
    case "parts":
      return [node.inner];
    default:
      return roleOf(node) === "chooses" ? [{ kind: "choice", branches: children(node) }] : children(node);
  }
}

/** If this branch can write only signs, or nothing, returns that text. */
function signOf({ text, shape, isWhole }: Beginning): string | undefined {
  const endings = shape?.kind === "words" ? shape.words : isWhole ? [""] : [];
  return endings.map((ending) => text + ending).find((whole) => afterSigns(whole) === "");
}

/** Returns the ways in which a segment can begin, or `undefined` if it must be split into segments first. */
function branchesOf(segment: Exclude<Segment, string>, opened: Set<Node>): Beginning[] | undefined {
  if (segment.kind === "shaped") return [{ text: "", shape: segment.shape }];
  if (segment.kind === "choice") return segment.branches.flatMap((branch) => walk(branch, opened));
  if (segment.kind === "lazy") {
    // A recursive `lazy` adds no new beginning, and one that keeps creating new formats would never end.
    if (opened.has(segment) || opened.size >= MAX_DEPTH) return [];
    opened.add(segment);
  }
  return segment.arity > 0 ? cache.get(segment) : undefined;
}

function walk(root: Segment, opened: Set<Node>): Beginning[] {
  const found: Beginning[] = [];
  let text = "";
  const pending: Segment[] = [root];
  for (let segment = pending.pop(); segment !== undefined; segment = pending.pop()) {
    if (typeof segment === "string") {
      text += segment;
      continue;
    }
    const branches = branchesOf(segment, opened);
    if (!branches) {
      for (const next of segmentsOf(segment as Node).toReversed()) pending.push(next);
      continue;
    }
    // After an earlier choice that wrote only a sign, only branches that reach a value add information.
    const isPastSign = found.length > 0;
    for (const branch of branches)
      if (branch.shape || !isPastSign) found.push({ ...branch, text: text + branch.text });
    // If a choice may write only the sign, the number comes after the choice, so keep walking.
    const sign = branches.map(signOf).find((one) => one !== undefined);
    if (sign === undefined) return found;
    text += sign;
  }
  return found.length > 0 ? found : [{ text, isWhole: true }];
}

/** Returns one `Beginning` for each branch that the format can take. */
export function beginningsOf(node: Node): Beginning[] {
  const beginnings = cache.get(node) ?? walk(node, new Set());
  cache.set(node, beginnings);
  return beginnings;
}
