// A plan as a chain of functions of one argument. Each can be called again, and writes its
// argument when it gets it.
import { asOurs } from "../errors/error.js";
import type { Hole, Node, Plan, ValueHole } from "./model.js";
import { planOf } from "./plan.js";
import type { Render } from "./render.js";
import { run, writeArgument } from "./run.js";
import { doJobs, scheduleOf } from "./schedule.js";
import { missingArgument } from "./source.js";

/** A hole, the text after it, and the holes after that. */
interface Turn {
  readonly hole: ValueHole;
  readonly text: string;
  readonly next: Turn | undefined;
}

// Fast path: where each hole takes the next argument, all there is to keep is the text so far.
function takeInTurn(turn: Turn, before: string): Render {
  return (...given) => {
    const { hole, next } = turn;
    if (given.length === 0) missingArgument(hole.source.argument, hole.node.name);
    try {
      const text = before + writeArgument(hole, given[0]) + turn.text;
      return next ? takeInTurn(next, text) : text;
    } catch (error) {
      throw asOurs(error);
    }
  };
}

/** The arguments so far, and what has been made of them. */
interface Given {
  readonly filled: Map<Hole, unknown>;
  readonly args: unknown[];
}

function takeBySchedule(plan: Plan): Render {
  const schedule = scheduleOf(plan);
  const take =
    (index: number, earlier?: Given): Render =>
    (...values) => {
      if (values.length === 0) missingArgument(index);
      // What was given so far is extended in place, so one pass is linear. If it has grown past this
      // step, this partial application is being used again, and takes a copy of its own.
      const given: Given =
        earlier?.args.length === index
          ? earlier
          : {
              args: earlier?.args.slice(0, index) ?? [],
              filled: new Map(earlier?.filled),
            };
      given.args.push(values[0]);
      try {
        doJobs(schedule[index], given.args, given.filled);
        return index + 1 < schedule.length ? take(index + 1, given) : run(plan, given.args, given.filled);
      } catch (error) {
        throw asOurs(error);
      }
    };
  return take(0);
}

/** The function that takes the first argument of a node that has some. */
export function curriedOf(node: Node): Render {
  const plan = planOf(node);
  const { texts, holes } = plan;
  const isInTurn = holes.every(
    (hole, index): hole is ValueHole => hole.kind === "value" && hole.source.argument === index,
  );
  if (!isInTurn || holes.length !== node.arity) return takeBySchedule(plan);
  // From the last hole back, as each turn points to the next.
  const first = holes.reduceRight<Turn | undefined>(
    (next, hole, at) => ({ hole, text: texts[at + 1], next }),
    undefined,
  );
  return takeInTurn(first as Turn, texts[0]);
}
