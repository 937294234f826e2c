import { structureNode } from "../core/children.js";
import { formatOf, nodeOf } from "../core/format.js";
import { textNode } from "../core/nodes.js";
import type { IfElse } from "../core/structure.js";
import type { Node } from "../core/tree.js";
import type { Hint } from "../core/types.js";
import { checkFunction } from "../errors/checks.js";
import { FormatError } from "../errors/error.js";
import type { Choice, NoSide, Side, Tested, TestedValue, YesMustSuit } from "./if-else-types.js";

function sideOf(side: unknown): Node {
  if (typeof side === "string") return textNode(side, "chain");
  const node = nodeOf("ifElse", side);
  if (node.arity <= 1) return node;
  throw new FormatError(
    "argument",
    `ifElse takes formats of one argument or none, got one of ${node.arity}: join fields with same, not fmt, or use tupled`,
  );
}

/**
 * Writes the argument with `yes` if `test` returns true for it, and with `no` otherwise. `no` defaults
 * to writing nothing. Each branch is a format of the argument, a format with no arguments, or plain
 * text. If `test` is a type guard, it narrows the argument's type for each branch.
 *
 * @example
 * const eta = ifElse(Number.isFinite, fixed(1), "--");
 * [1.25, Infinity].map((value) => eta.render(value)); // => ["1.2", "--"]
 */
export function ifElse<
  Yes = unknown,
  No = unknown,
  Wanted = unknown,
  T = TestedValue<Wanted, Yes, No>,
  Test = unknown,
>(
  test: Test & ((value: T) => boolean) & YesMustSuit<Test, T, Yes, No>,
  yes: Side<Yes> | Hint<NoSide>,
  no: Side<No> | Hint<NoSide> = "",
): Choice<Test, Wanted, Tested<Test, T, Yes, No>> {
  const choice = { kind: "ifElse", test: checkFunction("ifElse", test), yes: sideOf(yes), no: sideOf(no) };
  return formatOf(structureNode("ifElse", choice as IfElse)) as never;
}
