// Turns a format into a chain of one-argument functions. Each function writes its argument as soon as it
// receives it, and can be called any number of times.
// biome-ignore-all lint/complexity/noArguments: with a rest parameter, a function's length would be 0
import { FormatError, translateTooLong } from "../errors/error.js";
import { areAllValues, type Flat, type FlatHole, flatOf, flatOfTree } from "./flat.js";
import { planOf } from "./make-plan.js";
import type { Hole, Plan } from "./plan.js";
import { type Render, rendererOf } from "./render.js";
import { run } from "./run.js";
import { doJobs, scheduleOf } from "./schedule.js";
import { missingArgument, writeArgument } from "./source.js";
import type { Node } from "./tree.js";

/**
 * The `toString` of an unfinished curried call, which always throws. Calling the function with no argument
 * provides the message that names the missing argument.
 */
function refuseAsText(this: Render): string {
  try {
    return this() as never;
  } catch (error) {
    throw new FormatError("argument", `an unfinished curried call is not text: ${(error as Error).message}`);
  }
}

/** Makes a curried function throw when it is used as text, where it would write its own source code. */
function unfinished(take: Render): Render {
  take.toString = refuseAsText;
  return take;
}

/** Returns `before`, followed by the text of `hole`. `count` is the curried call's `arguments.length`. */
function appendHole(before: string, hole: FlatHole, value: unknown, count: number): string {
  if (count === 0) missingArgument(hole.argument, hole.writer.name);
  try {
    return before + writeArgument(hole.writer, hole.argument, value) + hole.text;
  } catch (error) {
    throw translateTooLong(error);
  }
}

/**
 * Fast path: when each hole takes the next argument, the only state is the text written so far. As in
 * `renderFlat`, one, two and three holes each have their own functions, which the engine can inline.
 */
function curryFlat(opening: string, a: FlatHole): Render {
  const b = a.next;
  const c = b?.next;
  if (!b)
    return unfinished(function (first) {
      return appendHole(opening, a, first, arguments.length);
    });
  if (!c)
    return unfinished(function (first) {
      const text = appendHole(opening, a, first, arguments.length);
      return unfinished(function (second) {
        return appendHole(text, b, second, arguments.length);
      });
    });
  if (!c.next)
    return unfinished(function (first) {
      const text = appendHole(opening, a, first, arguments.length);
      return unfinished(function (second) {
        const longer = appendHole(text, b, second, arguments.length);
        return unfinished(function (third) {
          return appendHole(longer, c, third, arguments.length);
        });
      });
    });
  return unfinished(function (first) {
    return curryFlat(appendHole(opening, a, first, arguments.length), b);
  });
}

function holesTakeArgumentsInOrder({ first }: Flat, arity: number): boolean {
  let count = 0;
  for (let hole = first; hole; hole = hole.next) if (hole.argument !== count++) return false;
  return count === arity;
}

/** A format of one argument needs no state: its curried form just calls `render`. */
function curryOneArgument(node: Node): Render {
  const render = rendererOf(node);
  return unfinished(function (value) {
    if (arguments.length === 0) missingArgument(0, "name" in node ? node.name : undefined);
    return render(value);
  });
}

/** The arguments that a curried call has received, and the holes that they have filled. */
interface Progress {
  readonly filled: Map<Hole, unknown>;
  readonly args: unknown[];
}

function curryBySchedule(plan: Plan): Render {
  const schedule = scheduleOf(plan);
  const take = (index: number, earlier?: Progress): Render =>
    unfinished(function (value) {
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
    });
  return take(0);
}

/** Returns the function that takes the first argument. `node` must take at least one. */
export function curriedOf(node: Node): Render {
  const direct = flatOfTree(node);
  if (direct?.first && holesTakeArgumentsInOrder(direct, node.arity))
    return curryFlat(direct.opening, direct.first);
  if (node.arity === 1) return curryOneArgument(node);
  const plan = planOf(node);
  const flat = areAllValues(plan.holes) ? flatOf(plan.texts, plan.holes) : undefined;
  return flat?.first && holesTakeArgumentsInOrder(flat, node.arity)
    ? curryFlat(flat.opening, flat.first)
    : curryBySchedule(plan);
}
