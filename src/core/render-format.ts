import { checkFormat } from "./format.js";
import type { ArgsOf, Format } from "./types.js";

/**
 * `f.render(...args)`, for generic code. The compiler refuses that call where the type of `f` is a type
 * parameter, or is looked up by one.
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
