import { cacheableSpecifier } from "../core/make-format.js";
import type { WholeNumber } from "../core/parameter-types.js";
import type { Format } from "../core/types.js";
import { integerText, isInteger, magnitudeText } from "../digits/integer.js";
import { checkInteger, isBytes } from "../errors/checks.js";
import { refuse } from "../errors/error.js";

function unsigned(name: string, radix: number): Format<string, [number | bigint]> {
  const write = (value: unknown): string =>
    isInteger(value) && value >= 0 ? integerText(value, radix) : refuse(name, "an integer from 0", value);
  return cacheableSpecifier(name, write, { kind: "integer", radix, unsigned: true });
}

function signed(name: string, radix: number, prefix: string = ""): Format<string, [number | bigint]> {
  const write = (value: unknown): string => {
    const integer = checkInteger(name, value);
    return (integer < 0 ? "-" : "") + prefix + magnitudeText(integer, radix);
  };
  return cacheableSpecifier(name, write, { kind: "integer", radix, prefix });
}

/**
 * Writes a non-negative integer in decimal. Throws for a negative integer; use `d` for those.
 *
 * @example
 * u.render(25); // => "25"
 */
export const u: Format<string, [integer: number | bigint]> = /* @__PURE__ */ unsigned("u", 10);

/**
 * Writes a non-negative integer in octal. Throws for a negative integer; use `oct` for those.
 *
 * @example
 * o.render(25); // => "31"
 */
export const o: Format<string, [integer: number | bigint]> = /* @__PURE__ */ unsigned("o", 8);

/**
 * Writes a non-negative integer in lowercase hexadecimal. Throws for a negative integer; use `hex` for
 * those.
 *
 * @example
 * x.render(255); // => "ff"
 */
export const x: Format<string, [integer: number | bigint]> = /* @__PURE__ */ unsigned("x", 16);

/**
 * Writes an integer in the given radix, from 2 to 36. Digits above 9 are lowercase letters.
 *
 * @example
 * base(36).render(-10000); // => "-7ps"
 */
export function base<N extends number = number>(
  radix: WholeNumber<N>,
): Format<string, [integer: number | bigint]> {
  if (!Number.isInteger(radix) || radix < 2 || radix > 36) refuse("base", "a radix from 2 to 36", radix);
  return signed("base", radix);
}

/**
 * Writes an integer in binary, with a minus sign if it is negative.
 *
 * @example
 * bin.render(-10); // => "-1010"
 */
export const bin: Format<string, [integer: number | bigint]> = /* @__PURE__ */ signed("bin", 2);

/**
 * Writes an integer in octal, with a minus sign if it is negative.
 *
 * @example
 * oct.render(-10); // => "-12"
 */
export const oct: Format<string, [integer: number | bigint]> = /* @__PURE__ */ signed("oct", 8);

function writeHex(value: unknown): string {
  if (isInteger(value)) return integerText(value, 16);
  if (!isBytes(value)) return refuse("hex", "an integer or a Uint8Array", value);
  const digits = new Uint8Array(value.length * 2);
  for (let at = 0; at < value.length; at++) {
    digits[2 * at] = "0123456789abcdef".charCodeAt(value[at] >> 4);
    digits[2 * at + 1] = "0123456789abcdef".charCodeAt(value[at] & 15);
  }
  return new TextDecoder().decode(digits);
}

/**
 * Writes an integer in lowercase hexadecimal, or a `Uint8Array` as two hexadecimal digits per byte.
 *
 * @example
 * hex.render(3635); // => "e33"
 * hex.render(Uint8Array.of(0, 50)); // => "0032"
 */
export const hex: Format<string, [value: number | bigint | Uint8Array]> = /* @__PURE__ */ cacheableSpecifier(
  "hex",
  writeHex,
  {
    kind: "integer",
    radix: 16,
  },
);

/**
 * Writes an integer in binary, with the prefix `0b`.
 *
 * @example
 * prefixBin.render(-5); // => "-0b101"
 */
export const prefixBin: Format<string, [integer: number | bigint]> = /* @__PURE__ */ signed(
  "prefixBin",
  2,
  "0b",
);

/**
 * Writes an integer in octal, with the prefix `0o`.
 *
 * @example
 * prefixOct.render(255); // => "0o377"
 */
export const prefixOct: Format<string, [integer: number | bigint]> = /* @__PURE__ */ signed(
  "prefixOct",
  8,
  "0o",
);

/**
 * Writes an integer in lowercase hexadecimal, with the prefix `0x`.
 *
 * @example
 * prefixHex.render(-255); // => "-0xff"
 */
export const prefixHex: Format<string, [integer: number | bigint]> = /* @__PURE__ */ signed(
  "prefixHex",
  16,
  "0x",
);
