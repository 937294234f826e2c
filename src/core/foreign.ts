// Wraps a format from an older installed version. That version's nodes are private to it, so the format can
// be rendered but not inspected.
import { blameOf, FormatError } from "../errors/error.js";
import { skipArguments } from "./holes.js";
import { groupNode, sequenceOf } from "./nodes.js";
import { blameSource, valuesOf, withValue } from "./source.js";
import type { Fill, ForeignNode } from "./tree.js";

/** The only members of another version's format that this version relies on. */
export interface ForeignFormat {
  readonly node: { readonly arity: number };
  readonly render: (...args: unknown[]) => unknown;
}

const NAME = "older format";

export function foreignNode(format: ForeignFormat): ForeignNode {
  const { arity } = format.node;
  const fill: Fill = ({ source }, args) => {
    if (source.isShared && arity > 0)
      return withValue(source, args, NAME, (value) => format.render(...Array(arity).fill(value)));
    const own = valuesOf(source, arity, args, NAME);
    try {
      return format.render(...own);
    } catch (error) {
      // The older format numbers its arguments from its own first, so renumber them.
      const blame = blameOf(error);
      throw blame ? blameSource(skipArguments(source, blame.argument), error) : error;
    }
  };
  return { ...groupNode("foreign", NAME, sequenceOf([]), fill), arity };
}

/** Throws for a function, such as `scan`, that needs to inspect an older version's format. */
export function refuseForeign(name: string): never {
  throw new FormatError(
    "argument",
    `${name} can't see into a format from an older version of typed-format: install one version of the package`,
  );
}
