// A format of an older installed version. Its nodes are its own, so it is only ever rendered.
import { blameArgument, blameOf, FormatError } from "../errors/error.js";
import { groupNode, sequenceOf } from "./nodes.js";
import { argumentOf, withValue } from "./source.js";
import type { Fill, ForeignNode } from "./tree.js";

/** All that is taken for granted of another version's format. */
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
    const own = Array.from({ length: arity }, (_, at) => argumentOf(source.argument + at, args, NAME));
    try {
      return format.render(...own);
    } catch (error) {
      // It counts its arguments from its own first.
      const blame = blameOf(error);
      throw blame ? blameArgument(source.argument + blame.argument, error) : error;
    }
  };
  return { ...groupNode("foreign", NAME, sequenceOf([]), fill), arity };
}

/** For what must look inside a format. */
export function refuseForeign(name: string): never {
  throw new FormatError(
    "argument",
    `${name} can't see into a format from an older version of typed-format: install one version of the package`,
  );
}
