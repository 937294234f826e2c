// The digits that a message shows of its count, which decide its plural form.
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

/** Takes a written number apart. An infinity and NaN have no digits. */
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

/** One spelling for each value, as `=1` is for `1.0` too. */
export function exactKey(shown: ShownDigits | undefined): string | undefined {
  if (!shown) return undefined;
  const magnitude = trimFraction(`${shown.whole}.${shown.fraction}`).replace(/^0+(?=\d)/, "");
  return shown.isNegative && magnitude !== "0" ? `-${magnitude}` : magnitude;
}

/** Writes a count with the digits that `spec` gives it, and no more. */
export function digitsWriter(field: Field, spec: Spec): Write {
  return countWriter(field.name, numericSpec(spec), (own) => bareWriter(field, own), true);
}
