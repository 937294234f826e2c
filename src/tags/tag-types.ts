// Finds the type that a tag function returns for a template. `ReturnType` would just use the last overload.

/** Declared as a method, whose parameters are bivariant, so that a tag with narrower values is accepted. */
export type TagFunction = { tag(texts: TemplateStringsArray, ...values: unknown[]): unknown }["tag"];

/**
 * The first parameter and the return type of each of the last eight overloads. A generic overload, such as
 * execa's, may not be assignable to the types inferred from it; the union's second member accepts it
 * anyway.
 */
type Overloads<F> = F extends
  | {
      (first: infer A1, ...rest: never): infer R1;
      (first: infer A2, ...rest: never): infer R2;
      (first: infer A3, ...rest: never): infer R3;
      (first: infer A4, ...rest: never): infer R4;
      (first: infer A5, ...rest: never): infer R5;
      (first: infer A6, ...rest: never): infer R6;
      (first: infer A7, ...rest: never): infer R7;
      (first: infer A8, ...rest: never): infer R8;
    }
  | ((...all: never) => unknown)
  ? [[A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6], [A7, R7], [A8, R8]]
  : [];

/** The return type of the first overload whose first parameter accepts a template and extends `Within`. */
type FirstResult<List, Within, Otherwise> = List extends [[infer First, infer Result], ...infer Rest]
  ? [TemplateStringsArray, First] extends [First, Within]
    ? Result
    : FirstResult<Rest, Within, Otherwise>
  : Otherwise;

/**
 * Prefers an overload for templates to one that accepts anything. The outer condition keeps the name
 * `TagResult` in the emitted declarations of generic code.
 */
export type TagResult<F> = F extends unknown
  ? FirstResult<Overloads<F>, readonly string[], FirstResult<Overloads<F>, unknown, unknown>>
  : never;
