// Builds a format's `render`: the function that takes all the arguments at once.
import { translateTooLong } from "../errors/error.js";
import { areAllValues, type Flat, flatOf, flatOfTree, refuseTooFew, runFlat } from "./flat.js";
import { planOf } from "./make-plan.js";
import type { Hole, Plan } from "./plan.js";
import { run } from "./run.js";
import { doJobs, scheduleOf } from "./schedule.js";
import { missingArgument, writeArgument } from "./source.js";
import type { Node } from "./tree.js";

export type Render<R = unknown> = (...args: unknown[]) => R;

// The runner uses a few stack frames for each nested group. A larger format is run from a schedule instead.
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
      // Each hole checked its own argument, but `when` or a loaded format string may have skipped one.
      return args.length < plan.node.arity ? missingArgument(args.length) : result;
    } catch (error) {
      throw translateTooLong(error);
    }
  };
}

/**
 * Fast path: one, two and three holes each have a function without a loop. The engine inlines only a
 * function that small into its caller.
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
