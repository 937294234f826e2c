// A parsed literal as a `Format`, which can be composed, curried and read back.
import { formatOf } from "../core/format.js";
import type { Block, Node } from "../core/node.js";
import { missingArgument } from "../core/run.js";
import type { Format } from "../core/types.js";
import { type Parsed, type Placeholder, placeholdersOf } from "./placeholder.js";
import { indexOf, isSequential, writeAllPlaced, writePlaced } from "./render.js";
import { holeOf, placedShape, type ShapeOf } from "./shape.js";

/** An argument, and the texts of the placeholders that waited for it. */
interface Given {
  readonly value: unknown;
  readonly texts: Map<Placeholder, string>;
}

function curryPlaced(name: string, parsed: Parsed): Block["curry"] {
  const { items, arity } = parsed;
  const lastIndex = (one: Placeholder): number =>
    Math.max(...[one, ...one.counts].map(({ path }) => indexOf(path, arity)));
  const waiting = Array.from({ length: arity }, (): Placeholder[] => []);
  for (const one of placeholdersOf(parsed)) waiting[lastIndex(one)].push(one);

  return (done, first) => {
    const takeFrom = (index: number, earlier: Given[]): unknown => {
      if (index === arity) {
        const texts = items.map((one) =>
          typeof one === "string" ? one : earlier[lastIndex(one)].texts.get(one),
        );
        return done(texts.join(""));
      }
      return (...args: unknown[]) => {
        if (args.length === 0) missingArgument(first + index, waiting[index][0]?.name ?? name);
        // Only a partial application that is used again needs a copy, so one pass is linear.
        const given = index > 0 && earlier.length === index ? earlier : earlier.slice(0, index);
        const texts = new Map<Placeholder, string>();
        given.push({ value: args[0], texts });
        for (const one of waiting[index])
          texts.set(
            one,
            writePlaced(one, (at) => given[at].value, arity, first),
          );
        return takeFrom(index + 1, given);
      };
    };
    return takeFrom(0, []);
  };
}

export function toFormat<Spec>(
  name: string,
  parsed: Parsed<Spec>,
  shapeOf: ShapeOf<Spec>,
): Format<string, never> {
  const { items, arity } = parsed;
  const node: Node =
    isSequential(parsed) && !parsed.like
      ? items.map((item) => (typeof item === "string" ? item : holeOf(item, shapeOf)))
      : {
          name,
          arity,
          shape: placedShape(parsed, shapeOf),
          writeAll: (args, first) => writeAllPlaced(parsed, args, first),
          curry: curryPlaced(name, parsed),
        };
  return formatOf(node, arity);
}
