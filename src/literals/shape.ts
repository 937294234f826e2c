// How a parsed literal describes itself, for reading back.
import type { Hole } from "../core/node.js";
import type { PadShape, Shape } from "../core/shape.js";
import { type Parsed, type Placeholder, placeholdersOf } from "./placeholder.js";
import { indexOf } from "./render.js";

export type ShapeOf<Spec> = (placeholder: Placeholder<Spec>) => Shape | undefined;

/** `shape`, inside the padding of a placeholder that has a width. */
export function paddedShape(
  { name, write }: Placeholder,
  shape: Shape,
  { width, align, fill }: Pick<PadShape, "width" | "align" | "fill">,
): Shape {
  return width ? { kind: "pad", width, align, fill, inner: { name, write, shape, bare: 0 } } : shape;
}

const COUNTED: Shape = { kind: "unreadable", reason: "the text does not show its width or precision" };
const UNLIKE: Shape = {
  kind: "unreadable",
  reason: "the text leaves out or changes a value of the literal it is like",
};

export function holeOf<Spec>(placeholder: Placeholder<Spec>, shapeOf: ShapeOf<Spec>): Hole {
  const { name, write, counts, bare } = placeholder;
  return { name, write, shape: counts.length > 0 ? COUNTED : shapeOf(placeholder), bare };
}

/** Each path, with the kind of value that is read for it. */
function readings<Spec>(parsed: Parsed<Spec>, shapeOf: ShapeOf<Spec>): string[] {
  return placeholdersOf(parsed).map((placeholder) => {
    const { shape } = holeOf(placeholder, shapeOf);
    const inner = shape?.kind === "pad" ? (shape.inner as Hole).shape : shape;
    return JSON.stringify([placeholder.path, inner?.kind, inner?.kind === "float" && inner.exact]);
  });
}

export function placedShape<Spec>(parsed: Parsed<Spec>, shapeOf: ShapeOf<Spec>): Shape {
  const { items, arity, like } = parsed;
  const read = new Set(like && readings(parsed, shapeOf));
  // What is read back has the literal's type.
  if (like && !readings(like, shapeOf).every((reading) => read.has(reading))) return UNLIKE;
  const placed = items.map((item) =>
    typeof item === "string"
      ? item
      : { part: holeOf(item, shapeOf), path: [indexOf(item.path, arity), ...item.path.slice(1)] },
  );
  return { kind: "placed", items: placed };
}
