// A plan as a function of all its arguments.
import { translateTooLong } from "../errors/error.js";
import { areFlat, type Flat, flatOf, flatOfTree, refuseTooFew, runFlat, writeHole } from "./flat.js";
import type { Hole, Node, Plan } from "./model.js";
import { planOf } from "./plan.js";
import { run } from "./run.js";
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
      throw translateTooLong(error);
    }
  };
}

function renderFlat(arity: number, { opening, first }: Flat): Render {
  const second = first?.next;
  const third = second?.next;
  const fourth = third?.next;
  return (...args) => {
    if (args.length < arity) refuseTooFew(first, args);
    try {
      // The first few stand apart, so that an engine can inline each where the format is used.
      let text = opening;
      if (first) text = text + writeHole(first, args) + first.text;
      if (second) text = text + writeHole(second, args) + second.text;
      if (third) text = text + writeHole(third, args) + third.text;
      return fourth ? runFlat(text, fourth, args) : text;
    } catch (error) {
      throw translateTooLong(error);
    }
  };
}

export function rendererOf(node: Node): Render {
  const direct = flatOfTree(node);
  if (direct) return renderFlat(node.arity, direct);
  const plan = planOf(node);
  const { texts, holes } = plan;
  return areFlat(holes) ? renderFlat(node.arity, flatOf(texts, holes)) : renderAny(plan);
}
