// A parsed literal as the inside of a format. From here on, no syntax has a case of its own.

import { writerNode } from "../core/make-format.js";
import type { CountedHole, Key, Placed, Shape, Source, ValueHole } from "../core/model.js";
import { type Render, rendererOf } from "../core/render.js";
import { FormatError, refuse } from "../values/error.js";
import { asPropertyName } from "../values/lookup.js";
import { type Parsed, type Path, type Placeholder, RECORD } from "./placeholder.js";

export type ShapeOf<Spec> = (placeholder: Placeholder<Spec>) => Shape | undefined;

export function toNode<Spec>(
  { items, arity }: Parsed<Spec>,
  shapeOf?: ShapeOf<Spec>,
  kind: Key["kind"] = "path",
): Placed {
  const sourceOf = ([index, ...names]: Path): Source => ({
    argument: index === RECORD ? arity - 1 : index,
    keys: names.map((name) => ({ kind, name: asPropertyName(name) })),
  });
  const holeOf = (placeholder: Placeholder<Spec>): ValueHole | CountedHole => {
    const { name, path, write, asIs } = placeholder;
    const [source, shape] = [sourceOf(path), shapeOf?.(placeholder)];
    if (placeholder.counts.length === 0)
      return { kind: "value", source, node: writerNode(name, write, shape, asIs) };
    const counts = placeholder.counts.map(({ path, check }) => ({ source: sourceOf(path), check }));
    return { kind: "counted", source, counts, node: { name, shape }, write };
  };
  const placed = items.map((item) => (typeof item === "string" ? item : holeOf(item)));
  return { kind: "placed", arity, size: items.length, items: placed };
}

/** What `sprintf` and its like keep of a literal. They need no shapes, as they don't read back. */
export interface Prepared {
  readonly arity: number;
  readonly render: Render<string>;
}

export function prepare(parsed: Parsed): Prepared {
  return { arity: parsed.arity, render: rendererOf(toNode(parsed)) as Render<string> };
}

/** For the `v` forms, where no compiler has counted the arguments. */
export function renderExactly(name: string, { arity, render }: Prepared, args: readonly unknown[]): string {
  if (!Array.isArray(args)) refuse(name, "an array of arguments", args);
  if (args.length > arity) {
    throw new FormatError(
      "argument",
      `${name}: too many arguments: the text takes ${arity}, got ${args.length}`,
    );
  }
  return render(...args);
}
