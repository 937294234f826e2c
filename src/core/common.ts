// The type of the one argument that `same` gives to all its holes.
import type { OneRecord } from "./one-record.js";
import type { Hint } from "./types.js";

/** The intersection of the argument types `A`. If that is `never`, a `Hint` that explains the clash. */
export type Common<A extends unknown[]> = A extends []
  ? unknown
  : SuitsAll<{ [K in keyof A]: [A[K]] }[number]>;

// A conditional type that tests for `never` would be deferred for a generic type, and nothing would be
// assignable to it. `SuitsAll` uses inference instead: the compiler removes the hint from the union, unless
// the hint is its only member.
type SuitsAll<Boxes> = WithHint<Boxes> extends { value: infer Value | ClashHint<Boxes> } ? Value : never;

// The condition defers `SuitsAll` until the types of the holes are known.
type WithHint<Boxes> = [Boxes] extends [unknown[]] ? { value: OneRecord<Boxes> | ClashHint<Boxes> } : never;

/** The error for holes that no value suits. A hole that is declared to take `never` is not a clash. */
type ClashHint<Boxes> = [Extract<Boxes, [never]>] extends [never]
  ? Hint<"no value suits every hole of this same; use fmt, or field">
  : never;
