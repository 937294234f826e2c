// The flat runner. Most formats have no group. Those are laid out as a linked list, which is much
// quicker to make than a plan, and to run.
import { translateTooLong } from "../errors/error.js";
import { ALL_ARGUMENTS, argumentWriter, skipArguments, withKeys } from "./holes.js";
import { isWriter } from "./nodes.js";
import type { Args, CountedHole, Hole, Inputs, ValueHole } from "./plan.js";
import { argumentOf, missingArgument, writeArgument } from "./source.js";
import type { Node, ValueNode } from "./tree.js";

/** A hole, the text after it, and the next hole. */
export interface FlatHole {
  readonly argument: number;
  /** It takes the whole argument. */
  readonly writer: ValueNode;
  /** For a placeholder that needs other arguments too, this takes the place of `writer`. */
  readonly counted: CountedHole | undefined;
  readonly text: string;
  readonly next: FlatHole | undefined;
}

/** The list is built from its end, so this is all that changes. */
export interface Flat {
  opening: string;
  first: FlatHole | undefined;
}

function prependHole(flat: Flat, argument: number, writer: ValueNode, counted?: CountedHole): void {
  flat.first = { argument, writer, counted, text: flat.opening, next: flat.first };
  flat.opening = "";
}

export function areAllValues(holes: readonly Hole[]): holes is readonly ValueHole[] {
  return holes.every(({ kind }) => kind === "value");
}

export function flatOf(texts: readonly string[], holes: readonly (ValueHole | CountedHole)[]): Flat {
  const flat: Flat = { opening: texts[holes.length], first: undefined };
  for (let at = holes.length - 1; at >= 0; at--) {
    const hole = holes[at];
    if (hole.kind === "value") prependHole(flat, hole.source.argument, hole.writer);
    else prependHole(flat, hole.source.argument, hole.node, hole);
    flat.opening = texts[at];
  }
  return flat;
}

// Only a small and shallow tree is recursed into. Any other is left to the plan, which has its own stack.
const MAX_RECURSIVE_SIZE = 100;

/** Whether it could. */
function prepend(flat: Flat, root: Node, inputs: Inputs, depth: number): boolean {
  if (depth > MAX_RECURSIVE_SIZE) return false;
  // A chain grows on its left, so a loop goes down that side.
  for (let node = root; ; ) {
    switch (node.kind) {
      case "chain": {
        const { left, right } = node;
        if (right.kind === "text") flat.opening = right.text + flat.opening;
        else if (!prepend(flat, right, skipArguments(inputs, left.arity), depth + 1)) return false;
        node = left;
        continue;
      }
      case "sequence": {
        const { members } = node;
        let argumentsBefore = node.arity;
        for (let at = members.length - 1; at >= 0; at--) {
          const member = members[at];
          if (member.kind === "text") flat.opening = member.text + flat.opening;
          else {
            argumentsBefore -= member.arity;
            if (!prepend(flat, member, skipArguments(inputs, argumentsBefore), depth + 1)) return false;
          }
        }
        return true;
      }
      case "markup":
        node = node.inner;
        continue;
      case "field":
        return prepend(flat, node.inner, withKeys(inputs, node.keys), depth + 1);
      case "text":
        flat.opening = node.text + flat.opening;
        return true;
      case "value":
        prependHole(flat, inputs.argument, inputs.isShared ? argumentWriter(node, inputs.keys) : node);
        return true;
      // Any other kind is a writer, or is left to the plan.
      default:
        if (!isWriter(node)) return false;
        prependHole(flat, inputs.argument, argumentWriter(node, inputs.keys));
        return true;
    }
  }
}

/** Fast path: what `flatOf` makes of a small tree's plan, without that plan; or `undefined`. */
export function flatOfTree(node: Node): Flat | undefined {
  const flat: Flat = { opening: "", first: undefined };
  try {
    return node.size <= MAX_RECURSIVE_SIZE && prepend(flat, node, ALL_ARGUMENTS, 0) ? flat : undefined;
  } catch (error) {
    throw translateTooLong(error);
  }
}

function writeHole({ argument, writer, counted }: FlatHole, args: Args): string {
  return counted ? counted.fill(counted, args) : writeArgument(writer, argument, args[argument]);
}

/** `before`, and then the text of each hole from `first` on. */
export function runFlat(before: string, first: FlatHole | undefined, args: Args): string {
  let text = before;
  for (let hole = first; hole; hole = hole.next) {
    const written = writeHole(hole, args);
    // Joining an empty text still costs a call, and most formats start or end with a hole.
    text = text === "" ? written : text + written;
    if (hole.text !== "") text += hole.text;
  }
  return text;
}

/** For too few arguments. As in any run, the error is that of the first hole with a fault. */
export function refuseTooFew(first: FlatHole | undefined, args: Args): never {
  for (let hole = first; hole; hole = hole.next) {
    if (!hole.counted) argumentOf(hole.argument, args, hole.writer.name);
    writeHole(hole, args);
  }
  // A loaded text may leave an argument out.
  return missingArgument(args.length);
}
