import type { AsIs, Node, Shape, Structure, Write, Writer } from "./model.js";

export const NEVER_AS_IS: AsIs = { keepsStrings: false, keepsIntegers: false };

const NO_NODES: readonly Node[] = [];

/** The parts of what it `holds` count as its own. */
export function writerNode(
  name: string,
  write: Write,
  shape: Shape | undefined,
  { keepsStrings = false, keepsIntegers = false }: Partial<AsIs> = NEVER_AS_IS,
  holds: readonly Node[] = NO_NODES,
  structure?: Structure,
): Writer {
  let size = 1;
  for (let at = 0; at < holds.length; at++) size += holds[at].size;
  return {
    kind: "writer",
    arity: 1,
    size,
    name,
    shape,
    write,
    keepsStrings,
    keepsIntegers,
    holds,
    structure,
  };
}

/** Fast path: the commonest values need no call, which is slow where it has many targets. */
export function isAsIs(asIs: AsIs, value: unknown): boolean {
  return typeof value === "string" ? asIs.keepsStrings : asIs.keepsIntegers && Number.isSafeInteger(value);
}
