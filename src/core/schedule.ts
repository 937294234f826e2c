// Fills holes ahead of the run, one argument at a time and from the inside out. Currying needs
// that, to write a value when it is given; and so does deep nesting, to keep the stack flat.

import { skipArguments } from "./holes.js";
import type { Args, FillHole, Hole, Plan, ValueHole } from "./plan.js";
import { fill } from "./run.js";
import type { Group, TextNode } from "./tree.js";

export interface Job {
  readonly hole: Exclude<Hole, TextNode>;
  /** That of the nearest `when` around the hole. Where it does not hold, nothing is looked at. */
  readonly condition: ValueHole | undefined;
  readonly fill: FillHole;
}

/** The argument that a hole must wait for. */
function lastArgumentOf(hole: Job["hole"]): number {
  if (hole.kind === "value") return hole.source.argument;
  if (hole.kind === "counted")
    return Math.max(...[hole.source, ...hole.counts].map(({ argument }) => argument));
  // A group of no arguments goes with the one before it.
  return Math.max(skipArguments(hole.source, hole.node.arity - 1).argument, 0);
}

/** `parts` fills its holes in its own way, and looks through an indentation. */
function fillInside(group: Group, job: Job): FillHole {
  if (group.kind === "parts") return group.split;
  return group.kind === "indent" ? job.fill : fill;
}

/** The jobs that wait for each argument: from left to right, and a group after what it holds. */
export function scheduleOf(plan: Plan): Job[][] {
  const pending: Job[] = [];
  const addAll = (holes: Hole[], condition: ValueHole | undefined, fill: FillHole): void => {
    for (const hole of holes) if (hole.kind !== "text") pending.push({ hole, condition, fill });
  };
  // A group, and then what it holds from right to left: just the reverse of what is wanted.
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
    // A partial application that is used again has last time's text here.
    filled.delete(hole);
    if (!condition || filled.get(condition)) filled.set(hole, fill(hole, args, filled));
  }
}
