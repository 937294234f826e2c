// Lays a tree out as texts and holes, and works out where each hole's value comes from.
import { MAX_PARTS, overLimit } from "../values/limits.js";
import type { CountedHole, Hole, Key, Node, Origin, Plan, Source, ValueHole } from "./model.js";

const NO_KEYS: readonly Key[] = [];
const FIRST_ARGUMENT: Origin = { argument: 0, keys: NO_KEYS, isShared: false };

/** The origin of what follows `count` arguments. */
export function after(origin: Origin, count: number): Origin {
  if (origin.isShared || count === 0) return origin;
  return { argument: origin.argument + count, keys: NO_KEYS, isShared: false };
}

/** One source for all that is inside: what `keys` find in the value at `source`. */
function under({ argument, keys: outer }: Source, keys: readonly Key[]): Origin {
  return { argument, keys: outer.length > 0 ? [...outer, ...keys] : keys, isShared: true };
}

/** A format string counts its arguments from 0. Inside another format, they start at `origin`. */
function moved(hole: ValueHole | CountedHole, origin: Origin): Hole {
  const move = ({ argument, keys }: Source): Source => under(after(origin, argument), keys);
  if (hole.kind === "value") return { kind: "value", source: move(hole.source), node: hole.node };
  const counts = hole.counts.map(({ source, check }) => ({ source: move(source), check }));
  return { ...hole, source: move(hole.source), counts };
}

function addText({ texts }: Plan, text: string): void {
  texts[texts.length - 1] += text;
}

function addHole({ texts, holes }: Plan, hole: Hole): void {
  holes.push(hole);
  texts.push("");
}

/** A node that is still to be laid out. Chains can be long, so these take the place of recursion. */
interface Task {
  readonly node: Node;
  readonly origin: Origin;
  readonly plan: Plan;
  /** Whether `plan` is a split's. */
  readonly isSplit: boolean;
}

function layOut({ node, origin, plan, isSplit }: Task, tasks: Task[]): void {
  switch (node.kind) {
    case "literal":
    case "variable":
      if (node.kind === "variable" && isSplit) addHole(plan, { kind: "variable", text: node.text });
      else addText(plan, node.text);
      break;
    case "writer":
      addHole(plan, { kind: "value", source: origin, node });
      break;
    case "sequence":
      // From the last, so that the first is on top.
      for (let at = node.members.length - 1, before = node.arity; at >= 0; at--) {
        before -= node.members[at].arity;
        tasks.push({ node: node.members[at], origin: after(origin, before), plan, isSplit });
      }
      break;
    case "shared":
      tasks.push({ node: node.inner, origin: under(origin, node.keys), plan, isSplit });
      break;
    case "placed":
      for (const item of node.items) {
        if (typeof item === "string") addText(plan, item);
        else addHole(plan, moved(item, origin));
      }
      break;
    default: {
      const inner: Plan = { node: node.inner, texts: [""], holes: [] };
      addHole(plan, { kind: "group", source: origin, node, inner });
      const own = node.arity - node.inner.arity;
      tasks.push({
        node: node.inner,
        origin: after(origin, own),
        plan: inner,
        isSplit: node.kind === "split",
      });
    }
  }
}

export function planOf(node: Node): Plan {
  if (node.size > MAX_PARTS) overLimit("the number of parts in a format", MAX_PARTS);
  const plan: Plan = { node, texts: [""], holes: [] };
  const tasks: Task[] = [{ node, origin: FIRST_ARGUMENT, plan, isSplit: false }];
  for (let task = tasks.pop(); task; task = tasks.pop()) layOut(task, tasks);
  return plan;
}
