// The digits that a message displays for `count`. The plural form depends on these, not on the exact value.
import type { Write } from "../../core/tree.js";
import { parseDecimal, plainText } from "../../digits/decimal.js";
import { trimFraction } from "../../digits/float.js";
import type { Spec } from "../../format-strings/braces/spec.js";
import type { Field } from "../../format-strings/braces/write.js";
import { countWriter, numericSpec } from "./count.js";
import { bareWriter } from "./numbers.js";

export interface ShownDigits {
  readonly isNegative: boolean;
  readonly whole: string;
  readonly fraction: string;
}

/**
 * Splits a formatted number into sign, integer digits and fraction, expanding any exponent. Returns
 * `undefined` for an infinity or NaN.
 */
export function parseShownDigits(text: string): ShownDigits | undefined {
  const found = /^[-+ ]?(\d+)(?:\.(\d*))?(e[-+]\d+)?%?$/i.exec(text);
  if (!found) return undefined;
  const isNegative = text[0] === "-";
  const { 1: whole, 2: fraction = "", 3: exponent } = found;
  if (!exponent) return { isNegative, whole, fraction };
  const decimal = parseDecimal(`${whole}.${fraction}${exponent}`);
  return parseShownDigits(
    (isNegative ? "-" : "") + plainText(decimal, Math.max(decimal.digits.length - decimal.point, 0)),
  );
}

/** A canonical string for a number, used to look up `=N` forms: `1`, `01` and `1.0` all give `"1"`. */
export function exactKey(shown: ShownDigits | undefined): string | undefined {
  if (!shown) return undefined;
  const magnitude = trimFraction(`${shown.whole}.${shown.fraction}`).replace(/^0+(?=\d)/, "");
  return shown.isNegative && magnitude !== "0" ? `-${magnitude}` : magnitude;
}

/** Returns a writer that rounds a count as `spec` does, without grouping, padding or localization. */
export function digitsWriter(field: Field, spec: Spec): Write {
  return countWriter(field.name, numericSpec(spec), (own) => bareWriter(field, own), true);
}
