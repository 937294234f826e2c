// Helpers for combinators that take an inner format, which defaults to `build`.

import { formatOf, nodeOf } from "../core/format.js";
import { itemNode } from "../core/item.js";
import { isWriter } from "../core/nodes.js";
import { run } from "../core/run.js";
import { blameSource } from "../core/source.js";
import type { Fill, Node, Shape, TransformNode } from "../core/tree.js";
import type { Format } from "../core/types.js";
import { checkString } from "../errors/checks.js";
import { build } from "../specifiers/build.js";

export type { Inner, InnerArgs, Item, ItemValue, NoItem } from "./inner-types.js";

export function itemOf(name: string, item: unknown = build): Node {
  return itemNode(name, item);
}

export function innerOf(name: string, inner: unknown = build): Node {
  return nodeOf(name, inner);
}

// A transform of a small writer gets a direct `write` function. Each nested transform adds a stack frame
// to that function, so larger nodes go through the runner instead.
const MAX_INLINED_SIZE = 8;

type ShapeAround = (inner: Node) => Shape;

/** Creates a node that passes the text of `inner` through `change`. */
export function changedNode(
  name: string,
  inner: Node,
  change: (text: string) => string,
  shapeAround: ShapeAround = (node) => ({ kind: "unreadable", inner: node }),
): TransformNode {
  const writeInner = isWriter(inner) && inner.size <= MAX_INLINED_SIZE ? inner.write : undefined;
  return {
    kind: "transform",
    arity: inner.arity,
    size: inner.size + 1,
    name,
    inner,
    shape: shapeAround(inner),
    fill: changedFill(name, change),
    write: writeInner && ((value) => change(writeInner(value))),
  };
}

export function changedFill(name: string, change: (text: string) => string): Fill {
  return ({ inner, source }, args, filled) => {
    const text = run(inner, args, filled);
    try {
      return change(checkString(name, text));
    } catch (error) {
      // Name the argument in the error only if all the holes inside share that one argument.
      throw source.isShared ? blameSource(source, error) : error;
    }
  };
}

/** Creates a format that takes the arguments of `inner`, and passes its text through `change`. */
export function changeText<A extends unknown[]>(
  name: string,
  inner: unknown,
  change: (text: string) => string,
  shapeAround?: ShapeAround,
): Format<string, A> {
  return formatOf(changedNode(name, innerOf(name, inner), change, shapeAround));
}
