import { checkItems, writeEach } from "../arguments/members.js";
import { structureNode } from "../core/children.js";
import { checkFormat, formatOf } from "../core/format.js";
import { compositeFormat, writerOf } from "../core/item.js";
import { sequenceOf, textNode } from "../core/nodes.js";
import type { Write } from "../core/tree.js";
import type { AnyFormat, ArgsOf, Format } from "../core/types.js";
import { tupleBlock } from "../text/blocks.js";
import { type Item, type ItemValue, itemOf } from "./inner.js";

type Values<F extends Item[]> = F extends unknown ? { readonly [K in keyof F]: ItemValue<F[K]> } : never;

/**
 * Writes a tuple in parentheses, using one format for each position.
 *
 * @example
 * tuple(d, s).render([1, "hi"]); // => "(1, hi)"
 */
export function tuple<F extends Item[]>(...items: F): Format<string, [values: Values<F>]> {
  const nodes = items.map((item) => itemOf("tuple", item));
  const writers = nodes.map(writerOf);
  const write: Write = (value) =>
    tupleBlock(
      writeEach("tuple", checkItems("tuple", value, nodes.length), (member, at) => writers[at](member)),
    );
  const [open, comma, close] = ["(", ", ", ")"].map((text) => textNode(text, "template"));
  const inLine = sequenceOf([open, ...nodes.flatMap((node, at) => (at > 0 ? [comma, node] : [node])), close]);
  return compositeFormat("tuple", nodes, write, { kind: "tuple", inner: inLine });
}

/**
 * Converts `f` to a format of one argument: an array of the arguments of `f`.
 *
 * @example
 * unlines(tupled(fmt`${s}=${d}`)).render(Object.entries({ a: 1, b: 2 })); // => "a=1\nb=2\n"
 */
export function tupled<F extends AnyFormat>(f: F): Format<string, [values: Readonly<ArgsOf<F>>]> {
  return formatOf(structureNode("tupled", { kind: "tupled", inner: checkFormat("tupled", f).node }));
}
