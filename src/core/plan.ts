// Lays a tree out as texts and holes, and works out where each hole's value comes from.
import { translateTooLong } from "../errors/error.js";
import { MAX_PARTS, overLimit } from "../errors/limits.js";
import type {
  Group,
  GroupHole,
  Hole,
  Inputs,
  Key,
  Node,
  Plan,
  Source,
  ValueHole,
  ValueNode,
  Writer,
} from "./model.js";
import { isWriter } from "./nodes.js";
import { TRUSTED } from "./trust.js";
import { valueNode } from "./value.js";

/** The inputs of what follows `count` arguments. */
export function after(inputs: Inputs, count: number): Inputs {
  return inputs.isShared ? inputs : { argument: inputs.argument + count, keys: [], isShared: false };
}

/** One source for all that is inside: what `keys` find in the value at `source`. */
export function under({ argument, keys: outer }: Source, keys: readonly Key[]): Inputs {
  return { argument, keys: [...outer, ...keys], isShared: true };
}

/** A writer of the value that `keys` find, as a specifier of the whole argument. */
export function behindItsKeys(node: Writer, keys: readonly Key[]): ValueNode {
  if (node.kind === "value" && keys.length === 0) return node;
  let { write } = node;
  let asIs = node.kind === "value" ? node : undefined;
  for (let at = keys.length - 1; at >= 0; at--) {
    write = keys[at].reach(write, asIs);
    asIs = undefined;
  }
  return valueNode(node.name, write);
}

export function valueHole(node: Writer, source: Source): ValueHole {
  return { kind: "value", source, node, writer: behindItsKeys(node, source.keys) };
}

function emptyPlan(node: Node): Plan {
  return { node, texts: [""], holes: [] };
}

function addText({ texts }: Plan, text: string): void {
  try {
    texts[texts.length - 1] += text;
  } catch (error) {
    throw translateTooLong(error);
  }
}

function addHole({ texts, holes }: Plan, hole: Hole): void {
  holes.push(hole);
  texts.push("");
}

function groupHole(node: Group, source: Inputs): GroupHole {
  const condition = node.kind === "when" ? valueHole(node.condition, source) : undefined;
  return { kind: "group", source, node, condition, inner: emptyPlan(node.inner) };
}

/**
 * Adds `root` to the end of `plan`. The groups that it meets are left in `groups`, still empty.
 * With `isForParts`, a text that `parts` does not trust is a hole.
 */
function layOut(root: Node, inputs: Inputs, plan: Plan, groups: GroupHole[], isForParts: boolean): void {
  let source = inputs;
  // Chains can be long, so this takes the place of recursion. The next member is on top.
  const pending: Node[] = [];
  for (let node: Node | undefined = root; node; node = pending.pop()) {
    switch (node.kind) {
      case "sequence":
        for (let at = node.members.length - 1; at >= 0; at--) pending.push(node.members[at]);
        continue;
      case "markup":
        pending.push(node.inner);
        continue;
      case "text":
        if (isForParts && !TRUSTED[node.origin].byParts) addHole(plan, node);
        else addText(plan, node.text);
        break;
      case "field":
        layOut(node.inner, under(source, node.keys), plan, groups, isForParts);
        break;
      case "parsed":
        for (const item of node.itemsAt(source)) {
          if (typeof item === "string") addText(plan, item);
          else addHole(plan, item);
        }
        break;
      // What is left is a writer or a group. The compiler objects here to a kind that is neither.
      default: {
        const hole = isWriter(node) ? valueHole(node, source) : groupHole(node, source);
        addHole(plan, hole);
        if (hole.kind === "group") groups.push(hole);
      }
    }
    source = after(source, node.arity);
  }
}

export function checkSize({ size }: Node): void {
  if (size > MAX_PARTS) overLimit("the number of parts in a format", MAX_PARTS);
}

/** By default, each argument in turn from the first. */
export function planOf(root: Node, inputs: Inputs = { argument: 0, keys: [], isShared: false }): Plan {
  checkSize(root);
  const plan = emptyPlan(root);
  const groups: GroupHole[] = [];
  layOut(root, inputs, plan, groups, false);
  // The list grows while it is walked.
  for (const { node, source, condition, inner } of groups) {
    // `parts` looks through an indentation.
    const isForParts = node.kind === "parts" || node.kind === "indent";
    layOut(node.inner, after(source, condition ? 1 : 0), inner, groups, isForParts);
  }
  return plan;
}
