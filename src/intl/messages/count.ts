// `count`, which is a number or a bigint in every message, whatever its field would take elsewhere.
import type { Write } from "../../core/tree.js";
import { checkNumeric } from "../../errors/checks.js";
import type { Spec } from "../../format-strings/braces/spec.js";
import { type Path, RECORD } from "../../format-strings/placeholder.js";
import { once } from "../../text/once.js";

export const isCountPath = (path: Path): boolean => path[0] === RECORD && path[1] === "count";

/** The spec, as one that takes no text. */
export function numericSpec(spec: Spec): Spec {
  return { ...spec, kind: spec.kind === "any" ? "whole" : spec.kind === "cut" ? "float" : spec.kind };
}

/**
 * Writes a count by `spec`, or in full where that would lose some of it: a bigint that no number
 * holds under `f`, and with `takesFractions`, a fraction under `d`.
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
