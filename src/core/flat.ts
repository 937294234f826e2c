// Fast path: most formats are only texts and specifiers. Those are laid out as a linked list, which
// is much quicker to make than a plan, and to run.
import { translateTooLong } from "../errors/error.js";
import type { Args, Key, Node, Plan, ValueNode } from "./model.js";
import { isWriter } from "./nodes.js";
import { behindItsKeys } from "./plan.js";
import { writeArgument } from "./run.js";

/** A hole, the text after it, and the next hole. */
export interface FlatHole {
  readonly argument: number;
  /** It takes the whole argument. */
  readonly writer: ValueNode;
  readonly text: string;
  readonly next: FlatHole | undefined;
}

/** The list is built from its end, so this is all that changes. */
export interface Flat {
  opening: string;
  first: FlatHole | undefined;
}

// Only a small and shallow tree is recursed into. Any other is left to the plan, which has its own stack.
const SMALL = 100;

export function prependHole(flat: Flat, argument: number, writer: ValueNode): void {
  flat.first = { argument, writer, text: flat.opening, next: flat.first };
  flat.opening = "";
}

/** Whether it could. With `keys`, all the holes of `node` share the one argument. */
function prepend(flat: Flat, node: Node, argument: number, depth: number, keys?: readonly Key[]): boolean {
  if (depth > SMALL) return false;
  switch (node.kind) {
    case "value":
      prependHole(flat, argument, keys ? behindItsKeys(node, keys) : node);
      return true;
    case "markup":
      return prepend(flat, node.inner, argument, depth + 1, keys);
    case "text":
      flat.opening = node.text + flat.opening;
      return true;
    case "field":
      return prepend(
        flat,
        node.inner,
        argument,
        depth + 1,
        keys?.length ? [...keys, ...node.keys] : node.keys,
      );
    case "sequence": {
      const { members } = node;
      let argumentsBefore = node.arity;
      for (let at = members.length - 1; at >= 0; at--) {
        const member = members[at];
        argumentsBefore -= member.arity;
        if (!prepend(flat, member, keys ? argument : argument + argumentsBefore, depth + 1, keys))
          return false;
      }
      return true;
    }
    default:
      if (!isWriter(node)) return false;
      prependHole(flat, argument, behindItsKeys(node, keys ?? []));
      return true;
  }
}

/** `undefined` for a tree that needs a plan. */
export function flatOfTree(node: Node): Flat | undefined {
  const flat: Flat = { opening: "", first: undefined };
  try {
    return node.size <= SMALL && prepend(flat, node, 0, 0) ? flat : undefined;
  } catch (error) {
    throw translateTooLong(error);
  }
}

/** `undefined` for a plan that has any other kind of hole. */
export function flatOfPlan({ texts, holes }: Plan): Flat | undefined {
  const flat: Flat = { opening: texts[holes.length], first: undefined };
  for (let at = holes.length - 1; at >= 0; at--) {
    const hole = holes[at];
    if (hole.kind !== "value") return undefined;
    prependHole(flat, hole.source.argument, hole.writer);
    flat.opening = texts[at];
  }
  return flat;
}

/** `before`, and then the text of each hole from `first` on. */
export function runFlat(before: string, first: FlatHole | undefined, args: Args): string {
  let text = before;
  for (let hole = first; hole; hole = hole.next) {
    const written = writeArgument(hole.writer, hole.argument, args[hole.argument]);
    // Joining an empty text still costs a call, and most formats start or end with a hole.
    text = text === "" ? written : text + written;
    if (hole.text !== "") text += hole.text;
  }
  return text;
}
