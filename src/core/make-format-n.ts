import { checkCount, checkFunction } from "../errors/checks.js";
import { prefixError } from "../errors/error.js";
import { formatOf } from "./format.js";
import { checkedRender } from "./make-format.js";
import { groupNode, sequenceOf } from "./nodes.js";
import { valuesOf, withValue } from "./source.js";
import type { Fill } from "./tree.js";
import type { Format, Hint } from "./types.js";

const NAME = "makeFormatN";

/**
 * The default for the parameters of `render`. If one of those has no type, such as `step = 1`, the compiler
 * first checks the arity against this default, and any number must pass that check.
 */
type NotYetInferred = unknown[] & { notYetInferred: true };

/** The number of parameters in `A`, counting optional ones. */
export type Arity<A extends unknown[], Count = Required<A>["length"]> = [A] extends [NotYetInferred]
  ? number
  : 0 extends Count
    ? Hint<"the function needs at least one parameter, and no rest parameter">
    : Count | Hint<"the arity must be the number of the function's parameters">;

/**
 * Makes a specifier of several arguments from a function. `arity` is the number of the function's
 * parameters. The option `name` is shown in errors.
 *
 * @example
 * const ratio = makeFormatN(2, (done: number, total: number) => `${done}/${total}`);
 * fmt`${s}: ${ratio}`.render("tests", 3, 4); // => "tests: 3/4"
 */
export function makeFormatN<A extends unknown[] = NotYetInferred>(
  arity: Arity<A>,
  render: (...args: A) => string,
  options: { name?: string | undefined } = {},
): Format<string, Required<A>> {
  const count = checkCount(NAME, "arity", arity, 1);
  checkFunction(NAME, render);
  const { name, write } = checkedRender(NAME, (values: unknown[]) => render(...(values as A)), options);
  const fill: Fill = ({ source }, args) => {
    // If all the arguments come from one source, an error can name that argument and its keys.
    if (count === 1 || source.isShared)
      return withValue(source, args, name, (value) => write(new Array(count).fill(value)));
    const values = valuesOf(source, count, args, name);
    try {
      return write(values);
    } catch (error) {
      // If `render` ran another format, the error's argument number is that format's, so drop it.
      throw prefixError("", error);
    }
  };
  return formatOf({ ...groupNode("multiValue", name, sequenceOf([]), fill), arity: count });
}
