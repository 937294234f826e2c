// Turns a format into a chain of one-argument functions. Each function writes its argument as soon as it
// receives it, and can be called any number of times.
// biome-ignore-all lint/complexity/noArguments: with a rest parameter, a function's length would be 0
import { translateTooLong } from "../errors/error.js";
import { areAllValues, type Flat, type FlatHole, flatOf, flatOfTree } from "./flat.js";
import { planOf } from "./make-plan.js";
import type { Hole, Plan } from "./plan.js";
import { type Render, rendererOf } from "./render.js";
import { run } from "./run.js";
import { doJobs, scheduleOf } from "./schedule.js";
import { missingArgument, writeArgument } from "./source.js";
import type { Node } from "./tree.js";

// Fast path: when each hole takes the next argument, the only state is the text written so far.
function curryFlat(hole: FlatHole, before: string): Render {
  const { writer } = hole;
  return function (value) {
    if (arguments.length === 0) missingArgument(hole.argument, writer.name);
    try {
      const text = before + writeArgument(writer, hole.argument, value) + hole.text;
      return hole.next ? curryFlat(hole.next, text) : text;
    } catch (error) {
      throw translateTooLong(error);
    }
  };
}

function holesTakeArgumentsInOrder({ first }: Flat, arity: number): boolean {
  let count = 0;
  for (let hole = first; hole; hole = hole.next) if (hole.argument !== count++) return false;
  return count === arity;
}

/** A format of one argument needs no state: its curried form just calls `render`. */
function curryOneArgument(render: Render): Render {
  return function (value) {
    return arguments.length === 0 ? render() : render(value);
  };
}

/** The arguments that a curried call has received, and the holes that they have filled. */
interface Progress {
  readonly filled: Map<Hole, unknown>;
  readonly args: unknown[];
}

function curryBySchedule(plan: Plan): Render {
  const schedule = scheduleOf(plan);
  const take = (index: number, earlier?: Progress): Render =>
    function (value) {
      if (arguments.length === 0) missingArgument(index);
      // `progress` is extended in place, so one pass through the arguments takes linear time. If it already
      // holds later arguments, this partial application is being called again and needs a copy.
      const progress: Progress =
        earlier?.args.length === index
          ? earlier
          : {
              args: earlier?.args.slice(0, index) ?? [],
              filled: new Map(earlier?.filled),
            };
      progress.args.push(value);
      try {
        doJobs(schedule[index], progress.args, progress.filled);
        return index + 1 < schedule.length
          ? take(index + 1, progress)
          : run(plan, progress.args, progress.filled);
      } catch (error) {
        throw translateTooLong(error);
      }
    };
  return take(0);
}

/** Returns the function that takes the first argument. `node` must take at least one. */
export function curriedOf(node: Node): Render {
  if (node.arity <= 1) return curryOneArgument(rendererOf(node));
  const direct = flatOfTree(node);
  if (direct?.first && holesTakeArgumentsInOrder(direct, node.arity))
    return curryFlat(direct.first, direct.opening);
  const plan = planOf(node);
  const flat = areAllValues(plan.holes) ? flatOf(plan.texts, plan.holes) : undefined;
  return flat?.first && holesTakeArgumentsInOrder(flat, node.arity)
    ? curryFlat(flat.first, flat.opening)
    : curryBySchedule(plan);
}
