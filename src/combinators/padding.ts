import type { Format } from "../core/types.js";
import { columns, isOneGrapheme, withoutAnsi } from "../text/columns.js";
import { type Align, pad } from "../text/pad.js";
import { reused } from "../values/cache.js";
import { checkCount } from "../values/checks.js";
import { refuse } from "../values/error.js";
import { changeText, type Inner, type InnerArgs, innerOf } from "./inner.js";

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
  const shape = { kind: "pad", width, align, fill, inner: innerOf(name, inner) } as const;
  return changeText(name, inner, (text) => pad(text, width, align, fill), shape);
}

const padded = /* @__PURE__ */ reused(padding);

/**
 * Pads on the left to `width` terminal columns, which aligns the text right.
 *
 * @example
 * padLeft(5, d).render(42); // => "   42"
 */
export function padLeft<F extends Inner = undefined>(
  width: number,
  inner?: F,
  fill?: string,
): Format<string, InnerArgs<F>> {
  return padded(width, "padLeft", ">", inner, fill) as never;
}

/**
 * Pads on the right to `width` terminal columns, which aligns the text left.
 *
 * @example
 * padRight(6, s, ".").render("東京"); // => "東京.."
 */
export function padRight<F extends Inner = undefined>(
  width: number,
  inner?: F,
  fill?: string,
): Format<string, InnerArgs<F>> {
  return padded(width, "padRight", "<", inner, fill) as never;
}

/**
 * Pads on both sides to `width` terminal columns. An odd column goes on the left.
 *
 * @example
 * center(8, s, "=").render("foo"); // => "===foo=="
 */
export function center<F extends Inner = undefined>(
  width: number,
  inner?: F,
  fill?: string,
): Format<string, InnerArgs<F>> {
  return padded(width, "center", "^>", inner, fill) as never;
}

// Colour codes may stand before the sign. So may direction marks, in a locale's spelling, which
// also has its own minus and infinity.
const NUMBER_START =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with one
  /^((?:\x1b\[[\d;:]*m|[\u061c\u200e\u200f])*[-+ \u2212]?)(0[xXob])?(Infinity|NaN|inf|nan|INF|NAN|∞)?/;

/**
 * Pads a number with zeros, after its sign and any `0x`, `0o` or `0b`. An infinity, `NaN` or a
 * lone dash gets spaces.
 *
 * @example
 * zeroPad(6, d).render(-58); // => "-00058"
 * zeroPad(6, prefixHex).render(255); // => "0x00ff"
 */
export function zeroPad<F extends Inner = undefined>(width: number, inner?: F): Format<string, InnerArgs<F>> {
  checkCount("zeroPad", "width", width);
  const node = innerOf("zeroPad", inner);
  const shape = node.kind === "writer" ? node.shape : undefined;
  // In hex, `0b` is two digits; in base 36, so is `nan` three.
  const onlyDigits = shape?.kind === "integer" && !shape.prefix;
  const change = (text: string): string => {
    const [, sign, prefix = "", word] = NUMBER_START.exec(text) as RegExpExecArray;
    // A lone dash stands for "no value", which zeros would turn into a number.
    if ((word && !onlyDigits) || text === "-") return pad(text, width, ">");
    const head = onlyDigits ? sign : sign + prefix;
    return head + pad(text.slice(head.length), width - columns(head), ">", "0");
  };
  // A number reads its own leading zeros.
  const fill = shape?.kind === "integer" || shape?.kind === "float" ? " " : "0";
  return changeText("zeroPad", inner, change, { kind: "pad", width, align: ">", fill, inner: node });
}
