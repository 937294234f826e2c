import { formatOf } from "../core/format.js";
import type { Hole } from "../core/model.js";
import { groupNode } from "../core/nodes.js";
import { run, textOf } from "../core/run.js";
import type { Format } from "../core/types.js";
import { writerNode } from "../core/writer.js";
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
  // A gate is open where it writes anything. That text is never shown.
  const gate = writerNode(name, (flag) => (isShown(flag) ? "open" : ""), undefined);
  const group = groupNode(
    name,
    inner,
    (hole, args, filled) =>
      textOf(hole.gate as Hole, args, filled) && checkString(name, run(hole.inner, args, filled)),
  );
  return formatOf({ ...group, arity: inner.arity + 1, gate });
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
