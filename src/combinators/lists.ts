import { checkIterable, writeEach } from "../arguments/members.js";
import { structureNode } from "../core/children.js";
import { formatOf } from "../core/format.js";
import { compositeFormat, writerOf } from "../core/item.js";
import type { ArrayOrIterable } from "../core/parameter-types.js";
import { reused } from "../core/reuse.js";
import type { BracketedShape } from "../core/shape.js";
import type { Write } from "../core/tree.js";
import type { Format } from "../core/types.js";
import { checkString } from "../errors/checks.js";
import { bulletList, inlineList, jsonStyleList } from "../text/blocks.js";
import { type Item, type ItemValue, itemOf } from "./inner.js";

export function listOf<T>(
  name: string,
  item: unknown,
  layOut: (items: string[]) => string,
  marks?: Omit<BracketedShape<never>, "kind" | "inner">,
): Format<string, [T]> {
  const node = itemOf(name, item);
  const write = writerOf(node);
  const writeAll: Write = (value) => layOut(writeEach(name, checkIterable(name, value), write));
  return compositeFormat(name, [node], writeAll, marks && { kind: "bracketed", ...marks, inner: node });
}

/** Creates a list format with `separator` between the items, or after each item if `isTerminated`. */
const separated = /* @__PURE__ */ reused(
  (item: unknown, name: string, separator: string, isTerminated: boolean) =>
    formatOf(structureNode(name, { kind: "list", separator, isTerminated, inner: itemOf(name, item) })),
);

const bracketed = /* @__PURE__ */ reused((item: unknown) =>
  listOf("list", item, inlineList, { open: "[", separator: ", ", close: "]" }),
);

/**
 * Writes an iterable in square brackets, with commas between the items. `item` formats each item.
 *
 * @example
 * list(hex).render([1234, 5678]); // => "[4d2, 162e]"
 */
export function list<F extends Item = undefined>(
  item?: F,
): Format<string, [items: ArrayOrIterable<ItemValue<F>>]> {
  return bracketed(item);
}

/**
 * Writes an iterable in square brackets, one item per line, with leading commas. This is only a
 * layout: use `json` for valid JSON.
 *
 * @example
 * jsonList(d).render([1, 2]); // => "[\n  1\n, 2\n]\n"
 */
export function jsonList<F extends Item = undefined>(
  item?: F,
): Format<string, [items: ArrayOrIterable<ItemValue<F>>]> {
  return listOf("jsonList", item, jsonStyleList);
}

/**
 * Writes an iterable as a bulleted list. Each item starts a new line with `bullet` (by default `-`), and
 * its later lines are indented. An empty iterable is written as `[]`.
 *
 * @example
 * blockList(s).render(["a", "b\nc"]); // => "- a\n- b\n  c\n"
 */
export function blockList<F extends Item = undefined>(
  item?: F,
  bullet: string = "-",
): Format<string, [items: ArrayOrIterable<ItemValue<F>>]> {
  checkString("blockList", bullet, "a string as its bullet");
  return listOf("blockList", item, (items) => bulletList(items, bullet));
}

/**
 * Writes the items of an iterable, separated by spaces. `item` formats each item.
 *
 * @example
 * unwords().render(["hello", "world"]); // => "hello world"
 */
export function unwords<F extends Item = undefined>(
  item?: F,
): Format<string, [items: ArrayOrIterable<ItemValue<F>>]> {
  return separated(item, "unwords", " ", false);
}

/**
 * Writes the items of an iterable, each followed by a line break. `item` formats each item.
 *
 * @example
 * unlines().render(["hello", "world"]); // => "hello\nworld\n"
 */
export function unlines<F extends Item = undefined>(
  item?: F,
): Format<string, [items: ArrayOrIterable<ItemValue<F>>]> {
  return separated(item, "unlines", "\n", true);
}

/**
 * Writes the items of an iterable, with `separator` between them. `item` formats each item.
 *
 * @example
 * joined("/", d).render([1, 2]); // => "1/2"
 */
export function joined<F extends Item = undefined>(
  separator: string,
  item?: F,
): Format<string, [items: ArrayOrIterable<ItemValue<F>>]> {
  checkString("joined", separator, "a string as its separator");
  return separated(item, "joined", separator, false);
}
