// The `count` field of a message. `count` is always a number or a bigint, even if its spec would accept
// other values in `braces`.
import type { Write } from "../../core/tree.js";
import { checkNumeric } from "../../errors/checks.js";
import type { Spec } from "../../format-strings/braces/spec.js";
import { type Path, RECORD } from "../../format-strings/placeholder.js";
import { once } from "../../text/once.js";

export const isCountPath = (path: Path): boolean => path[0] === RECORD && path[1] === "count";

/** Narrows a spec that also accepts strings to one that accepts only numeric values. */
export function numericSpec(spec: Spec): Spec {
  return { ...spec, kind: spec.kind === "any" ? "whole" : spec.kind === "cut" ? "float" : spec.kind };
}

/**
 * Returns a writer for `count` that follows `spec`. The spec's type and precision are ignored in two cases:
 * for a bigint beyond the safe integers under `f`, which would lose digits; and, if `takesFractions` is
 * set, for a fraction under `d`, which would throw.
 */
export function countWriter(
  name: string,
  spec: Spec,
  writerOf: (spec: Spec) => Write,
  takesFractions: boolean,
): Write {
  const write = writerOf(spec);
  const inFull = once(() => writerOf({ ...spec, kind: "whole", type: "", precision: "" }));
  return (value) => {
    const count = checkNumeric(name, value);
    if (typeof count === "number")
      return takesFractions && spec.type === "d" && !Number.isInteger(count) ? inFull()(count) : write(count);
    if (spec.kind !== "float") return write(count);
    const isLost = /[fF]/.test(spec.type) && !Number.isSafeInteger(Number(count));
    return isLost ? inFull()(count) : write(Number(count));
  };
}
