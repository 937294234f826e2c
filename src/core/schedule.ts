// Fills holes ahead of the run, in the order of their arguments and from the inside out. Currying uses the
// schedule to write each argument when it is passed. Deeply nested formats use it to avoid recursion.

import { argumentBefore, skipArguments } from "./holes.js";
import type { Args, FillHole, Hole, Plan, ValueHole } from "./plan.js";
import { fill } from "./run.js";
import type { Group, TextNode } from "./tree.js";

export interface Job {
  readonly hole: Exclude<Hole, TextNode>;
  /** The condition of the nearest `when` around the hole. If the condition is false, the job is skipped. */
  readonly condition: ValueHole | undefined;
  readonly fill: FillHole;
}

/** Returns the index of the last argument that a hole needs. */
function lastArgumentOf(hole: Job["hole"]): number {
  if (hole.kind === "value") return hole.source.argument;
  if (hole.kind === "counted")
    return Math.max(...[hole.source, ...hole.counts].map(({ argument }) => argument));
  const { source, node } = hole;
  return node.arity === 0 ? argumentBefore(source) : skipArguments(source, node.arity - 1).argument;
}

/**
 * Returns the function that fills a group's inner holes. `parts` uses its `split`, and an `indent` node uses
 * the same function as the holes around it.
 */
function fillInside(group: Group, job: Job): FillHole {
  if (group.kind === "parts") return group.split;
  return group.kind === "indent" ? job.fill : fill;
}

/** Returns the jobs for each argument, from left to right, with each group after the holes inside it. */
export function scheduleOf(plan: Plan): Job[][] {
  const pending: Job[] = [];
  const addAll = (holes: Hole[], condition: ValueHole | undefined, fill: FillHole): void => {
    for (const hole of holes) if (hole.kind !== "text") pending.push({ hole, condition, fill });
  };
  // The stack yields a group and then its holes from right to left, which is the reverse of the wanted
  // order.
  const backwards: Job[] = [];
  addAll(plan.holes, undefined, fill);
  for (let job = pending.pop(); job; job = pending.pop()) {
    const { hole, condition } = job;
    backwards.push(job);
    if (hole.kind !== "group") continue;
    if (hole.condition) addAll([hole.condition], condition, fill);
    addAll(hole.inner.holes, hole.condition ?? condition, fillInside(hole.node, job));
  }
  // A format of no arguments still has one round of jobs.
  const schedule = Array.from({ length: plan.node.arity || 1 }, (): Job[] => []);
  for (const job of backwards.reverse()) schedule[lastArgumentOf(job.hole)].push(job);
  return schedule;
}

export function doJobs(jobs: readonly Job[], args: Args, filled: Map<Hole, unknown>): void {
  for (const { hole, condition, fill } of jobs) {
    // When a partial application is called again, `filled` still holds the previous call's text.
    filled.delete(hole);
    if (!condition || filled.get(condition)) filled.set(hole, fill(hole, args, filled));
  }
}
