// Fast path: most formats are only texts and specifiers. Those are laid out as a linked list, which
// is much quicker to make than a plan, and to run.
import { translateTooLong } from "../errors/error.js";
import type { Args, Key, Node, Plan, Writer } from "./model.js";
import { behindItsKeys } from "./plan.js";
import { writeArgument } from "./run.js";

/** A hole, the text after it, and the next hole. */
export interface Turn {
  readonly argument: number;
  /** It takes the whole argument. */
  readonly writer: Writer;
  readonly text: string;
  readonly next: Turn | undefined;
}

/** The list is built from its end, so this is all that changes. */
export interface Turns {
  opening: string;
  first: Turn | undefined;
}

// Only a small and shallow tree is recursed into. Any other is left to the plan, which has its own stack.
const SMALL = 100;

export function prependHole(turns: Turns, argument: number, writer: Writer): void {
  turns.first = { argument, writer, text: turns.opening, next: turns.first };
  turns.opening = "";
}

/** Whether it could. With `keys`, all the holes of `node` share the one argument. */
function prepend(turns: Turns, node: Node, argument: number, depth: number, keys?: readonly Key[]): boolean {
  if (depth > SMALL) return false;
  switch (node.kind) {
    case "writer":
      prependHole(turns, argument, keys ? behindItsKeys(node, keys) : node);
      return true;
    case "variable":
      turns.opening = node.text + turns.opening;
      return true;
    case "shared":
      return prepend(
        turns,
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
        if (typeof member === "string") turns.opening = member + turns.opening;
        else {
          argumentsBefore -= member.arity;
          if (!prepend(turns, member, keys ? argument : argument + argumentsBefore, depth + 1, keys))
            return false;
        }
      }
      return true;
    }
    default:
      return false;
  }
}

/** `undefined` for a tree that needs a plan. */
export function turnsOfTree(node: Node): Turns | undefined {
  const turns: Turns = { opening: "", first: undefined };
  try {
    return node.size <= SMALL && prepend(turns, node, 0, 0) ? turns : undefined;
  } catch (error) {
    throw translateTooLong(error);
  }
}

/** `undefined` for a plan that has any other kind of hole. */
export function turnsOfPlan({ texts, holes }: Plan): Turns | undefined {
  const turns: Turns = { opening: texts[holes.length], first: undefined };
  for (let at = holes.length - 1; at >= 0; at--) {
    const hole = holes[at];
    if (hole.kind !== "value") return undefined;
    prependHole(turns, hole.source.argument, hole.writer);
    turns.opening = texts[at];
  }
  return turns;
}

/** `before`, and then the text of each turn from `first` on. */
export function writeTurns(before: string, first: Turn | undefined, args: Args): string {
  let text = before;
  for (let turn = first; turn; turn = turn.next) {
    const written = writeArgument(turn.writer, turn.argument, args[turn.argument]);
    // Joining an empty text still costs a call, and most formats start or end with a hole.
    text = text === "" ? written : text + written;
    if (turn.text !== "") text += turn.text;
  }
  return text;
}
