import type { AsIs, Node, Shape, Structure, Traits, Write, Writer } from "./model.js";

export const NEVER_AS_IS: AsIs = { keepsStrings: false, keepsIntegers: false };

const NO_NODES: readonly Node[] = [];

function isPlainDecimal(shape: Shape | undefined): boolean {
  if (shape?.kind === "integer") return (shape.radix ?? 10) === 10 && !shape.separator && !shape.ordinal;
  return (
    shape?.kind === "float" && !shape.separator && !shape.percent && !shape.hex && shape.exact !== "text"
  );
}

/** The parts of what it `holds` count as its own. */
export function writerNode(
  name: string,
  write: Write,
  shape: Shape | undefined,
  {
    keepsStrings = false,
    keepsIntegers = false,
    binds = isPlainDecimal(shape) ? "number" : "text",
  }: Traits = NEVER_AS_IS,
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
    binds,
    holds,
    structure,
  };
}

/** Fast path: the commonest values need no call, which is slow where it has many targets. */
export function isAsIs(asIs: AsIs, value: unknown): boolean {
  return typeof value === "string" ? asIs.keepsStrings : asIs.keepsIntegers && Number.isSafeInteger(value);
}
