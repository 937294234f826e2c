// Terminal text: measuring it, wrapping it, and escaping the control characters that a terminal would
// act on.
import type { WholeNumber } from "../core/parameter-types.js";
import type { Format } from "../core/types.js";
import { checkCount, checkString } from "../errors/checks.js";
import { refuse } from "../errors/error.js";
import { widestLine } from "../text/columns.js";
import { withControlsShown } from "../text/controls.js";
import { wrapped } from "../text/wrap.js";
import { changeText, type Inner, type InnerArgs } from "./inner.js";

/**
 * Returns the width of `text` in terminal columns, or the width of its widest line if it has several.
 * A CJK character or an emoji takes two columns, and a colour code takes none.
 *
 * @example
 * widthOf("a東é"); // => 4
 * widthOf("a\n\x1b[1mbcd\x1b[0m"); // => 3
 */
export function widthOf(text: string): number {
  return widestLine(checkString("widthOf", text, "a string, such as a format's render gives"));
}

/**
 * Word-wraps the text of `inner` to lines of at most `width` terminal columns. Lines break at spaces,
 * tabs and zero-width spaces (U+200B), and next to Chinese and Japanese characters and emoji. A word
 * wider than `width` is split. Existing line breaks are kept, and no final line break is added.
 *
 * @example
 * wrap(5, s).render("ab cd ef"); // => "ab cd\nef"
 * wrap(9, fmt`${s} took ${d} ms`).render("the build", 12); // => "the build\ntook 12\nms"
 */
export function wrap<F extends Inner = undefined, N extends number = number>(
  width: WholeNumber<N>,
  inner?: F,
): Format<string, InnerArgs<F>> {
  // `process.stdout.columns` is typed as a number, but is undefined in a pipe and 0 in a terminal with
  // no size.
  if (typeof width !== "number" || width === 0)
    refuse("wrap", "its width first, from 1, as in wrap(process.stdout.columns || 80, s)", width);
  checkCount("wrap", "width", width, 1);
  return changeText("wrap", inner, (text) => wrapped(text, width));
}

/**
 * Replaces control characters in the text of `inner` with visible escapes, so that untrusted text
 * stays on one line and cannot send commands to a terminal.
 *
 * @example
 * printable(s).render("a\nb\x1b[2J"); // => "a\\nb\\x1b[2J"
 */
export function printable<F extends Inner = undefined>(inner?: F): Format<string, InnerArgs<F>> {
  return changeText("printable", inner, withControlsShown);
}
