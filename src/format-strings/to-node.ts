// A parsed literal as the inside of a format. From here on, no syntax has a case of its own.

import { ABSENT, fieldLabel, lookup, missingField } from "../arguments/lookup.js";
import type { CountedHole, Hole, Inputs, Key, ParsedNode, Shape, Source } from "../core/model.js";
import { after, under, valueHole } from "../core/plan.js";
import { withValue } from "../core/source.js";
import { isAsIs, NEVER_AS_IS, valueNode } from "../core/value.js";
import { within } from "../errors/error.js";
import { ownCopy } from "../text/cache.js";
import { type Parsed, type Path, type Placeholder, RECORD } from "./placeholder.js";

export type ShapeOf<Spec> = (placeholder: Placeholder<Spec>) => Shape | undefined;

/** `{a.b}` and `%(a)s`: a name that finds nothing is an error, whatever the placeholder takes. */
export function pathKey(names: string[]): Key {
  const [first] = names;
  return {
    names,
    reach:
      (use, asIs = NEVER_AS_IS) =>
      (holder) => {
        let value = lookup(holder, first);
        for (let at = 1; at < names.length && value !== ABSENT; at++) value = lookup(value, names[at]);
        if (isAsIs(asIs, value)) return `${value}` as never;
        if (value === ABSENT) throw missingField(names);
        try {
          return use(value);
        } catch (error) {
          throw within(fieldLabel(names), error);
        }
      },
  };
}

/** `sources` has one for each count, and then one for the value. */
function countedHole(
  { name, counts, write }: Placeholder,
  shape: Shape | undefined,
  sources: Source[],
): CountedHole {
  const source = sources[counts.length];
  return {
    kind: "counted",
    source,
    node: { name, shape },
    lastArgument: Math.max(...sources.map(({ argument }) => argument)),
    write(args) {
      const sizes = counts.map(({ check }, at) => withValue(sources[at], args, name, check));
      return withValue(source, args, name, (value) => write(value, sizes));
    },
  };
}

export function toNode<Spec>(
  { items, arity, like }: Parsed<Spec>,
  shapeOf?: ShapeOf<Spec>,
  keyOf: (names: string[]) => Key = pathKey,
): ParsedNode {
  const sourceOf = ([index, ...names]: Path, inputs: Inputs): Source =>
    under(
      after(inputs, index === RECORD ? arity - 1 : index),
      names.length > 0 ? [keyOf(names.map(ownCopy))] : [],
    );
  const holeOf = (placeholder: Placeholder<Spec>, inputs: Inputs): Hole => {
    const { name, counts, write, asIs, binds } = placeholder;
    const shape = shapeOf?.(placeholder);
    if (counts.length > 0)
      return countedHole(
        placeholder,
        shape,
        [...counts, placeholder].map(({ path }) => sourceOf(path, inputs)),
      );
    return valueHole(valueNode(name, write, shape, { ...asIs, binds }), sourceOf(placeholder.path, inputs));
  };
  const itemsAt: ParsedNode["itemsAt"] = (inputs) =>
    items.map((item) => (typeof item === "string" ? item : holeOf(item, inputs)));
  return { kind: "parsed", origin: like ? "loaded" : "template", arity, size: items.length, itemsAt };
}
