// Types of parameters that are spelt so that the compiler's message for a wrong one is short.
import type { Hint } from "./types.js";

/**
 * An array, or any other iterable but a string, which is never meant as a list. With the array named,
 * the compiler's message is about the wrong item, and not about iterators.
 */
export type ArrayOrIterable<T> = readonly T[] | (Iterable<T> & object);

/**
 * A width, a count or a number of places: any `number` except a negative or fractional literal.
 * Two cases compile because the program may rule them out before the call: the sentinel `-1`, and a
 * union with at least one valid member. An invalid value still throws at run time.
 */
export type WholeNumber<N extends number> =
  IfKnown<IsNotWhole<N>, number & Hint<"this takes a whole number, such as 2">, number> | InferOnly<N>;

type IsNotWhole<N extends number> = N extends -1
  ? false
  : `${N}` extends `${string}${"-" | "."}${string}`
    ? true
    : false;

/** `never`, but the compiler infers `N` from it. */
type InferOnly<N> = N extends never ? N : never;

/**
 * `Then` if `Condition` is known to be true, and else `Otherwise`. In generic code, a value must suit
 * both branches of a conditional type. Of this one it need suit only `Otherwise`, since the compiler
 * takes an open key as `"known" | string`, which is `string`.
 */
export type IfKnown<Condition, Then, Otherwise> = ({ known: Then } & { [key: string]: Otherwise })[[
  Condition,
] extends [true]
  ? "known"
  : string];
