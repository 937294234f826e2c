// Helpers for the shapes of placeholders, which tell `scan` how to read their text back.

import type { PadShape } from "../core/shape.js";
import type { Node, Shape } from "../core/tree.js";
import { valueNode } from "../core/value.js";
import { type Parsed, type Placeholder, placeholdersOf } from "./placeholder.js";
import type { ShapeOf } from "./to-node.js";

/** Wraps `shape` in a padding shape if the placeholder has a width. */
export function paddedShape(
  { name, write }: Placeholder,
  shape: Shape,
  { width, align, fill }: Pick<PadShape<Node>, "width" | "align" | "fill">,
): Shape {
  return width ? { kind: "pad", width, align, fill, inner: valueNode(name, write, shape) } : shape;
}

/** One comparable string for each placeholder: its path, and the kind of value that `scan` reads for it. */
function scannedValues<Spec>(parsed: Parsed<Spec>, shapeOf: ShapeOf<Spec>): string[] {
  return placeholdersOf(parsed).map((placeholder) => {
    const shape = placeholder.counts.length > 0 ? undefined : shapeOf(placeholder);
    const inner = shape?.kind === "pad" && shape.inner.kind === "value" ? shape.inner.shape : shape;
    return JSON.stringify([placeholder.path, inner?.kind, inner?.kind === "float" && inner.exact]);
  });
}

/**
 * Returns `shapeOf`, except for a text loaded with `like` that omits a value of the literal or reads it
 * back as another kind. `scan` could not return the literal's argument types for such a text, so every
 * placeholder is marked unreadable.
 */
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
