import { specifierOver, writerOf } from "../core/item.js";
import type { Format } from "../core/types.js";
import { tupleBlock } from "../text/blocks.js";
import { checkFunction } from "../values/checks.js";
import { FormatError, refuse } from "../values/error.js";
import { type Item, type ItemValue, itemOf } from "./inner.js";
import { writeEach } from "./members.js";

type Values<F extends Item[]> = F extends unknown ? { readonly [K in keyof F]: ItemValue<F[K]> } : never;

/**
 * A tuple in parentheses, each item with its own format.
 *
 * @example
 * tuple(d, s).render([1, "hi"]); // => "(1, hi)"
 */
export function tuple<F extends Item[]>(...items: F): Format<string, [Values<F>]> {
  const nodes = items.map((item) => itemOf("tuple", item));
  const writers = nodes.map(writerOf);
  return specifierOver("tuple", nodes, (value) => {
    const wanted = `an array of ${writers.length}`;
    if (!Array.isArray(value)) return refuse("tuple", wanted, value);
    if (value.length !== writers.length) {
      throw new FormatError("argument", `tuple takes ${wanted}, got one of ${value.length}`);
    }
    return tupleBlock(writeEach("tuple", value, (member, index) => writers[index](member)));
  });
}

/**
 * Passes the argument through `fn` before `inner` writes it.
 *
 * @example
 * contramap((text: string) => text.length, d).render("four"); // => "4"
 */
export function contramap<T, F extends Item = undefined>(
  fn: (value: T) => ItemValue<F>,
  inner?: F,
): Format<string, [T]> {
  checkFunction("contramap", fn);
  const item = itemOf("contramap", inner);
  const write = writerOf(item);
  return specifierOver("contramap", [item], (value) => write(fn(value as T)), {
    kind: "unreadable",
    inner: item,
  });
}
