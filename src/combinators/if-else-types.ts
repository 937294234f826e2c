// The type of the argument of an `ifElse`, from its test and its two sides.
import type { IfKnown } from "../core/parameter-types.js";
import type { Format, Hint } from "../core/types.js";

/** A format of the value or of nothing, or plain text. */
export type Side<Value> = Format<string, [Value]> | Format<string, []> | string;

export type NoSide = "a side is text, or a format of one argument or none; for two values use same";

/** What an unannotated test gets: what is `Wanted`, or else one of either side. A list wants `never`. */
export type TestedValue<Wanted, Yes, No> = unknown extends Wanted
  ? EitherSide<Yes, No>
  : [Wanted] extends [never]
    ? EitherSide<Yes, No>
    : Wanted;

type EitherSide<Yes, No> = unknown extends Yes ? No : unknown extends No ? Yes : Yes | No;

/**
 * The format that `ifElse` gives. The branch that is never taken lets the compiler infer `Wanted` from
 * where the format is used. The index keeps it from inferring anything else from there. `NoInfer` would
 * do that too, but would show in the result.
 */
export type Choice<Test, Wanted, Value> = Test extends never
  ? Format<string, [Wanted]>
  : Format<string, [[OrClash<Value>][Test extends unknown ? 0 : never]]>;

type Guard<T, Passed extends T> = (value: T) => value is Passed;

/** What suits the test, and the side that it goes to. */
export type Tested<Test, T, Yes, No> =
  Test extends Guard<T, infer Passed>
    ? Passing<Passed, Yes> | Both<Failing<T, Passed, Yes>, No>
    : Both<T, Both<Yes, No>>;

// If `yes` takes all that passes, nothing need be excluded, which generic code could not follow.
// A condition on tuples would stay open there, and one on arrays does not.
type Failing<T, Passed, Yes> = Passed[] extends Yes[] ? T : Exclude<T, Passed>;

type OrClash<T> = IfKnown<
  [T] extends [never] ? true : false,
  Hint<"no value suits the test and both sides; make the test a type guard">,
  T
>;

/** `Array.isArray` says nothing of the items, so they come from the side. */
type Passing<Passed, Yes> = IfKnown<
  [Passed, unknown[]] extends [readonly unknown[], Passed] ? true : false,
  [Extract<Yes, readonly unknown[]>] extends [never]
    ? readonly unknown[] & Yes
    : Extract<Yes, readonly unknown[]>,
  Both<Passed, Yes>
>;

/** `A & B`, or just the narrower of the two. An array of `any` suits every list, but is no narrower. */
export type Both<A, B> = unknown extends A
  ? B
  : [A] extends [B]
    ? unknown[] extends A
      ? A & B
      : A
    : [B] extends [A]
      ? B
      : A & B;
