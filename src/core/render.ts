// A plan as a function of all its arguments.
import { asOurs } from "../errors/error.js";
import type { Hole, Node, Plan, ValueHole } from "./model.js";
import { planOf } from "./plan.js";
import { run, writeArgument } from "./run.js";
import { doJobs, scheduleOf } from "./schedule.js";
import { missingArgument } from "./source.js";

export type Render<R = unknown> = (...args: unknown[]) => R;

// The runner takes a few stack frames for each group inside another. Up to this size, they fit.
const SHALLOW = 500;

function renderAny(plan: Plan): Render {
  const mayBeDeep = plan.node.size > SHALLOW && plan.holes.some((hole) => hole.kind === "group");
  const jobs = mayBeDeep ? scheduleOf(plan).flat() : undefined;
  return (...args) => {
    const filled = jobs && new Map<Hole, unknown>();
    try {
      if (filled) doJobs(jobs, args, filled);
      const result = run(plan, args, filled);
      // Each hole has asked for its own argument, but one may be hidden or left out.
      return args.length < plan.node.arity ? missingArgument(args.length) : result;
    } catch (error) {
      throw asOurs(error);
    }
  };
}

// Fast path: a few holes need no loop, so an engine can inline each where the format is used.
function renderFew(plan: Plan, holes: ValueHole[]): Render {
  const { arity } = plan.node;
  const count = holes.length;
  const [hole0, hole1, hole2] = holes;
  const [text0, text1, text2, text3] = plan.texts;
  return (...args) => {
    // The general runner says which argument is missing.
    if (args.length < arity) return renderAny(plan)(...args);
    try {
      let text = text0 + writeArgument(hole0, args[hole0.source.argument]) + text1;
      if (count > 1) text = text + writeArgument(hole1, args[hole1.source.argument]) + text2;
      if (count > 2) text = text + writeArgument(hole2, args[hole2.source.argument]) + text3;
      return text;
    } catch (error) {
      throw asOurs(error);
    }
  };
}

export function rendererOf(node: Node): Render {
  const plan = planOf(node);
  const { holes } = plan;
  const isFew = holes.length > 0 && holes.length <= 3 && holes.every((hole) => hole.kind === "value");
  return isFew ? renderFew(plan, holes) : renderAny(plan);
}
