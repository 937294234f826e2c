import type { WholeNumber } from "../core/parameter-types.js";
import { reused } from "../core/reuse.js";
import type { Node, Shape } from "../core/tree.js";
import type { Format } from "../core/types.js";
import { checkCount } from "../errors/checks.js";
import { refuse } from "../errors/error.js";
import { columns, isOneGrapheme } from "../text/columns.js";
import { withoutAnsi } from "../text/escapes.js";
import { type Align, pad } from "../text/pad.js";
import { changeText, type Inner, type InnerArgs } from "./inner.js";

function isVisibleCharacter(fill: unknown): boolean {
  return typeof fill === "string" && isOneGrapheme(withoutAnsi(fill)) && columns(fill) > 0;
}

function padding(
  width: number,
  name: string,
  align: Align,
  inner: unknown,
  fill: string = " ",
): Format<string, never> {
  checkCount(name, "width", width);
  if (fill !== " " && !isVisibleCharacter(fill)) refuse(name, "one visible character as its fill", fill);
  const shapeAround = (node: Node): Shape => ({ kind: "pad", width, align, fill, inner: node });
  return changeText(name, inner, (text) => pad(text, width, align, fill), shapeAround);
}

const padded = /* @__PURE__ */ reused(padding);

/**
 * Right-aligns the text of `inner` in `width` terminal columns, by padding on the left with `fill` (by
 * default a space). Wider text is not cut.
 *
 * @example
 * padLeft(5, d).render(42); // => "   42"
 */
export function padLeft<F extends Inner = undefined, N extends number = number>(
  width: WholeNumber<N>,
  inner?: F,
  fill?: string,
): Format<string, InnerArgs<F>> {
  return padded(width, "padLeft", ">", inner, fill);
}

/**
 * Left-aligns the text of `inner` in `width` terminal columns, by padding on the right with `fill` (by
 * default a space). Wider text is not cut.
 *
 * @example
 * padRight(6, s, ".").render("東京"); // => "東京.."
 */
export function padRight<F extends Inner = undefined, N extends number = number>(
  width: WholeNumber<N>,
  inner?: F,
  fill?: string,
): Format<string, InnerArgs<F>> {
  return padded(width, "padRight", "<", inner, fill);
}

/**
 * Centres the text of `inner` in `width` terminal columns, by padding both sides with `fill` (by
 * default a space). If the padding is uneven, the left side gets the extra column. Wider text is not
 * cut.
 *
 * @example
 * center(8, s, "=").render("foo"); // => "===foo=="
 */
export function center<F extends Inner = undefined, N extends number = number>(
  width: WholeNumber<N>,
  inner?: F,
  fill?: string,
): Format<string, InnerArgs<F>> {
  return padded(width, "center", "^>", inner, fill);
}
