import { structureNode } from "../core/children.js";
import { formatOf } from "../core/format.js";
import { itemNode } from "../core/item.js";
import type { Format } from "../core/types.js";
import { checkFunction } from "../errors/checks.js";
import { callUserFunction } from "../errors/error.js";
import { once } from "../text/once.js";

/**
 * Stands for the format of one argument that `get` gives. `get` is called once, on first use, so a
 * format can hold itself. Give that format a type, as the compiler can't infer one from itself.
 *
 * @example
 * type Tree = { name: string; kids: Tree[] };
 * const tree: Format<string, [Tree]> = same`${field("name", s)}(${field("kids", unwords(lazy(() => tree)))})`;
 * tree.render({ name: "a", kids: [{ name: "b", kids: [] }] }); // => "a(b())"
 */
export function lazy<T>(get: () => Format<string, [T]>): Format<string, [T]> {
  checkFunction("lazy", get);
  // In a box, so that even a wrong result is asked for only once.
  const boxedResult = once(() => [callUserFunction(() => get(), undefined)]);
  const open = once(() => itemNode("lazy", boxedResult()[0]));
  return formatOf(structureNode("lazy", { kind: "lazy", open }));
}
