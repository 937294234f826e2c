import { checkString } from "../errors/checks.js";
import type { Common } from "./common.js";
import { formatOf } from "./format.js";
import { litNode } from "./nodes.js";
import { fmtTag, sameTag } from "./tag.js";
import type { AllJoinable, ArgsOf, Format, Joinable, JoinedArgs, NoFormat, Piece } from "./types.js";

/**
 * Makes a format that writes `text` and takes no arguments. No character in `text` is special.
 *
 * @example
 * lit("100% of ")["%"](d).render(3); // => "100% of 3"
 */
export function lit(text: string): Format<string, []> {
  return formatOf(litNode(checkString("lit", text)));
}

/**
 * Builds a format from a template. Each `${…}` holds a format or a plain string, and the result takes the
 * arguments of those formats in order.
 *
 * @example
 * fmt`${s} has ${d} items`.render("Ann", 3); // => "Ann has 3 items"
 */
export function fmt(texts: TemplateStringsArray): Format<string, []>;
// An overload for each small number of holes costs the compiler a third of what a recursive type does.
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
 * Like `fmt`, but the format takes one argument and passes it to every hole.
 *
 * @example
 * same`${d} is 0x${x}`.render(255); // => "255 is 0xff"
 */
export function same<P extends unknown[]>(
  texts: TemplateStringsArray,
  ...holes: AllJoinable<P>
): Format<string, [value: Common<JoinedArgs<P>>]> {
  return sameTag(texts, holes);
}
