// How a parsed literal describes itself, for reading back.

import type { PadShape } from "../core/shape.js";
import type { Node, Shape } from "../core/tree.js";
import { valueNode } from "../core/value.js";
import { type Parsed, type Placeholder, placeholdersOf } from "./placeholder.js";
import type { ShapeOf } from "./to-node.js";

/** `shape`, inside the padding of a placeholder that has a width. */
export function paddedShape(
  { name, write }: Placeholder,
  shape: Shape,
  { width, align, fill }: Pick<PadShape<Node>, "width" | "align" | "fill">,
): Shape {
  return width ? { kind: "pad", width, align, fill, inner: valueNode(name, write, shape) } : shape;
}

/** Each path, with the kind of value that is read for it. */
function scannedValues<Spec>(parsed: Parsed<Spec>, shapeOf: ShapeOf<Spec>): string[] {
  return placeholdersOf(parsed).map((placeholder) => {
    const shape = placeholder.counts.length > 0 ? undefined : shapeOf(placeholder);
    const inner = shape?.kind === "pad" && shape.inner.kind === "value" ? shape.inner.shape : shape;
    return JSON.stringify([placeholder.path, inner?.kind, inner?.kind === "float" && inner.exact]);
  });
}

/** `shapeOf`, unless the text was loaded in place of a literal whose values it would not give back. */
export function shapesIn<Spec>(parsed: Parsed<Spec>, shapeOf: ShapeOf<Spec>): ShapeOf<Spec> {
  if (!parsed.like) return shapeOf;
  const read = new Set(scannedValues(parsed, shapeOf));
  if (scannedValues(parsed.like, shapeOf).every((reading) => read.has(reading))) return shapeOf;
  return (placeholder) => ({
    kind: "unreadable",
    reason: "the text leaves out or changes a value of the literal it is like",
    inner: valueNode(placeholder.name, placeholder.write, shapeOf(placeholder)),
  });
}
