// Builds a plan: lays a tree of nodes out as literal texts and holes.
import { translateTooLong } from "../errors/error.js";
import { MAX_PARTS, overLimit } from "../errors/limits.js";
import { ALL_ARGUMENTS, relocateHole, skipArguments, valueHole, withKeys } from "./holes.js";
import { isWriter } from "./nodes.js";
import type { GroupHole, Hole, Inputs, Plan } from "./plan.js";
import type { Group, Node } from "./tree.js";
import { TRUSTED } from "./trust.js";

function emptyPlan(node: Node): Plan {
  return { node, texts: [""], raws: undefined, holes: [], isOneGroup: false };
}

function addText(plan: Plan, text: string, raw: string = text): void {
  const last = plan.holes.length;
  try {
    if (raw !== text) plan.raws ??= [...plan.texts];
    if (plan.raws) plan.raws[last] += raw;
    plan.texts[last] += text;
  } catch (error) {
    throw translateTooLong(error);
  }
}

function addHole({ texts, raws, holes }: Plan, hole: Hole): void {
  holes.push(hole);
  texts.push("");
  raws?.push("");
}

function groupHole(node: Group, source: Inputs): GroupHole {
  const condition = node.kind === "when" ? valueHole(node.condition, source) : undefined;
  return { kind: "group", source, node, condition, inner: emptyPlan(node.inner) };
}

/**
 * Appends the texts and holes of `root` to `plan`. Each group that is found is added to `groups` with an
 * empty inner plan, for the caller to lay out. If `isForParts` is set, a text that `parts` does not trust
 * becomes a hole.
 */
function layOut(root: Node, inputs: Inputs, plan: Plan, groups: GroupHole[], isForParts: boolean): void {
  let source = inputs;
  // The node whose result is the plan's result: its root, or the format inside a `partial` at its root.
  let whole = plan.node;
  // An explicit stack, because a long chain would overflow the call stack. The next node is on top.
  const pending: Node[] = [];
  for (let node: Node | undefined = root; node; node = pending.pop()) {
    switch (node.kind) {
      case "chain":
        pending.push(node.right, node.left);
        continue;
      case "sequence":
        for (let at = node.members.length - 1; at >= 0; at--) pending.push(node.members[at]);
        continue;
      case "markup":
        pending.push(node.inner);
        continue;
      case "partial":
        source = node.innerInputs(source);
        if (node === whole) whole = node.inner;
        pending.push(node.inner);
        continue;
      case "text":
        if (isForParts && !TRUSTED[node.origin].byParts) addHole(plan, node);
        else addText(plan, node.text, node.raw);
        break;
      case "field":
        layOut(node.inner, withKeys(source, node.keys), plan, groups, isForParts);
        break;
      case "parsed": {
        const { texts, holes } = node.items();
        addText(plan, texts[0]);
        for (let at = 0; at < holes.length; at++) {
          addHole(plan, relocateHole(source, holes[at]));
          addText(plan, texts[at + 1]);
        }
        break;
      }
      // Every other kind is a writer or a group. A new kind that is neither fails to compile here.
      default: {
        const hole = isWriter(node) ? valueHole(node, source) : groupHole(node, source);
        addHole(plan, hole);
        if (hole.kind !== "group") break;
        groups.push(hole);
        plan.isOneGroup = node === whole;
      }
    }
    source = skipArguments(source, node.arity);
  }
}

export function checkSize({ size }: Node): void {
  if (size > MAX_PARTS) overLimit("the number of parts in a format", MAX_PARTS);
}

export function planOf(root: Node, inputs: Inputs = ALL_ARGUMENTS): Plan {
  checkSize(root);
  const plan = emptyPlan(root);
  const groups: GroupHole[] = [];
  layOut(root, inputs, plan, groups, false);
  // `layOut` appends nested groups to `groups` during this loop.
  for (const { node, source, condition, inner } of groups) {
    // `parts` also splits the text inside an `indent` node, so that node is laid out in the same way.
    const isForParts = node.kind === "parts" || node.kind === "indent";
    layOut(node.inner, skipArguments(source, condition ? 1 : 0), inner, groups, isForParts);
  }
  return plan;
}
