// A parsed literal as the inside of a format. From here on, no syntax has a case of its own.

import { type AsIs, writerNode } from "../core/make-format.js";
import type { Counted, Key, Placed, Shape, Source, Write } from "../core/model.js";
import { type Render, rendererOf } from "../core/render.js";
import { withValue } from "../core/source.js";
import { FormatError, refuse, within } from "../values/error.js";
import { ABSENT, asPropertyName, fieldLabel, lookup, missingField } from "../values/lookup.js";
import { type Parsed, type Path, type Placeholder, RECORD } from "./placeholder.js";

export type ShapeOf<Spec> = (placeholder: Placeholder<Spec>) => Shape | undefined;

/** `{a.b}` and `%(a)s`: a name that finds nothing is an error, whatever the placeholder takes. */
function pathKey(names: string[]): Key {
  return {
    names,
    reach: (use) => (holder) => {
      let value = holder;
      for (let at = 0; at < names.length; at++) {
        value = lookup(value, names[at]);
        if (value === ABSENT) throw missingField(names);
      }
      try {
        return use(value);
      } catch (error) {
        throw within(fieldLabel(names), error);
      }
    },
  };
}

// Fast path: behind a key, the runner can't take its own short cut for these values.
function withShortCut(asIs: AsIs, write: Write): Write {
  if (asIs === "nothing") return write;
  const [strings, integers] = [asIs !== "integers", asIs !== "strings"];
  return (value) => {
    if (typeof value === "string") return strings ? value : write(value);
    return integers && Number.isSafeInteger(value) ? `${value}` : write(value);
  };
}

function countedNode({ name, counts, write }: Placeholder, shape: Shape | undefined): Counted {
  const writeCounted: Counted["write"] = (sources, args) => {
    const sizes = counts.map(({ check }, at) => withValue(sources[at], args, name, check));
    return withValue(sources[counts.length], args, name, (value) => write(value, sizes));
  };
  return { kind: "counted", arity: counts.length + 1, size: 1, name, shape, write: writeCounted };
}

export function toNode<Spec>(
  { items, arity }: Parsed<Spec>,
  shapeOf?: ShapeOf<Spec>,
  keyOf: (names: string[]) => Key = pathKey,
): Placed {
  const sourceOf = ({ path: [index, ...names] }: { path: Path }): Source => ({
    argument: index === RECORD ? arity - 1 : index,
    keys: names.length > 0 ? [keyOf(names.map(asPropertyName))] : [],
  });
  const holeOf = (placeholder: Placeholder<Spec>): Placed["items"][number] => {
    const { name, counts, write, asIs } = placeholder;
    const shape = shapeOf?.(placeholder);
    const node =
      counts.length > 0
        ? countedNode(placeholder, shape)
        : writerNode(name, withShortCut(asIs, write), shape, asIs);
    return { node, sources: [...counts, placeholder].map(sourceOf) };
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
