// A plan as a chain of functions of one argument. Each can be called again, and writes its
// argument when it gets it.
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

// Fast path: where each hole takes the next argument, all there is to keep is the text so far.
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

/** With one argument, there is nothing to wait for. */
function curryOneArgument(render: Render): Render {
  return function (value) {
    return arguments.length === 0 ? render() : render(value);
  };
}

/** The arguments so far, and what has been made of them. */
interface Progress {
  readonly filled: Map<Hole, unknown>;
  readonly args: unknown[];
}

function curryBySchedule(plan: Plan): Render {
  const schedule = scheduleOf(plan);
  const take = (index: number, earlier?: Progress): Render =>
    function (value) {
      if (arguments.length === 0) missingArgument(index);
      // What was given so far is extended in place, so one pass is linear. If it has grown past this
      // step, this partial application is being used again, and takes a copy of its own.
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

/** The function that takes the first argument of a node that has some. */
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
