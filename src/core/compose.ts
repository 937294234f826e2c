import { checkString } from "./checks.js";
import { FormatError, refuse } from "./error.js";
import { formatOf, pieceOf } from "./format.js";
import type { Node } from "./node.js";
import type { AllJoinable, ArgsOf, Format, Joinable, JoinedArgs, Piece } from "./types.js";

/**
 * Literal text, as a format of no arguments. Nothing in it is special.
 *
 * @example
 * lit("100% of ")["%"](d).render(3); // => "100% of 3"
 */
export function lit(text: string): Format<string, []> {
  return formatOf(checkString("lit", text), 0);
}

/** The text of a tagged template that stands before hole `index`. */
export function templateText(name: string, texts: TemplateStringsArray, index: number): string {
  if (!Array.isArray(texts)) refuse(name, "a tagged template", texts);
  // A tag, unlike a plain template, is handed `undefined` for text with a bad escape.
  if (texts[index] === undefined) throw new FormatError("syntax", `${name}: invalid escape sequence`);
  return texts[index];
}

export function joinTemplate(
  name: string,
  texts: TemplateStringsArray,
  holes: unknown[],
): [Node, arity: number] {
  const nodes: Node[] = [templateText(name, texts, 0)];
  let arity = 0;
  holes.forEach((hole, index) => {
    const piece = pieceOf(name, hole);
    nodes.push(piece.node, templateText(name, texts, index + 1));
    arity += piece.arity;
  });
  return [nodes, arity];
}

/**
 * A `%` chain, written as a template. Each hole holds a format or plain text.
 *
 * @example
 * fmt`${s} has ${d} items`.render("Ann", 3); // => "Ann has 3 items"
 */
export function fmt(texts: TemplateStringsArray): Format<string, []>;
// A signature for each small count costs the compiler a third of what recursion over the holes does.
export function fmt<A extends Piece>(
  texts: TemplateStringsArray,
  a: Joinable<A>,
): Format<string, [...ArgsOf<A>]>;
export function fmt<A extends Piece, B extends Piece>(
  texts: TemplateStringsArray,
  a: Joinable<A>,
  b: Joinable<B>,
): Format<string, [...ArgsOf<A>, ...ArgsOf<B>]>;
export function fmt<A extends Piece, B extends Piece, C extends Piece>(
  texts: TemplateStringsArray,
  a: Joinable<A>,
  b: Joinable<B>,
  c: Joinable<C>,
): Format<string, [...ArgsOf<A>, ...ArgsOf<B>, ...ArgsOf<C>]>;
export function fmt<A extends Piece, B extends Piece, C extends Piece, D extends Piece>(
  texts: TemplateStringsArray,
  a: Joinable<A>,
  b: Joinable<B>,
  c: Joinable<C>,
  d: Joinable<D>,
): Format<string, [...ArgsOf<A>, ...ArgsOf<B>, ...ArgsOf<C>, ...ArgsOf<D>]>;
export function fmt<
  A extends Piece,
  B extends Piece,
  C extends Piece,
  D extends Piece,
  E extends Piece,
  Rest extends Piece[],
>(
  texts: TemplateStringsArray & AllJoinable<Rest>,
  a: Joinable<A>,
  b: Joinable<B>,
  c: Joinable<C>,
  d: Joinable<D>,
  e: Joinable<E>,
  ...rest: Rest
): Format<
  string,
  [...ArgsOf<A>, ...ArgsOf<B>, ...ArgsOf<C>, ...ArgsOf<D>, ...ArgsOf<E>, ...JoinedArgs<Rest>]
>;
export function fmt(texts: TemplateStringsArray, ...holes: unknown[]): unknown {
  return formatOf(...joinTemplate("fmt", texts, holes));
}
