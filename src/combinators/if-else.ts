import { structureNode } from "../core/children.js";
import { formatOf, nodeOf } from "../core/format.js";
import type { Node } from "../core/model.js";
import { textNode } from "../core/nodes.js";
import type { IfElse } from "../core/structure.js";
import type { Format, Hint } from "../core/types.js";
import { checkFunction } from "../errors/checks.js";
import { FormatError } from "../errors/error.js";

/** A format of the value or of nothing, or plain text. */
export type Side<Value> =
  | Format<string, [Value]>
  | Format<string, []>
  | string
  | Hint<"a side is text, or a format of one argument or none; for several fields use same, not fmt">;

/** `A & B`, or just the narrower of the two. `Array.isArray` says nothing of the items, so it is not that. */
export type Both<A, B> = unknown extends A
  ? B
  : [A] extends [B]
    ? unknown[] extends A
      ? A & B
      : A
    : [B] extends [A]
      ? B
      : A & B;

/** What a test with no annotation gets: a value of either side that takes one. */
export type EitherSide<Yes, No> = unknown extends Yes ? No : unknown extends No ? Yes : Yes | No;

type Guard<T, Passed extends T> = (value: T) => value is Passed;

/** What suits the test, and the side that it goes to. */
export type Tested<Test, T, Yes, No> =
  Test extends Guard<T, infer Passed>
    ? Both<Passed, Yes> | Both<Exclude<T, Passed>, No>
    : Both<T, Both<Yes, No>>;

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
 * Writes its argument with `yes` if it passes `test`, and else with `no`, which by default writes
 * nothing. Each is a format of that argument or of none, or plain text. A type guard narrows the
 * argument for each side.
 *
 * @example
 * const eta = ifElse(Number.isFinite, fixed(1), "--");
 * [1.25, Infinity].map((value) => eta.render(value)); // => ["1.2", "--"]
 */
export function ifElse<Yes = unknown, No = unknown, T = EitherSide<Yes, No>, Test = unknown>(
  test: Test & ((value: T) => boolean),
  yes: Side<Yes>,
  no: Side<No> = "",
): Format<string, [Tested<Test, T, Yes, No>]> {
  const choice = { kind: "ifElse", test: checkFunction("ifElse", test), yes: sideOf(yes), no: sideOf(no) };
  return formatOf(structureNode("ifElse", choice as IfElse));
}
