// Splits a format's output into literal texts and values.

import { refuseForeign } from "../core/foreign.js";
import { withKeys } from "../core/holes.js";
import { planOf } from "../core/make-plan.js";
import type { Args, Filled, Hole, Plan } from "../core/plan.js";
import { checkJoinable, fill } from "../core/run.js";
import { nameOf, valuesOf, withValue } from "../core/source.js";
import type { TextNode } from "../core/tree.js";
import type { Indent } from "./indentation.js";

/**
 * A piece of a format's text, as `parts` returns it. If a value was looked up by name, `key` is that name,
 * such as `"owner.id"`.
 *
 * @example
 * const pieces: Part[] = parts(fmt`#${d}`).render(7);
 * pieces; // => [{ type: "literal", text: "#" }, { type: "value", text: "7", value: 7 }]
 */
export type Part =
  { type: "literal"; text: string } | { type: "value"; text: string; value: unknown; key?: string };

export type ValuePart = Extract<Part, { type: "value" }>;

type PartOf = (hole: Hole, args: Args, filled?: Filled) => ValuePart;

/** Returns the part for one hole, or several parts for a plural message or an indented hole. */
export type Split = (hole: Hole, args: Args, filled?: Filled) => ValuePart | Part[];

/**
 * Returns a part's `value`. For a group that takes several arguments, the value is the array of those
 * arguments. For a group that takes none, it is the group's text.
 */
function valueIn(hole: Exclude<Hole, TextNode>, args: Args, text: string): unknown {
  const { source, node } = hole;
  if (hole.kind === "group") {
    const { kind, arity } = hole.node;
    if (arity === 0) return text;
    if (kind === "multiValue" || (arity > 1 && !hole.source.isShared))
      return valuesOf(hole.source, arity, args, node.name);
  }
  return withValue(source, args, node.name, (value) => value);
}

export function valuePart(hole: Hole, args: Args, filled?: Filled): ValuePart {
  if (hole.kind === "text") return { type: "value", text: hole.text, value: hole.text };
  let part: ValuePart;
  if (hole.kind === "value") {
    // Look the value up only once, because a getter may return something else each time.
    const { name, write } = hole.node;
    part = withValue(hole.source, args, name, (value) => ({ type: "value", text: write(value), value }));
  } else {
    const text = checkJoinable(fill(hole, args, filled));
    part = { type: "value", text, value: valueIn(hole, args, text) };
  }
  if (hole.source.keys.length > 0) part.key = nameOf(hole.source);
  return part;
}

function addLiteral(found: Part[], text: string): void {
  if (text === "") return;
  const last = found.at(-1);
  if (last?.type === "literal") last.text += text;
  else found.push({ type: "literal", text });
}

function indented(parts: readonly Part[], indent: Indent): Part[] {
  return indent(parts.map(({ text }) => text)).map((text, at) => ({ ...parts[at], text }));
}

/** Returns a hole's parts: those that a schedule computed ahead of the run, or else new ones. */
export function splitOnce(
  hole: Hole,
  args: Args,
  filled: Filled | undefined,
  split: Split,
): ValuePart | Part[] {
  const given = filled?.get(hole) as ValuePart | Part[] | undefined;
  // Copy the parts, because a partial application may be called again and its results must not share
  // objects.
  return given ? [given].flat().map((part) => ({ ...part })) : split(hole, args, filled);
}

export function partsOf(
  { texts, holes }: Plan,
  args: Args,
  filled: Filled | undefined,
  split: Split,
): Part[] {
  const found: Part[] = [];
  addLiteral(found, texts[0]);
  holes.forEach((hole, at) => {
    const inside = splitOnce(hole, args, filled, split);
    if (!Array.isArray(inside)) found.push(inside);
    else {
      for (const part of inside) {
        if (part.type === "literal") addLiteral(found, part.text);
        else found.push(part);
      }
    }
    addLiteral(found, texts[at + 1]);
  });
  return found;
}

/** Makes a `Split`. `partOf` returns the part for a hole that is a single value. */
export function splitter(name: string, partOf: PartOf): Split {
  return function split(hole, args, filled) {
    if (hole.kind === "value" && hole.node.kind === "plural") {
      const form = withValue(hole.source, args, hole.node.name, hole.node.formFor);
      return partsOf(planOf(form, withKeys(hole.source, [])), args, undefined, split);
    }
    if (hole.kind === "group" && hole.node.kind === "indent")
      return indented(partsOf(hole.inner, args, filled, split), hole.node.indent);
    if (hole.kind === "group" && hole.node.kind === "foreign") refuseForeign(name);
    return partOf(hole, args, filled);
  };
}
