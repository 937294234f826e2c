import { checkFormat } from "./format.js";
import type { ArgsOf, Format } from "./types.js";

/**
 * Calls `f.render(...args)`. Use this in generic code, where the compiler refuses the direct call because
 * the type of `f` is a type parameter, or an indexed access such as `T[K]`.
 *
 * @example
 * const shout = <F extends AnyFormat>(f: F, ...args: ArgsOf<F>) => renderFormat(f, ...args).toUpperCase();
 * shout(fmt`${s} has ${d}`, "Ann", 3); // => "ANN HAS 3"
 */
export function renderFormat<F extends Format<unknown, never>>(
  f: F,
  ...args: ArgsOf<F>
): ReturnType<F["render"]> {
  return checkFormat("renderFormat", f).render(...args) as never;
}
