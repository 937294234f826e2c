// What `sprintf` and its like keep of a literal. They need no shapes, as they don't read back.

import { type Flat, prependHole, runFlat } from "../core/flat.js";
import type { Key } from "../core/model.js";
import { behindItsKeys } from "../core/plan.js";
import { type Render, rendererOf } from "../core/render.js";
import { valueNode } from "../core/value.js";
import { FormatError, refuse, translateTooLong } from "../errors/error.js";
import { ownCopy } from "../text/cache.js";
import { lazy } from "../text/lazy.js";
import { type Parsed, RECORD } from "./placeholder.js";
import { pathKey, toNode } from "./to-node.js";

type KeyOf = (names: string[]) => Key;

export interface Prepared extends Flat {
  readonly arity: number;
  /** Whether the flat are all of it. A width that an argument gives needs the general runner. */
  isFlat: boolean;
  readonly general: () => Render;
}

export function prepare(parsed: Parsed, keyOf: KeyOf = pathKey): Prepared {
  const { items, arity } = parsed;
  const general = lazy(() => rendererOf(toNode(parsed, undefined, keyOf)));
  const prepared: Prepared = { opening: "", first: undefined, arity, isFlat: true, general };
  for (let at = items.length - 1; at >= 0; at--) {
    const item = items[at];
    if (typeof item === "string") {
      prepared.opening = item;
      continue;
    }
    const { name, write, asIs, path, counts } = item;
    if (counts.length > 0) prepared.isFlat = false;
    const keys = path.length > 1 ? [keyOf((path.slice(1) as string[]).map(ownCopy))] : [];
    const writer = behindItsKeys(valueNode(name, write, undefined, asIs), keys);
    prependHole(prepared, path[0] === RECORD ? arity - 1 : path[0], writer);
  }
  return prepared;
}

export function render(prepared: Prepared, args: readonly unknown[]): string {
  // The general runner says which argument is missing.
  if (!prepared.isFlat || args.length < prepared.arity) return prepared.general()(...args) as string;
  try {
    return runFlat(prepared.opening, prepared.first, args);
  } catch (error) {
    throw translateTooLong(error);
  }
}

/** For the `v` forms, where no compiler has counted the arguments. */
export function renderExactly(name: string, prepared: Prepared, args: readonly unknown[]): string {
  if (!Array.isArray(args)) refuse(name, "an array of arguments", args);
  if (args.length <= prepared.arity) return render(prepared, args);
  throw new FormatError(
    "argument",
    `${name}: too many arguments: the text takes ${prepared.arity}, got ${args.length}`,
  );
}
