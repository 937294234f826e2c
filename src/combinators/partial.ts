import { checkFormat, formatOf } from "../core/format.js";
import { argumentBefore, skipArguments } from "../core/holes.js";
import type { Args, Inputs } from "../core/plan.js";
import type { ArgsOf, Format } from "../core/types.js";
import { FormatError, prefixError } from "../errors/error.js";

/** Returns inputs that supply `values` from index `at` on, and then continue with `rest`. */
function givenInputs(values: Args, at: number, rest: Inputs): Inputs {
  if (at >= values.length) return skipArguments(rest, at - values.length);
  return {
    argument: argumentBefore(rest),
    keys: [],
    isShared: false,
    given: {
      value: values[at],
      skip: (count) => givenInputs(values, at + count, rest),
      blame: (error) => prefixError(`value ${at + 1} given to partial`, error),
    },
  };
}

/**
 * Partially applies a format: supplies its first arguments, or all of them, and returns a format of the
 * rest, which can be composed further. The supplied arguments do not become literal text: a tag escapes or
 * binds them like any other argument. They are kept by reference, and are checked and written each time the
 * format runs.
 *
 * @example
 * const warning = partial(fmt`[${s}] ${s}`, "warn");
 * unlines(warning).render(["disk full"]); // => "[warn] disk full\n"
 */
export function partial<R, Given extends unknown[], Rest extends unknown[]>(
  f: Format<R, [...Given, ...Rest]>,
  ...args: Given
): Format<R, Rest>;
/**
 * Supplies all the arguments of a format. This overload is for generic code, where their number is unknown.
 */
export function partial<F extends Format<unknown, never>>(
  f: F,
  ...args: ArgsOf<F>
): Format<ReturnType<F["render"]>, []>;
export function partial(f: unknown, ...args: unknown[]): unknown {
  const { node } = checkFormat("partial", f);
  if (args.length > node.arity)
    throw new FormatError(
      "argument",
      `partial: too many arguments: the format takes ${node.arity}, got ${args.length}`,
    );
  if (args.length === 0) return formatOf(node);
  return formatOf({
    kind: "partial",
    arity: node.arity - args.length,
    size: node.size + 1,
    inner: node,
    innerInputs: (rest) => givenInputs(args, 0, rest),
  });
}
