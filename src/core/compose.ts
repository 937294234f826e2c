import { checkString } from "../errors/checks.js";
import type { Common } from "./common.js";
import { formatOf } from "./format.js";
import { litNode } from "./nodes.js";
import { fmtTag, sameTag } from "./tag.js";
import type { AllJoinable, ArgsOf, Format, Joinable, JoinedArgs, NoFormat, Piece } from "./types.js";

/**
 * Literal text, as a format of no arguments. Nothing in it is special.
 *
 * @example
 * lit("100% of ")["%"](d).render(3); // => "100% of 3"
 */
export function lit(text: string): Format<string, []> {
  return formatOf(litNode(checkString("lit", text)));
}

/**
 * Joins formats and text, written as a template. Each hole holds a format or a plain string.
 *
 * @example
 * fmt`${s} has ${d} items`.render("Ann", 3); // => "Ann has 3 items"
 */
export function fmt(texts: TemplateStringsArray): Format<string, []>;
// A signature for each small count costs the compiler a third of what recursion over the holes does.
export function fmt<A extends Piece>(
  texts: TemplateStringsArray,
  a: Joinable<NoFormat, A>,
): Format<string, [...ArgsOf<A>]>;
export function fmt<A extends Piece, B extends Piece>(
  texts: TemplateStringsArray,
  a: Joinable<NoFormat, A>,
  b: Joinable<NoFormat, B>,
): Format<string, [...ArgsOf<A>, ...ArgsOf<B>]>;
export function fmt<A extends Piece, B extends Piece, C extends Piece>(
  texts: TemplateStringsArray,
  a: Joinable<NoFormat, A>,
  b: Joinable<NoFormat, B>,
  c: Joinable<NoFormat, C>,
): Format<string, [...ArgsOf<A>, ...ArgsOf<B>, ...ArgsOf<C>]>;
export function fmt<A extends Piece, B extends Piece, C extends Piece, D extends Piece>(
  texts: TemplateStringsArray,
  a: Joinable<NoFormat, A>,
  b: Joinable<NoFormat, B>,
  c: Joinable<NoFormat, C>,
  d: Joinable<NoFormat, D>,
): Format<string, [...ArgsOf<A>, ...ArgsOf<B>, ...ArgsOf<C>, ...ArgsOf<D>]>;
export function fmt<
  A extends Piece,
  B extends Piece,
  C extends Piece,
  D extends Piece,
  E extends Piece,
  Rest extends unknown[],
>(
  texts: TemplateStringsArray,
  a: Joinable<NoFormat, A>,
  b: Joinable<NoFormat, B>,
  c: Joinable<NoFormat, C>,
  d: Joinable<NoFormat, D>,
  e: Joinable<NoFormat, E>,
  ...rest: AllJoinable<Rest>
): Format<
  string,
  [...ArgsOf<A>, ...ArgsOf<B>, ...ArgsOf<C>, ...ArgsOf<D>, ...ArgsOf<E>, ...JoinedArgs<Rest>]
>;
export function fmt(texts: TemplateStringsArray, ...holes: unknown[]): unknown {
  return fmtTag(texts, holes);
}

/**
 * Like `fmt`, but every hole gets the same one argument, which must suit them all.
 *
 * @example
 * same`${d} is 0x${x}`.render(255); // => "255 is 0xff"
 */
export function same<P extends unknown[]>(
  texts: TemplateStringsArray,
  ...holes: AllJoinable<P>
): Format<string, [Common<JoinedArgs<P>>]> {
  return sameTag(texts, holes);
}
