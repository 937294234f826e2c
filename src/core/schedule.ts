// Fills holes ahead of the run, one argument at a time and from the inside out. Currying needs
// that, to write a value when it is given; and so does deep nesting, to keep the stack flat.
import type { Args, GroupHole, Hole, Plan } from "./model.js";
import { after } from "./plan.js";
import { fill, isShown } from "./run.js";

export interface Job {
  /** A condition is tested when its boolean comes, and filled when its last argument does. */
  readonly kind: "test" | "fill";
  readonly hole: Exclude<Hole, { kind: "variable" }>;
  /** The nearest condition around the hole. */
  readonly guard: GroupHole | undefined;
}

/** What the jobs so far have found. */
export interface Progress {
  readonly filled: Map<Hole, unknown>;
  readonly shown: Map<Hole, boolean>;
}

/** The argument that a job must wait for. */
function lastArgumentOf({ kind, hole }: Job): number {
  if (hole.kind === "counted")
    return Math.max(...[hole, ...hole.counts].map(({ source }) => source.argument));
  if (hole.kind === "value" || kind === "test") return hole.source.argument;
  // A group of no arguments goes with the one before it, which may be the boolean that hides it.
  return Math.max(after(hole.source, hole.node.arity - 1).argument, 0);
}

/** The jobs that wait for each argument. A group comes after the holes inside it. */
export function scheduleOf(plan: Plan): Job[][] {
  const schedule = Array.from({ length: plan.node.arity || 1 }, (): Job[] => []);
  const pending: { job: Job; isOpened: boolean }[] = [];
  const open = ({ holes }: Plan, guard: GroupHole | undefined): void => {
    for (let at = holes.length - 1; at >= 0; at--) {
      const hole = holes[at];
      if (hole.kind !== "variable") pending.push({ job: { kind: "fill", hole, guard }, isOpened: false });
    }
  };
  open(plan, undefined);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { hole, guard } = next.job;
    if (hole.kind !== "group" || next.isOpened) {
      schedule[lastArgumentOf(next.job)].push(next.job);
      continue;
    }
    const isCondition = hole.node.kind === "condition";
    pending.push({ job: next.job, isOpened: true });
    open(hole.inner, isCondition ? hole : guard);
    if (isCondition) pending.push({ job: { kind: "test", hole, guard }, isOpened: true });
  }
  return schedule;
}

export function doJobs(jobs: readonly Job[], args: Args, { filled, shown }: Progress): void {
  for (const { kind, hole, guard } of jobs) {
    const isHidden = guard !== undefined && !shown.get(guard);
    if (kind === "test" && hole.kind === "group" && hole.node.kind === "condition") {
      shown.set(hole, !isHidden && isShown(hole.node, hole.source, args));
    } else if (!isHidden) {
      // What a partial application gave here before must not stand in for the new value.
      filled.delete(hole);
      filled.set(hole, fill(hole, args, filled));
    }
  }
}
