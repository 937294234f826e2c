import { pieceOf } from "./format.js";
import type { ArgsOf, Curried, Format, Joinable } from "./types.js";

/**
 * Runs a format one argument at a time; with none needed, gives the result. A partial application
 * can be reused, and an argument is rendered when it is given.
 *
 * @example
 * format(fmt`I ${s} ${d} arguments`)("take")(2); // => "I take 2 arguments"
 */
export function format<F extends Format<unknown, never> | string>(
  f: Joinable<F>,
): Curried<ArgsOf<F>, F extends Format<infer R, never> ? R : string> {
  return pieceOf("format", f).program.curry() as never;
}
