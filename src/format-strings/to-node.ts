// Converts a parsed format string into a format's node. From here on, all syntaxes are handled alike.

import { ABSENT, fieldLabel, lookup, missingField } from "../arguments/lookup.js";
import { valueHole } from "../core/holes.js";
import type { CountedHole, Source } from "../core/plan.js";
import { withValue } from "../core/source.js";
import type { Key, ParsedItems, ParsedNode, Shape } from "../core/tree.js";
import { NO_PASS_THROUGH, passesThrough, valueNode } from "../core/value.js";
import { prefixError } from "../errors/error.js";
import { ownCopy } from "../text/cache.js";
import { once } from "../text/once.js";
import { type Parsed, type Path, type Placeholder, RECORD } from "./placeholder.js";

export type ShapeOf<Spec> = (placeholder: Placeholder<Spec>) => Shape | undefined;

/**
 * The key for a property path, as in `{a.b}` or `%(a)s`. A missing property throws, even if the placeholder
 * would accept `undefined`.
 */
function pathKey(names: string[]): Key {
  const [first] = names;
  return {
    names,
    reach:
      (use, passThrough = NO_PASS_THROUGH) =>
      (holder) => {
        let value = lookup(holder, first);
        for (let at = 1; at < names.length && value !== ABSENT; at++) value = lookup(value, names[at]);
        if (passesThrough(passThrough, value)) return `${value}` as never;
        if (value === ABSENT) throw missingField(names);
        try {
          return use(value);
        } catch (error) {
          throw prefixError(fieldLabel(names), error);
        }
      },
  };
}

export type KeyFactory = (names: string[]) => Key;

/** Fills a hole whose width or precision comes from an argument. */
function countedFill({ name, counts, write }: Placeholder): CountedHole["fill"] {
  return (hole, args) => {
    const sizes = counts.map(({ check }, at) => withValue(hole.counts[at], args, name, check));
    return withValue(hole.source, args, name, (value) => write(value, sizes));
  };
}

export function toItems<Spec>(
  { items, arity }: Parsed<Spec>,
  shapeOf?: ShapeOf<Spec>,
  keyOf: KeyFactory = pathKey,
): ParsedItems {
  const sourceOf = ({ path }: { path: Path }): Source => ({
    argument: path[0] === RECORD ? arity - 1 : path[0],
    keys: path.length > 1 ? [keyOf((path.slice(1) as string[]).map(ownCopy))] : [],
  });
  const holeOf = (placeholder: Placeholder<Spec>): ParsedItems["holes"][number] => {
    const { name, counts, write, passThrough, binds } = placeholder;
    const { keepsStrings, keepsIntegers } = passThrough;
    const node = valueNode(name, write, shapeOf?.(placeholder), { keepsStrings, keepsIntegers, binds });
    const source = sourceOf(placeholder);
    if (counts.length === 0) return valueHole(node, source);
    return { kind: "counted", source, node, counts: counts.map(sourceOf), fill: countedFill(placeholder) };
  };
  const texts: string[] = [];
  const holes: ParsedItems["holes"][number][] = [];
  for (const item of items) {
    if (typeof item === "string") texts.push(item);
    else holes.push(holeOf(item));
  }
  return { texts, holes };
}

export function toNode<Spec>(parsed: Parsed<Spec>, shapeOf?: ShapeOf<Spec>, keyOf?: KeyFactory): ParsedNode {
  const { items, arity, like } = parsed;
  const origin = like ? "loaded" : "template";
  return {
    kind: "parsed",
    origin,
    arity,
    size: items.length,
    items: once(() => toItems(parsed, shapeOf, keyOf)),
  };
}
