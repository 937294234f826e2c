// Works out where the value of each hole comes from.
import type { CountedHole, Inputs, Key, Source, ValueHole, ValueNode, Writer } from "./model.js";
import { valueNode } from "./value.js";

/** Each argument in turn, from the first. */
export const ALL_ARGUMENTS: Inputs = { argument: 0, keys: [], isShared: false };

/** The inputs of what follows `count` arguments. */
export function after(inputs: Inputs, count: number): Inputs {
  return inputs.isShared ? inputs : { argument: inputs.argument + count, keys: [], isShared: false };
}

/** One source for all that is inside: what `keys` find in the value at `source`. */
export function under({ argument, keys: outer }: Source, keys: readonly Key[]): Inputs {
  return { argument, keys: [...outer, ...keys], isShared: true };
}

/** A writer of the value that `keys` find, as a specifier of the whole argument. */
export function behindItsKeys(node: Writer, keys: readonly Key[]): ValueNode {
  if (node.kind === "value" && keys.length === 0) return node;
  let { write } = node;
  let asIs = node.kind === "value" ? node : undefined;
  for (let at = keys.length - 1; at >= 0; at--) {
    write = keys[at].reach(write, asIs);
    asIs = undefined;
  }
  return valueNode(node.name, write);
}

export function valueHole<Of extends Writer>(node: Of, source: Source): ValueHole<Of> {
  return { kind: "value", source, node, writer: behindItsKeys(node, source.keys) };
}

/** A hole of a format string, where that has its arguments from `inputs`. */
export function placedAt(inputs: Inputs, hole: ValueHole | CountedHole): ValueHole | CountedHole {
  const place = ({ argument, keys }: Source): Source => under(after(inputs, argument), keys);
  if (hole.kind === "value") return valueHole(hole.node, place(hole.source));
  return { ...hole, source: place(hole.source), counts: hole.counts.map(place) };
}
