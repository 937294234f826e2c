// Types of parameters that are spelt so that the compiler's message for a wrong one is short.
import type { Hint } from "./types.js";

/**
 * An array, or any other iterable but a string, which is never meant as a list. With the array named,
 * the compiler's message is about the wrong item, and not about iterators.
 */
export type ArrayOrIterable<T> = readonly T[] | (Iterable<T> & object);

/**
 * A width, a count or a number of places: any `number` but a literal that is negative or a fraction.
 * A union passes if one member does, as the program may have ruled the others out.
 */
export type WholeNumber<N extends number> = Takes[Verdict<N>] | InferOnly<N>;

// A generic `N` suits a type that is looked up by an index, but not a conditional one.
type Takes = { [whole: string]: number; other: number & Hint<"this takes a whole number, such as 2"> };

/** `never`, but the compiler infers `N` from it. */
type InferOnly<N> = N extends never ? N : never;

// In a union, `string` swallows "other".
type Verdict<N extends number> = N extends unknown
  ? `${N}` extends `${string}${"-" | "."}${string}`
    ? "other"
    : string
  : never;
