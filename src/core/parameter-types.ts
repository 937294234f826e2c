// Parameter types, written so that a wrong argument gets a short compiler error.
import type { Hint } from "./types.js";

/**
 * An array or any other iterable, except a string, which is never meant as a list. Arrays are listed
 * separately so that the compiler's error names the wrong item instead of iterator types.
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

/** Always `never`. As a member of a union, it gives the compiler a place to infer `N` from. */
type InferOnly<N> = N extends never ? N : never;

/**
 * `Then` if `Condition` is known to be true, and `Otherwise` if it is false or still generic.
 *
 * With an ordinary conditional type on a generic condition, a value must be assignable to both
 * branches. Here it need only be assignable to `Otherwise`, because the compiler treats the
 * unresolved key as `"known" | string`, which reduces to `string`.
 */
export type IfKnown<Condition, Then, Otherwise> = ({ known: Then } & { [key: string]: Otherwise })[[
  Condition,
] extends [true]
  ? "known"
  : string];
