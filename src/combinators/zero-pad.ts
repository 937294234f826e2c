import type { WholeNumber } from "../core/parameter-types.js";
import { reused } from "../core/reuse.js";
import type { Node, Shape } from "../core/tree.js";
import type { Format } from "../core/types.js";
import { checkCount } from "../errors/checks.js";
import { columns } from "../text/columns.js";
import { lazyPattern, once } from "../text/once.js";
import { pad } from "../text/pad.js";
import { afterSigns, type Beginning, beginningsOf } from "./beginnings.js";
import { changeText, type Inner, type InnerArgs, innerOf } from "./inner.js";

const digit = /* @__PURE__ */ lazyPattern("\\p{Nd}");

const NOT_FINITE = /^(?:(?:Infinity|NaN|inf|nan|INF|NAN)\b|∞)/;
const PREFIXES: Record<string, string | undefined> = { 2: "0b", 8: "0o", 16: "0x" };

/**
 * Returns the radix prefix, such as `0x`, that may start the format's text: in lower case, or `""` for
 * none.
 */
function prefixOf({ text, shape }: Beginning): string {
  const literal = afterSigns(text).toLowerCase();
  if (shape?.kind === "integer") {
    if (!literal) return shape.prefix ?? "";
    return literal === PREFIXES[shape.radix ?? 10] ? literal : "";
  }
  // For an unknown value, assume only 0x: a leading 0b or 0o could be part of a hex number or an id.
  return literal === "0b" || literal === "0o" ? literal : "0x";
}

function zeroPadder(width: number, inner: Node): (text: string) => string {
  const beginnings = beginningsOf(inner);
  const prefixes = new Set(beginnings.map(prefixOf));
  const shapes = beginnings.flatMap(({ shape }) => shape ?? []);
  // Integers skip the check for NaN and infinity, because in base 36 `nan` is a valid number.
  const hasOnlyIntegers = shapes.length > 0 && shapes.every(({ kind }) => kind === "integer");
  const zero = shapes.find((shape) => shape.kind === "localNumber")?.zero();
  // The texts that `maybe` or `variant` write in place of a number. Zeros would make them look like
  // numbers.
  const fallbackTexts = new Set(
    beginnings.flatMap(({ text, shape }) =>
      shape || beginnings.length === 1 || /\d/.test(text) ? [] : text,
    ),
  );

  /** Returns the offset at which to insert zeros, or -1 if the text is not a number. */
  const startOfDigits = (text: string): number => {
    if (fallbackTexts.has(text)) return -1;
    if (zero) return text.search(digit());
    const rest = afterSigns(text);
    if ((text && !rest) || (!hasOnlyIntegers && NOT_FINITE.test(rest))) return -1;
    return text.length - rest.length + (rest && prefixes.has(rest.slice(0, 2).toLowerCase()) ? 2 : 0);
  };
  const isUnprefixedInteger =
    hasOnlyIntegers &&
    beginnings.every((beginning) => !beginning.text && beginning.shape && !prefixOf(beginning));
  const isAscii = inner.kind === "value" && inner.shape?.kind === "integer" && !inner.shape.separator;

  return (text) => {
    // Fast path: an integer that has neither a sign nor a prefix.
    if (isUnprefixedInteger && text[0] >= "0" && text[0] <= "z")
      return pad(text, width, ">", "0", isAscii ? text.length : undefined);
    const start = startOfDigits(text);
    if (start < 0) return pad(text, width, ">");
    const head = text.slice(0, start);
    return head + pad(text.slice(start), width - columns(head), ">", zero ?? "0");
  };
}

const zeroPadded = /* @__PURE__ */ reused((width: number, inner: unknown): Format<string, never> => {
  checkCount("zeroPad", "width", width);
  const node = innerOf("zeroPad", inner);
  // Analyse the inner format on first use, so that composing stays O(1).
  const padder = once(() => zeroPadder(width, node));
  const kind = node.kind === "value" && node.shape?.kind;
  // When scanning, a number's reader consumes leading zeros itself, so only spaces are skipped as
  // padding.
  const fill = kind === "integer" || kind === "float" ? " " : "0";
  const shape: Shape = { kind: "pad", width, align: ">", fill, inner: node };
  return changeText(
    "zeroPad",
    inner,
    (text) => padder()(text),
    () => shape,
  );
});

/**
 * Pads a number with zeros to `width` terminal columns. The zeros go after any sign, currency symbol
 * or radix prefix that `inner` writes. An infinity, `NaN`, a lone dash or a fallback text without
 * digits is padded with spaces instead.
 *
 * @example
 * zeroPad(6, d).render(-58); // => "-00058"
 * zeroPad(6, prefixHex).render(255); // => "0x00ff"
 */
export function zeroPad<F extends Inner = undefined, N extends number = number>(
  width: WholeNumber<N>,
  inner?: F,
): Format<string, InnerArgs<F>> {
  return zeroPadded(width, inner);
}
