// The form of a format string that `sprintf`, `braces` and `template` cache and run. These functions only
// write, so the shapes that `scan` needs are left out.

import { type Flat, flatOf, refuseTooFew, runFlat } from "../core/flat.js";
import { FormatError, refuse, translateTooLong } from "../errors/error.js";
import type { Parsed } from "./placeholder.js";
import { type KeyFactory, toItems } from "./to-node.js";

export interface Prepared extends Flat {
  readonly arity: number;
  /**
   * Added to the error for a missing argument: why the text may take more arguments than its author meant.
   */
  readonly hint: string | undefined;
}

export function prepare(parsed: Parsed, keyOf?: KeyFactory, hint?: string): Prepared {
  const { texts, holes } = toItems(parsed, undefined, keyOf);
  const { opening, first } = flatOf(texts, holes);
  return { opening, first, arity: parsed.arity, hint };
}

function refuseMissing({ first, hint }: Prepared, args: readonly unknown[]): never {
  if (hint) throw new FormatError("missing", `argument ${args.length + 1} is missing; ${hint}`);
  return refuseTooFew(first, args);
}

export function render(prepared: Prepared, args: readonly unknown[]): string {
  if (args.length < prepared.arity) refuseMissing(prepared, args);
  try {
    return runFlat(prepared.opening, prepared.first, args);
  } catch (error) {
    throw translateTooLong(error);
  }
}

/**
 * `render` that also refuses extra arguments. For `vsprintf` and `vbraces`, whose arguments the compiler
 * can't count.
 */
export function renderExactly(name: string, prepared: Prepared, args: readonly unknown[]): string {
  if (!Array.isArray(args)) refuse(name, "an array of arguments", args);
  if (args.length <= prepared.arity) return render(prepared, args);
  throw new FormatError(
    "argument",
    `${name}: too many arguments: the text takes ${prepared.arity}, got ${args.length}`,
  );
}
