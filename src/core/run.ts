// The one runner. In a list of steps, texts stand at the even places.
import { FormatError, within } from "./error.js";
import { flatten, type Step, unwrap } from "./flatten.js";
import type { Finish, Hole, Node, SAFE_INTEGERS, STRINGS } from "./node.js";

export type Render<R = unknown> = (...args: unknown[]) => R;

export interface Program {
  readonly render: Render;
  /** The function that takes the first argument; with none to take, the result. */
  readonly curry: () => unknown;
}

/** The texts that wait for their `Close`. A linked list, so partial applications can share it. */
type Outer = [text: string, rest: Outer] | undefined;

export function missingArgument(index: number, name: string): never {
  throw new FormatError("missing", `argument ${index + 1} is missing for ${name}`);
}

export function writeArgument(hole: Hole, value: unknown, index: number): string {
  // Fast path: the commonest values need no call, which is slow where it has many targets.
  // The flags are spelt out, as an imported constant is loaded anew each time.
  if (typeof value === "string") {
    if (hole.bare & (1 satisfies typeof STRINGS)) return value;
  } else if (hole.bare & (2 satisfies typeof SAFE_INTEGERS) && Number.isSafeInteger(value)) return `${value}`;
  try {
    return hole.write(value);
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
      const first = index;
      index += "write" in step ? 1 : step.arity;
      if (index > args.length) missingArgument(args.length, step.name);
      text += "write" in step ? writeArgument(step, args[first], first) : step.writeAll(args, first);
    } else {
      const resume = (written: string, taken: number): unknown =>
        runSteps(steps, done, index + taken, args, at, text + written, outer);
      if (!("write" in step)) return step.curry((written) => resume(written, step.arity), index);
      return (...given: unknown[]) =>
        given.length ? resume(writeArgument(step, given[0], index), 1) : missingArgument(index, step.name);
    }
  }
  return done(text);
}

/** Texts and holes by turns. Each is the one or the other, by its place. */
type Plain = readonly (string & Hole)[];

// Fast path: plain holes need no look at what kind of step comes next.
function writePlain(parts: Plain, arity: number, args: readonly unknown[]): string {
  let text: string = parts[0];
  for (let at = 0; at < arity; at++) {
    const hole = parts[2 * at + 1];
    if (at >= args.length) missingArgument(at, hole.name);
    text = text + writeArgument(hole, args[at], at) + parts[2 * at + 2];
  }
  return text;
}

// Fast path: a few holes need no loop, so an engine can inline each where the format is used.
export function renderPlain(steps: readonly Step[], arity: number): Render<string> {
  if (!arity || arity > 3) return (...args) => writePlain(steps as Plain, arity, args);
  const [text0, hole0, text1, hole1, text2, hole2, text3] = steps as Plain;
  return (...args) => {
    if (args.length < arity) return writePlain(steps as Plain, arity, args);
    let text = text0 + writeArgument(hole0, args[0], 0) + text1;
    if (arity > 1) text = text + writeArgument(hole1, args[1], 1) + text2;
    if (arity > 2) text = text + writeArgument(hole2, args[2], 2) + text3;
    return text;
  };
}

// Fast path: with plain holes, all that a partial application must keep is the text so far.
function curryPlain(steps: Step[], arity: number): unknown {
  let next: ((text: string) => unknown) | undefined;
  for (let index = arity - 1; index >= 0; index--) {
    const hole = steps[2 * index + 1] as Hole;
    const after = steps[2 * index + 2];
    const then = next;
    next = (before) =>
      function (value: unknown) {
        // biome-ignore lint/complexity/noArguments: it tells a missing value from undefined, without an array
        if (!arguments.length) missingArgument(index, hole.name);
        const text = before + writeArgument(hole, value, index) + after;
        return then ? then(text) : text;
      };
  }
  return next?.(steps[0] as string);
}

export function compile(node: Node, arity: number): Program {
  const [body, finish] = unwrap(node);
  const steps = flatten(body);
  const done: Finish = finish ?? ((text) => text);
  const plain = !finish && steps.every((step, at) => at % 2 === 0 || (step as Hole)?.write);
  const curried = plain && curryPlain(steps, arity);
  return {
    render: plain ? renderPlain(steps, arity) : (...args) => runSteps(steps, done, 0, args),
    curry: () => curried || runSteps(steps, done, 0),
  };
}
