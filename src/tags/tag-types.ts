// What a tag function returns for a template. The compiler by itself would take its last overload.

/** As a method, so that a tag which takes narrower values suits it too. */
export type TagFunction = { tag(texts: TemplateStringsArray, ...values: unknown[]): unknown }["tag"];

/**
 * The first parameter and the result of each of the last eight overloads. Generic overloads, such as
 * execa's, may not suit what was inferred from them; the union's other member lets those through.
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

/** The result of the first that takes a template as a `Within`. */
type FirstResult<List, Within, Otherwise> = List extends [[infer First, infer Result], ...infer Rest]
  ? [TemplateStringsArray, First] extends [First, Within]
    ? Result
    : FirstResult<Rest, Within, Otherwise>
  : Otherwise;

/**
 * An overload that is meant for templates comes before one that takes anything. The condition keeps
 * this name in the declarations of generic code.
 */
export type TagResult<F> = F extends unknown
  ? FirstResult<Overloads<F>, readonly string[], FirstResult<Overloads<F>, unknown, unknown>>
  : never;
