// The flat runner, which exists only for speed. Most formats contain no group, and are laid out as a linked
// list of holes. That list is much faster to build and to run than a plan.
import { translateTooLong } from "../errors/error.js";
import { ALL_ARGUMENTS, argumentWriter, skipArguments, withKeys } from "./holes.js";
import { isWriter } from "./nodes.js";
import type { Args, CountedHole, Hole, Inputs, ValueHole } from "./plan.js";
import { argumentOf, missingArgument, writeArgument } from "./source.js";
import type { Node, ValueNode } from "./tree.js";

/** A hole, the text after it, and the next hole. */
export interface FlatHole {
  readonly argument: number;
  /** Takes the whole argument, and looks up any keys in it. */
  readonly writer: ValueNode;
  /** Set for a placeholder such as `%*d`, which needs other arguments too. Used instead of `writer`. */
  readonly counted: CountedHole | undefined;
  readonly text: string;
  readonly next: FlatHole | undefined;
}

/** The text before the first hole, and that hole. Both are mutable, as the list is built backwards. */
export interface Flat {
  opening: string;
  first: FlatHole | undefined;
}

function prependHole(flat: Flat, argument: number, writer: ValueNode, counted?: CountedHole): void {
  flat.first = { argument, writer, counted, text: flat.opening, next: flat.first };
  flat.opening = "";
}

/** Whether each hole writes one value, taken from an argument. */
export function areAllValues(holes: readonly Hole[]): holes is readonly ValueHole[] {
  return holes.every((hole) => hole.kind === "value" && !hole.source.given);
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

// `prepend` is recursive, so it takes only small, shallow trees. `planOf` lays out the others.
const MAX_RECURSIVE_SIZE = 100;

/** Adds the texts and holes of `root` to the front of `flat`. Returns false if `root` needs a plan. */
function prepend(flat: Flat, root: Node, inputs: Inputs, depth: number): boolean {
  if (depth > MAX_RECURSIVE_SIZE) return false;
  // `a % b % c` nests to the left, so the left side is followed by a loop instead of recursion.
  for (let node = root; ; ) {
    switch (node.kind) {
      case "chain": {
        const { left, right } = node;
        if (right.kind === "text") flat.opening = right.text + flat.opening;
        // Fast path: a specifier that takes the next argument needs no new `Inputs` object.
        else if (right.kind === "value" && !inputs.isShared)
          prependHole(flat, inputs.argument + left.arity, right);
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
      default:
        if (!isWriter(node)) return false;
        prependHole(flat, inputs.argument, argumentWriter(node, inputs.keys));
        return true;
    }
  }
}

/** Fast path: builds the flat list straight from a small tree. Returns `undefined` if a plan is needed. */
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

/** Returns `before`, followed by the text of each hole from `first` on. */
export function runFlat(before: string, first: FlatHole | undefined, args: Args): string {
  let text = before;
  for (let hole = first; hole; hole = hole.next) {
    const written = writeHole(hole, args);
    // Concatenating an empty string is not free, and most formats start or end with a hole.
    text = text === "" ? written : text + written;
    if (hole.text !== "") text += hole.text;
  }
  return text;
}

/** Throws for a call with too few arguments. As in a normal run, the first hole that fails is reported. */
export function refuseTooFew(first: FlatHole | undefined, args: Args): never {
  for (let hole = first; hole; hole = hole.next) {
    if (!hole.counted) argumentOf(hole.argument, args, hole.writer.name);
    writeHole(hole, args);
  }
  // No hole needed the missing argument: a format string loaded with `like` may skip one.
  return missingArgument(args.length);
}
