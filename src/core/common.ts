// The type of the one argument that `same` gives to all its holes.
import type { Intersected } from "./merge.js";
import type { Hint } from "./types.js";

/** What suits each of the arguments `A`. If nothing does, a hint that says so. */
export type Common<A extends unknown[]> = A extends []
  ? unknown
  : SuitsAll<{ [K in keyof A]: [A[K]] }[number]>;

// A test for `never` would stay open on a generic type, and nothing would then equal it. So this
// infers: the compiler takes the hint out of the union again, unless nothing would be left.
type SuitsAll<Boxes> = WithHint<Boxes> extends { value: infer Value | ClashHint<Boxes> } ? Value : never;

// The condition holds `SuitsAll` back until the holes are known.
type WithHint<Boxes> = [Boxes] extends [unknown[]] ? { value: Intersected<Boxes> | ClashHint<Boxes> } : never;

/** A hole that is declared to take `never` clashes with nothing. */
type ClashHint<Boxes> = [Extract<Boxes, [never]>] extends [never]
  ? Hint<"no value suits every hole of this same; use fmt, or field">
  : never;
