// Works out where the value of each hole comes from.
import type { CountedHole, Inputs, Source, ValueHole } from "./plan.js";
import type { Key, PassThrough, ValueNode, Writer } from "./tree.js";
import { valueNode } from "./value.js";

/** The inputs of a whole format: one argument after another, from the first. */
export const ALL_ARGUMENTS: Inputs = { argument: 0, keys: [], isShared: false, given: undefined };

/** Returns the inputs that remain after `count` arguments have been used. */
export function skipArguments(inputs: Inputs, count: number): Inputs {
  if (inputs.isShared || count === 0) return inputs;
  if (inputs.given) return inputs.given.skip(count);
  return { argument: inputs.argument + count, keys: inputs.keys, isShared: false, given: undefined };
}

/**
 * For a hole at `inputs` that takes no argument, returns the index of the curried call that writes it:
 * normally the call for the preceding argument.
 */
export function argumentBefore({ argument, isShared, given }: Inputs): number {
  return isShared || given ? argument : Math.max(argument - 1, 0);
}

/** Returns inputs in which every hole gets the value that `keys` look up in the given source. */
export function withKeys({ argument, keys: outer, given }: Source, keys: readonly Key[]): Inputs {
  return { argument, keys: outer.length === 0 ? keys : [...outer, ...keys], isShared: true, given };
}

/** Turns `use`, a function of a nested value, into a function of the argument that `keys` look it up in. */
export function throughKeys<T>(
  keys: readonly Key[],
  use: (value: unknown) => T,
  passThrough?: PassThrough,
): (argument: unknown) => T {
  return keys.reduceRight((inner, key) => key.reach(inner, inner === use ? passThrough : undefined), use);
}

/** Returns a specifier that looks up `keys` in its argument, and writes the value found with `node`. */
export function argumentWriter(node: Writer, keys: readonly Key[]): ValueNode {
  if (node.kind !== "value") return valueNode(node.name, throughKeys(keys, node.write));
  return keys.length === 0 ? node : valueNode(node.name, throughKeys(keys, node.write, node));
}

export function valueHole<Of extends Writer>(node: Of, source: Source): ValueHole<Of> {
  return { kind: "value", source, node, writer: argumentWriter(node, source.keys) };
}

/** Moves a format string's hole, which counts from the string's own first argument, to `inputs`. */
export function relocateHole(inputs: Inputs, hole: ValueHole | CountedHole): ValueHole | CountedHole {
  const place = ({ argument, keys }: Source): Source => withKeys(skipArguments(inputs, argument), keys);
  if (hole.kind === "value") return valueHole(hole.node, place(hole.source));
  return { ...hole, source: place(hole.source), counts: hole.counts.map(place) };
}
