import { formatOf } from "../core/format.js";
import { groupNode } from "../core/nodes.js";
import type { Hole } from "../core/plan.js";
import { fill, run } from "../core/run.js";
import type { Fill } from "../core/tree.js";
import type { Format } from "../core/types.js";
import { valueNode } from "../core/value.js";
import { checkString } from "../errors/checks.js";
import { refuse } from "../errors/error.js";
import { type Inner, type InnerArgs, innerOf } from "./inner.js";

function conditional<A extends unknown[]>(
  name: string,
  shownWhen: boolean,
  given: unknown,
): Format<string, A> {
  const inner = innerOf(name, given);
  const isShown = (flag: unknown): boolean =>
    typeof flag === "boolean" ? flag === shownWhen : refuse(name, "a boolean", flag);
  // The condition node writes a non-empty text when `inner` should be shown. That text never reaches the
  // output.
  const condition = valueNode(name, (flag) => (isShown(flag) ? "holds" : ""));
  const fillGroup: Fill = (hole, args, filled) =>
    fill(hole.condition as Hole, args, filled) && checkString(name, run(hole.inner, args, filled));
  return formatOf({ ...groupNode("when", name, inner, fillGroup), arity: inner.arity + 1, condition });
}

/**
 * Takes a boolean, followed by the arguments of `inner`. Writes `inner` if the boolean is true, and
 * nothing otherwise.
 *
 * @example
 * const note = when(fmt` (${d} new)`);
 * [note.render(true, 3), note.render(false, 3)]; // => [" (3 new)", ""]
 */
export function when<F extends Inner = undefined>(
  inner?: F,
): Format<string, [condition: boolean, ...InnerArgs<F>]> {
  return conditional("when", true, inner);
}

/**
 * Takes a boolean, followed by the arguments of `inner`. Writes `inner` if the boolean is false, and
 * nothing otherwise.
 *
 * @example
 * fmt`saved${unless("?")}`.render(false); // => "saved?"
 */
export function unless<F extends Inner = undefined>(
  inner?: F,
): Format<string, [condition: boolean, ...InnerArgs<F>]> {
  return conditional("unless", false, inner);
}
