import { cacheableSpecifier } from "../core/make-format.js";
import type { WholeNumber } from "../core/parameter-types.js";
import type { Format } from "../core/types.js";
import { parseDecimal } from "../digits/decimal.js";
import { exponentForm, inPlainRange, plainForm } from "../digits/haskell-float.js";
import { checkChoice, checkCount } from "../errors/checks.js";
import { refuse } from "../errors/error.js";
import { MAX_EXPONENT, overLimit } from "../errors/limits.js";

type Notation = "fixed" | "exponent" | "generic";

const DECIMAL = /^([+-]?)((?:\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?)$/i;

function scientific(
  name: string,
  notation: Notation,
  places?: number,
): Format<string, [number | bigint | string]> {
  const write = (value: unknown): string => {
    if (typeof value === "number" && !Number.isFinite(value)) return `${value}`;
    const text = typeof value === "number" || typeof value === "bigint" ? `${value}` : value;
    const [, sign, magnitude, exponent = 0] =
      (typeof text === "string" && DECIMAL.exec(text)) ||
      refuse(name, "a number, a bigint or a decimal string", value);
    if (Math.abs(Number(exponent)) > MAX_EXPONENT) overLimit(`${name}: the exponent`, MAX_EXPONENT, value);
    const decimal = parseDecimal(magnitude);
    const isPlain = notation === "generic" ? inPlainRange(decimal) : notation === "fixed";
    return (sign === "-" ? "-" : "") + (isPlain ? plainForm : exponentForm)(decimal, places);
  };
  return cacheableSpecifier(name, write, { kind: "float", exact: "text" });
}

/**
 * Writes a number, a bigint or a decimal string without rounding. A number has the digits of
 * `String(value)`. Like `g`, it uses exponent notation for a nonzero magnitude below 0.1, and for 1e7
 * and above.
 *
 * @example
 * [1, "0.05", 10n ** 7n].map((value) => sci.render(value)); // => ["1.0", "5.0e-2", "1.0e7"]
 */
export const sci: Format<string, [decimal: number | bigint | string]> = /* @__PURE__ */ scientific(
  "sci",
  "generic",
);

/**
 * Writes a number, a bigint or a decimal string in the given notation; `"generic"` chooses between the
 * other two as `sci` does. Rounds to `places` digits after the decimal point, or keeps every digit if
 * `places` is omitted.
 *
 * @example
 * scifmt("fixed", 2).render("12345678901234567890.135"); // => "12345678901234567890.14"
 */
export function scifmt<N extends number = number>(
  notation: "fixed" | "exponent" | "generic",
  places?: WholeNumber<N>,
): Format<string, [decimal: number | bigint | string]> {
  checkChoice("scifmt", "notation", notation, ["fixed", "exponent", "generic"]);
  if (places !== undefined) checkCount("scifmt", "places", places);
  return scientific("scifmt", notation, places);
}
