// Infers the argument type of an `ifElse` from its test and its two branches ("sides").
import type { IfKnown } from "../core/parameter-types.js";
import type { Format, Hint } from "../core/types.js";

/** A branch of `ifElse`: a format of the value, a format with no arguments, or plain text. */
export type Side<Value> = Format<string, [Value]> | Format<string, []> | string;

export type NoSide = "a side is text, or a format of one argument or none; for two values use same";

/**
 * The parameter type for a test that has no annotation. Uses `Wanted`, the type that the context
 * expects, and falls back to what either branch accepts if `Wanted` is `unknown` or `never` (which a
 * list expects).
 */
export type TestedValue<Wanted, Yes, No> = unknown extends Wanted
  ? EitherSide<Yes, No>
  : [Wanted] extends [never]
    ? EitherSide<Yes, No>
    : Wanted;

type EitherSide<Yes, No> = unknown extends Yes ? No : unknown extends No ? Yes : Yes | No;

/**
 * The format that `ifElse` returns. The `Test extends never` branch is never taken; it lets the
 * compiler infer `Wanted` from the context where the format is used. The indexed access stops the
 * compiler from inferring anything else from that context. `NoInfer` would do the same, but would show
 * in the result type.
 */
export type Choice<Test, Wanted, Value> = Test extends never
  ? Format<string, [Wanted]>
  : Format<string, [value: [OrClash<Value>][Test extends unknown ? 0 : never]]>;

type Guard<T, Passed extends T> = (value: T) => value is Passed;

/** The values that are accepted both by the test and by the branch that the test selects for them. */
export type Tested<Test, T, Yes, No> =
  Test extends Guard<T, infer Passed>
    ? Passing<Passed, Yes> | Both<Failing<T, Passed, Yes>, No>
    : Both<T, Both<Yes, No>>;

// The values that reach `no`. If `yes` accepts everything that passes the guard, `Exclude` is skipped,
// because the compiler cannot evaluate it in generic code. The condition compares arrays, because a
// comparison of tuples would stay deferred there.
type Failing<T, Passed, Yes> = Passed[] extends Yes[] ? T : Exclude<T, Passed>;

/**
 * `unknown`, or a hint if the format would accept values that pass the guard `Test`, though `Yes` suits none
 * of them. That happens when the guard takes a type such as `unknown`, from which `Exclude` removes nothing.
 */
export type YesMustSuit<Test, T, Yes, No> = IfKnown<
  Test extends Guard<T, infer Passed>
    ? [Passed] extends [never]
      ? false
      : [Passed, Overlap<Passed, Yes>] extends [Both<Exclude<T, Passed>, No>, false]
        ? true
        : false
    : false,
  Hint<"no value that passes this test suits the yes side">,
  unknown
>;

type IsPrimitive<T> = T extends string | number | bigint | boolean | symbol | null | undefined ? true : false;

/**
 * Includes `true` if a value can be both an `A` and a `B`. The compiler considers `string & Date` possible, so a
 * primitive and an object type count only if one extends the other, as `string` and `{ length: number }` do.
 */
type Overlap<A, B> = A extends unknown
  ? B extends unknown
    ? [A & B] extends [never]
      ? false
      : IsPrimitive<A> extends IsPrimitive<B>
        ? true
        : (A extends B ? true : false) | (B extends A ? true : false)
    : never
  : never;

type OrClash<T> = IfKnown<
  [T] extends [never] ? true : false,
  Hint<"no value suits the test and both sides; make the test a type guard">,
  T
>;

/**
 * The values that reach `yes`. `Array.isArray` does not narrow the item type, so that is taken from
 * `Yes`.
 */
type Passing<Passed, Yes> = IfKnown<
  [Passed, unknown[]] extends [readonly unknown[], Passed] ? true : false,
  [Extract<Yes, readonly unknown[]>] extends [never]
    ? readonly unknown[] & Yes
    : Extract<Yes, readonly unknown[]>,
  Both<Passed, Yes>
>;

/**
 * `A & B`, simplified to the narrower type if one extends the other. `any[]` is assignable to every
 * array type, but does not count as narrower.
 */
export type Both<A, B> = unknown extends A
  ? B
  : [A] extends [B]
    ? unknown[] extends A
      ? A & B
      : A
    : [B] extends [A]
      ? B
      : A & B;
