// Keeps the labels of arguments from multiplying a union of formats.
//
// Tuples that differ only in their labels are different types, and spreading unions multiplies their sizes.
// Without these types, 17 holes that are each `s` or `l` would be too complex for the compiler.
import type { Intersected } from "./merge.js";

/** Whether `A` and `B` are the same type, labels aside. */
export type Identical<A, B> =
  (<T>() => T extends [A] ? 1 : 0) extends <T>() => T extends [B] ? 1 : 0 ? true : false;

/** The members of `Takers` whose parameters are identical to `Args`, each boxed for `Intersected`. */
type Twins<Args, Takers> = Takers extends (...args: infer Own) => void
  ? Identical<Own, Args> extends true
    ? [Takers]
    : never
  : never;

/** The tuple `A` without its labels. */
type Unlabelled<A extends unknown[], Done extends unknown[] = []> = A extends [infer First, ...infer Rest]
  ? Unlabelled<Rest, [...Done, First]>
  : [...Done, ...A];

/**
 * `Args`, with labels that depend only on the union of functions `Takers`: those of one function that
 * takes exactly `Args`, or none if no function does. Inference from their intersection picks that function.
 */
export type Relabelled<Args extends unknown[], Takers> =
  Intersected<Twins<Args, Takers>> extends (...args: infer Picked) => void
    ? Picked
    : Unlabelled<Args> extends infer Plain extends unknown[]
      ? Plain
      : never;

/** `Relabelled` for each tuple of the union `Lists`. */
export type EachRelabelled<Lists, Takers> = Lists extends unknown[] ? Relabelled<Lists, Takers> : never;
