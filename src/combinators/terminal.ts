// Text for a terminal: how wide it is, how it fits, and how it is kept from acting as a command.
import type { WholeNumber } from "../core/parameter-types.js";
import type { Format } from "../core/types.js";
import { checkCount, checkString } from "../errors/checks.js";
import { refuse } from "../errors/error.js";
import { widestLine } from "../text/columns.js";
import { withControlsShown } from "../text/controls.js";
import { wrapped } from "../text/wrap.js";
import { changeText, type Inner, type InnerArgs } from "./inner.js";

/**
 * The terminal columns that a text takes; of several lines, the widest. A CJK character or an emoji
 * takes two, and a colour code none.
 *
 * @example
 * widthOf("a東é"); // => 4
 * widthOf("a\n\x1b[1mbcd\x1b[0m"); // => 3
 */
export function widthOf(text: string): number {
  return widestLine(checkString("widthOf", text, "a string, such as a format's render gives"));
}

/**
 * A format that fills lines of at most `width` columns. It breaks at spaces, tabs and U+200B, and
 * beside Chinese and Japanese characters and emoji; a word that is wider than `width` is broken too.
 * Line breaks stay, and no last one is added.
 *
 * @example
 * wrap(5, s).render("ab cd ef"); // => "ab cd\nef"
 * wrap(9, fmt`${s} took ${d} ms`).render("the build", 12); // => "the build\ntook 12\nms"
 */
export function wrap<F extends Inner = undefined, N extends number = number>(
  width: WholeNumber<N>,
  inner?: F,
): Format<string, InnerArgs<F>> {
  // process.stdout.columns is undefined in a pipe, though its type says number, and 0 in a terminal with no size.
  if (typeof width !== "number" || width === 0)
    refuse("wrap", "its width first, from 1, as in wrap(process.stdout.columns || 80, s)", width);
  checkCount("wrap", "width", width, 1);
  return changeText("wrap", inner, (text) => wrapped(text, width));
}

/**
 * A format that shows control characters as escapes, so that a text from outside stays on one line
 * and can't command a terminal.
 *
 * @example
 * printable(s).render("a\nb\x1b[2J"); // => "a\\nb\\x1b[2J"
 */
export function printable<F extends Inner = undefined>(inner?: F): Format<string, InnerArgs<F>> {
  return changeText("printable", inner, withControlsShown);
}
