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
 * Pads on the left to `width` terminal columns, which aligns the text right.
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
 * Pads on the right to `width` terminal columns, which aligns the text left.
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
 * Pads on both sides to `width` terminal columns. An odd column goes on the left.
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
