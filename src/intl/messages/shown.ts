// The digits that a message shows of its count, which decide its plural form.
import type { Write } from "../../core/model.js";
import { parseDecimal, plainText } from "../../digits/decimal.js";
import { trimFraction } from "../../digits/float.js";
import type { Spec } from "../../literals/braces/spec.js";
import type { Field } from "../../literals/braces/write.js";
import { countWriter, forNumbers } from "./count.js";
import { bareWriter } from "./numbers.js";

export interface Shown {
  readonly whole: string;
  readonly fraction: string;
  /** One spelling for each value, as `=1` is for `1.0` too. */
  readonly value: string;
}

/** Takes a written number apart. An infinity and NaN have no digits. */
export function shownIn(text: string): Shown | undefined {
  const [, sign, plain, exponent] = /^([-+ ]?)([\d.]+)(e[-+]\d+)?%?$/i.exec(text) ?? [];
  if (plain === undefined) return undefined;
  const decimal = parseDecimal(plain + (exponent ?? ""));
  const digits = exponent ? plainText(decimal, Math.max(decimal.digits.length - decimal.point, 0)) : plain;
  const [whole, fraction = ""] = digits.split(".");
  const magnitude = trimFraction(digits).replace(/^0+(?=\d)/, "");
  return { whole, fraction, value: sign === "-" && decimal.digits ? `-${magnitude}` : magnitude };
}

/** Writes a count with the digits that `spec` gives it, and no more. */
export function digitsWriter(field: Field, spec: Spec): Write {
  return countWriter(field.name, forNumbers(spec), (own) => bareWriter(field, own), true);
}
