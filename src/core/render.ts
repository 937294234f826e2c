// A plan as a function of all its arguments.
import type { Args, Hole, Node, Plan, ValueHole } from "./model.js";
import { planOf } from "./plan.js";
import { run, writeValue } from "./run.js";
import { doJobs, scheduleOf } from "./schedule.js";
import { missingArgument } from "./source.js";

export type Render<R = unknown> = (...args: unknown[]) => R;

// The runner takes a few stack frames for each group that is inside another.
const SAFE_DEPTH = 100;

function nestsDeeper({ holes }: Plan, depth: number): boolean {
  return depth < 0 || holes.some((hole) => hole.kind === "group" && nestsDeeper(hole.inner, depth - 1));
}

/** Runs a plan on a list of arguments, which may have more than it needs. */
export function runnerOf(plan: Plan): (args: Args) => unknown {
  const { arity, size } = plan.node;
  const jobs = size > SAFE_DEPTH && nestsDeeper(plan, SAFE_DEPTH) ? scheduleOf(plan).flat() : undefined;
  return (args) => {
    const progress = jobs && { filled: new Map(), shown: new Map() };
    if (progress) doJobs(jobs, args, progress);
    const result = run(plan, args, progress?.filled);
    // The holes have missed any argument that they need, but one may be hidden or left out.
    return args.length < arity ? missingArgument(args.length) : result;
  };
}

/** Whether a hole writes one whole argument. */
export function isPlain(hole: Hole): hole is ValueHole {
  return hole.kind === "value" && hole.source.keys.length === 0;
}

export function rendererOf(node: Node): Render {
  const plan = planOf(node);
  const { texts, holes } = plan;
  const count = holes.length;
  if (count === 0 || count > 3 || !holes.every(isPlain)) {
    const runAll = runnerOf(plan);
    return (...args) => runAll(args);
  }
  // Fast path: a few plain holes need no loop, so an engine can inline each where the format is used.
  const { arity } = node;
  const hole0 = holes[0];
  const hole1 = holes[1];
  const hole2 = holes[2];
  return (...args) => {
    if (args.length < arity) return runnerOf(plan)([...args]);
    let text = texts[0] + writeValue(hole0, args[hole0.source.argument]) + texts[1];
    if (count > 1) text = text + writeValue(hole1, args[hole1.source.argument]) + texts[2];
    if (count > 2) text = text + writeValue(hole2, args[hole2.source.argument]) + texts[3];
    return text;
  };
}
