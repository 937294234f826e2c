// The one runner. In a list of steps, texts stand at the even places.
import { FormatError, within } from "./error.js";
import { flatten, type Step, unwrap } from "./flatten.js";
import type { Finish, Hole, Node, Write } from "./node.js";

export type Render = (...args: unknown[]) => unknown;

export interface Program {
  readonly render: Render;
  /** The function that takes the first argument; with none to take, the result. */
  readonly curry: () => unknown;
}

/** The texts that wait for their `Close`. A linked list, so partial applications can share it. */
type Outer = [text: string, rest: Outer] | undefined;

export function missingArgument(index: number): never {
  throw new FormatError("missing", `argument ${index + 1} is missing`);
}

export function writeArgument(write: Write, value: unknown, index: number): string {
  try {
    return write(value);
  } catch (error) {
    throw within(`argument ${index + 1}`, error);
  }
}

/**
 * Runs from step `at`, where argument `index` comes next. Without `args` it stops at each hole,
 * and gives a function that takes the argument and goes on from there.
 */
export function runSteps(
  steps: Step[],
  done: (text: string) => unknown,
  index: number,
  args?: readonly unknown[],
  at: number = 0,
  text: string = "",
  outer?: Outer,
): unknown {
  while (at < steps.length) {
    const step = steps[at++];
    if (typeof step === "string") text += step;
    else if (!step) {
      outer = [text, outer];
      text = "";
    } else if (typeof step === "function") {
      const [before, rest] = outer as NonNullable<Outer>;
      text = before + step(text);
      outer = rest;
    } else if (args) {
      text += "write" in step ? writeArgument(step.write, args[index], index) : step.writeAll(args, index);
      index += "write" in step ? 1 : step.arity;
    } else {
      const resume = (written: string, taken: number): unknown =>
        runSteps(steps, done, index + taken, args, at, text + written, outer);
      if (!("write" in step)) return step.curry((written) => resume(written, step.arity), index);
      return (...given: unknown[]) =>
        given.length ? resume(writeArgument(step.write, given[0], index), 1) : missingArgument(index);
    }
  }
  return done(text);
}

// Fast path: plain holes need no look at what kind of step comes next, and the first four no loop.
export function renderPlain(steps: readonly Step[], arity: number): (...args: unknown[]) => string {
  const [text0, , text1, , text2, , text3, , text4] = steps as string[];
  const [, write0, , write1, , write2, , write3] = steps.map((step) => (step as Hole).write);
  return (...args) => {
    if (args.length < arity) missingArgument(args.length);
    let text = text0;
    if (arity > 0) text = text + writeArgument(write0, args[0], 0) + text1;
    if (arity > 1) text = text + writeArgument(write1, args[1], 1) + text2;
    if (arity > 2) text = text + writeArgument(write2, args[2], 2) + text3;
    if (arity > 3) text = text + writeArgument(write3, args[3], 3) + text4;
    for (let at = 4; at < arity; at++) {
      text = text + writeArgument((steps[2 * at + 1] as Hole).write, args[at], at) + steps[2 * at + 2];
    }
    return text;
  };
}

// Fast path: with plain holes, all that a partial application must keep is the text so far.
function curryPlain(steps: Step[], arity: number): unknown {
  let next: ((text: string) => unknown) | undefined;
  for (let index = arity - 1; index >= 0; index--) {
    const { write } = steps[2 * index + 1] as Hole;
    const after = steps[2 * index + 2];
    const then = next;
    next =
      (before) =>
      (...given: unknown[]) => {
        if (!given.length) missingArgument(index);
        const text = before + writeArgument(write, given[0], index) + after;
        return then ? then(text) : text;
      };
  }
  return next?.(steps[0] as string);
}

export function compile(node: Node, arity: number): Program {
  const [body, finish] = unwrap(node);
  const steps = flatten(body);
  const done: Finish = finish ?? ((text) => text);
  const plain = !finish && arity > 0 && steps.every((step, at) => at % 2 === 0 || (step as Hole)?.write);
  const curried = plain && curryPlain(steps, arity);
  return {
    render:
      plain
        ? renderPlain(steps, arity)
        : (...args) => (args.length < arity ? missingArgument(args.length) : runSteps(steps, done, 0, args)),
    curry: () => curried || runSteps(steps, done, 0),
  };
}
