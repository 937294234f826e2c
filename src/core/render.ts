// A plan as a function of all its arguments.
import type { Args, Filled, Hole, Node, Plan, ValueHole } from "./model.js";
import { planOf } from "./plan.js";
import { run, writeValue } from "./run.js";
import { doJobs, type Progress, scheduleOf } from "./schedule.js";
import { missingArgument, valueAt } from "./source.js";

export type Render<R = unknown> = (...args: unknown[]) => R;

// The runner takes a few stack frames for each group that is inside another.
const SAFE_DEPTH = 100;

function nestsDeeper({ holes }: Plan, depth: number): boolean {
  return depth < 0 || holes.some((hole) => hole.kind === "group" && nestsDeeper(hole.inner, depth - 1));
}

/** Runs a plan on a list of arguments, which may have more than it needs. */
function runAll(plan: Plan, args: Args, filled?: Filled): unknown {
  const result = run(plan, args, filled);
  // Each hole has asked for its own argument, but one may be hidden or left out.
  return args.length < plan.node.arity ? missingArgument(args.length) : result;
}

function renderAny(plan: Plan): Render {
  if (plan.node.size <= SAFE_DEPTH || !nestsDeeper(plan, SAFE_DEPTH)) return (...args) => runAll(plan, args);
  const jobs = scheduleOf(plan).flat();
  return (...args) => {
    const progress: Progress = { filled: new Map(), shown: new Map() };
    doJobs(jobs, args, progress);
    return runAll(plan, args, progress.filled);
  };
}

/** Whether a hole writes one whole argument. */
export function isPlain(hole: Hole): hole is ValueHole {
  return hole.kind === "value" && hole.source.keys.length === 0;
}

// Fast path: a few plain holes need no loop, so an engine can inline each where the format is used.
function renderFew(plan: Plan, holes: ValueHole[]): Render {
  const { arity } = plan.node;
  const count = holes.length;
  const [hole0, hole1, hole2] = holes;
  const [text0, text1, text2, text3] = plan.texts;
  return (...args) => {
    if (args.length < arity) return runAll(plan, args);
    let text = text0 + writeValue(hole0, args[hole0.source.argument]) + text1;
    if (count > 1) text = text + writeValue(hole1, args[hole1.source.argument]) + text2;
    if (count > 2) text = text + writeValue(hole2, args[hole2.source.argument]) + text3;
    return text;
  };
}

// Fast path: where each hole writes one value, there is no need to ask for its kind.
function renderValues(plan: Plan, holes: ValueHole[]): Render {
  const { arity } = plan.node;
  const { texts } = plan;
  return (...args) => {
    if (args.length < arity) return runAll(plan, args);
    let text = texts[0];
    for (let at = 0; at < holes.length; at++) {
      const hole = holes[at];
      const argument = args[hole.source.argument];
      text = text + writeValue(hole, valueAt(hole.source, argument), argument) + texts[at + 1];
    }
    return text;
  };
}

export function rendererOf(node: Node): Render {
  const plan = planOf(node);
  const { holes } = plan;
  if (holes.length > 0 && holes.length <= 3 && holes.every(isPlain)) return renderFew(plan, holes);
  if (holes.every((hole) => hole.kind === "value")) return renderValues(plan, holes);
  return renderAny(plan);
}
