// A format as the scanner sees it: texts, fields and padded boxes, and where each value belongs.

import type { Hole, Node, Plan, Shape, Source, Write } from "../core/model.js";
import { planOf } from "../core/plan.js";
import { FormatError } from "../values/error.js";
import { MAX_DEPTH, overLimit } from "../values/limits.js";
import type { PadShape } from "../values/shape.js";

/** The index of an argument, and keys into it. */
export type Path = readonly PropertyKey[];

export interface Field {
  readonly name: string;
  readonly shape: Exclude<Shape, { kind: "pad" | "unreadable" }>;
  readonly write: Write;
  readonly path: Path;
  /** Its place among all the fields. */
  readonly slot: number;
}

export interface Box {
  readonly name: string;
  readonly shape: PadShape<Node>;
  readonly parts: readonly Part[];
}

export type Part = string | Field | Box;

export function unreadable(name: string, reason: string): never {
  throw new FormatError("unreadable", `${name} can't be read back: ${reason}`);
}

export function partsOf(root: Node): { parts: Part[]; fields: Field[] } {
  const fields: Field[] = [];

  function partsIn({ texts, holes }: Plan, pathOf: (source: Source) => Path, depth: number): Part[] {
    if (depth > MAX_DEPTH) overLimit("the depth of a format that is read back", MAX_DEPTH);
    const parts = holes.flatMap((hole, at) => [partOf(hole, pathOf, depth + 1), texts[at + 1]]);
    return [texts[0], ...parts].filter((part) => part !== "");
  }

  function partOf(hole: Hole, pathOf: (source: Source) => Path, depth: number): Part {
    if (hole.kind === "variable") return hole.text;
    const { name, shape } = hole.node;
    if (hole.kind === "counted") unreadable(name, "the text does not show its width or precision");
    if (!shape) unreadable(name, name === "makeFormat" ? "it was given no read function" : "it only writes");
    if (shape.kind === "unreadable") unreadable(name, shape.reason ?? "it only writes");
    if (
      shape.kind !== "pad" &&
      ("inner" in shape || shape.kind === "variant" || shape.kind === "localNumber" || shape.kind === "span")
    )
      unreadable(name, "it only writes");
    const path = pathOf(hole.source);
    if (hole.kind === "group")
      return { name, shape: shape as Box["shape"], parts: partsIn(hole.inner, pathOf, depth) };
    if (shape.kind === "pad") return { name, shape, parts: partsIn(planOf(shape.inner), () => path, depth) };
    const field = { name, shape, write: hole.node.write, path, slot: fields.length };
    fields.push(field);
    return field;
  }

  return {
    parts: partsIn(
      planOf(root),
      ({ argument, keys }) => [argument, ...keys.flatMap(({ names }) => names)],
      0,
    ),
    fields,
  };
}
