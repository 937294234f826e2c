// Works out where the value of each hole comes from.
import type { CountedHole, Inputs, Source, ValueHole } from "./plan.js";
import type { Key, PassThrough, ValueNode, Writer } from "./tree.js";
import { valueNode } from "./value.js";

/** Each argument in turn, from the first. */
export const ALL_ARGUMENTS: Inputs = { argument: 0, keys: [], isShared: false };

/** The inputs of what follows `count` arguments. */
export function skipArguments(inputs: Inputs, count: number): Inputs {
  return inputs.isShared || count === 0
    ? inputs
    : { argument: inputs.argument + count, keys: inputs.keys, isShared: false };
}

/** One source for all that is inside: what `keys` find in the value at `source`. */
export function withKeys({ argument, keys: outer }: Source, keys: readonly Key[]): Inputs {
  return { argument, keys: outer.length === 0 ? keys : [...outer, ...keys], isShared: true };
}

/** Turns a function of the value that `keys` find into a function of the whole argument. */
export function throughKeys<T>(
  keys: readonly Key[],
  use: (value: unknown) => T,
  passThrough?: PassThrough,
): (argument: unknown) => T {
  return keys.reduceRight((inner, key) => key.reach(inner, inner === use ? passThrough : undefined), use);
}

/** A writer of the value that `keys` find, as a specifier of the whole argument. */
export function argumentWriter(node: Writer, keys: readonly Key[]): ValueNode {
  if (node.kind !== "value") return valueNode(node.name, throughKeys(keys, node.write));
  return keys.length === 0 ? node : valueNode(node.name, throughKeys(keys, node.write, node));
}

export function valueHole<Of extends Writer>(node: Of, source: Source): ValueHole<Of> {
  return { kind: "value", source, node, writer: argumentWriter(node, source.keys) };
}

/** A hole of a format string, where that has its arguments from `inputs`. */
export function relocateHole(inputs: Inputs, hole: ValueHole | CountedHole): ValueHole | CountedHole {
  const place = ({ argument, keys }: Source): Source => withKeys(skipArguments(inputs, argument), keys);
  if (hole.kind === "value") return valueHole(hole.node, place(hole.source));
  return { ...hole, source: place(hole.source), counts: hole.counts.map(place) };
}
