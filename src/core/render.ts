// A plan as a function of all its arguments.
import { translateTooLong } from "../errors/error.js";
import { areAllValues, type Flat, flatOf, flatOfTree, refuseTooFew, runFlat } from "./flat.js";
import { planOf } from "./make-plan.js";
import type { Hole, Plan } from "./plan.js";
import { run } from "./run.js";
import { doJobs, scheduleOf } from "./schedule.js";
import { missingArgument, writeArgument } from "./source.js";
import type { Node } from "./tree.js";

export type Render<R = unknown> = (...args: unknown[]) => R;

// The runner takes a few stack frames for each group inside another. Up to this size, they fit.
const MAX_SIZE_FOR_RECURSION = 500;

function renderPlan(plan: Plan): Render {
  const mayBeDeep =
    plan.node.size > MAX_SIZE_FOR_RECURSION && plan.holes.some((hole) => hole.kind === "group");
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

/**
 * Fast path: up to three holes need no loop, and each count has a function of its own. Only one that
 * small is inlined where the format is used.
 */
function renderFlat(arity: number, { opening, first: a }: Flat): Render {
  const b = a?.next;
  const c = b?.next;
  if (a && !b)
    return (...args) => {
      if (args.length < arity) refuseTooFew(a, args);
      try {
        return opening + writeArgument(a.writer, a.argument, args[a.argument]) + a.text;
      } catch (error) {
        throw translateTooLong(error);
      }
    };
  if (a && b && !c)
    return (...args) => {
      if (args.length < arity) refuseTooFew(a, args);
      try {
        return (
          opening +
          writeArgument(a.writer, a.argument, args[a.argument]) +
          a.text +
          writeArgument(b.writer, b.argument, args[b.argument]) +
          b.text
        );
      } catch (error) {
        throw translateTooLong(error);
      }
    };
  if (a && b && c && !c.next)
    return (...args) => {
      if (args.length < arity) refuseTooFew(a, args);
      try {
        return (
          opening +
          writeArgument(a.writer, a.argument, args[a.argument]) +
          a.text +
          writeArgument(b.writer, b.argument, args[b.argument]) +
          b.text +
          writeArgument(c.writer, c.argument, args[c.argument]) +
          c.text
        );
      } catch (error) {
        throw translateTooLong(error);
      }
    };
  return (...args) => {
    if (args.length < arity) refuseTooFew(a, args);
    try {
      return runFlat(opening, a, args);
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
  return areAllValues(holes) ? renderFlat(node.arity, flatOf(texts, holes)) : renderPlan(plan);
}
