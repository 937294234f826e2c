import { structureNode } from "../core/children.js";
import { formatOf } from "../core/format.js";
import { itemNode } from "../core/item.js";
import type { Format } from "../core/types.js";
import { checkFunction } from "../errors/checks.js";
import { callUserFunction } from "../errors/error.js";
import { once } from "../text/once.js";

/**
 * Defers to the one-argument format that `get` returns, so that a format can refer to itself. `get` is
 * called once, on first use. Annotate the type of a recursive format, because the compiler cannot
 * infer it.
 *
 * @example
 * type Tree = { name: string; kids: Tree[] };
 * const tree: Format<string, [Tree]> = same`${field("name", s)}(${field("kids", unwords(lazy(() => tree)))})`;
 * tree.render({ name: "a", kids: [{ name: "b", kids: [] }] }); // => "a(b())"
 */
export function lazy<T>(get: () => Format<string, [T]>): Format<string, [value: T]> {
  checkFunction("lazy", get);
  // `once` does not cache `null` or `undefined`. The array ensures that `get` runs once even if it
  // returns those.
  const boxedResult = once(() => [callUserFunction(() => get(), undefined)]);
  const open = once(() => itemNode("lazy", boxedResult()[0]));
  return formatOf(structureNode("lazy", { kind: "lazy", open }));
}
