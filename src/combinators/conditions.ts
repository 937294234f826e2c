import { refuse } from "../core/error.js";
import { flatten, type Step } from "../core/flatten.js";
import { formatOf } from "../core/format.js";
import type { Block } from "../core/node.js";
import { missingArgument, runSteps } from "../core/run.js";
import type { Format } from "../core/types.js";
import { type Inner, type InnerArgs, innerOf } from "./inner.js";

function conditional<A extends unknown[]>(
  name: string,
  shownWhen: boolean,
  inner: unknown,
): Format<string, A> {
  const { node, arity } = innerOf(name, inner);
  const shown = flatten(node);
  // Takes as many arguments as `inner`, and looks at none.
  const hidden = Array(arity).fill({ name, write: () => "", bare: 0 });
  const choose = (flag: unknown, index: number): Step[] => {
    if (typeof flag !== "boolean") refuse(`argument ${index + 1}: ${name}`, "a boolean", flag);
    return flag === shownWhen ? shown : hidden;
  };
  const block: Block = {
    name,
    arity: arity + 1,
    writeAll: (args, first) => runSteps(choose(args[first], first), String, first + 1, args) as string,
    curry:
      (done, first) =>
      (...given: unknown[]) =>
        given.length ? runSteps(choose(given[0], first), done, first + 1) : missingArgument(first, name),
  };
  return formatOf(block, block.arity);
}

/**
 * Takes a boolean, then the arguments of `inner`. Writes `inner` if the boolean is true.
 *
 * @example
 * const note = when(fmt` (${d} new)`);
 * [note.render(true, 3), note.render(false, 3)]; // => [" (3 new)", ""]
 */
export function when<F extends Inner = undefined>(inner?: F): Format<string, [boolean, ...InnerArgs<F>]> {
  return conditional("when", true, inner);
}

/**
 * Takes a boolean, then the arguments of `inner`. Writes `inner` if the boolean is false.
 *
 * @example
 * fmt`saved${unless("?")}`.render(false); // => "saved?"
 */
export function unless<F extends Inner = undefined>(inner?: F): Format<string, [boolean, ...InnerArgs<F>]> {
  return conditional("unless", false, inner);
}
