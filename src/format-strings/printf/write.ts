// Writes one printf conversion, matching glibc's output.

import { buildText } from "../../arguments/buildable.js";
import type { Write } from "../../core/tree.js";
import { exponentStyle, type FloatStyle, fixedStyle, generalStyle, hexStyle } from "../../digits/c-float.js";
import { isNegative } from "../../digits/float.js";
import { groupThousands } from "../../digits/group.js";
import { type Integer, magnitudeText } from "../../digits/integer.js";
import { checkNumber } from "../../errors/checks.js";
import { clip, refuse } from "../../errors/error.js";
import { repr } from "../../specifiers/repr.js";
import { isOneGrapheme } from "../../text/columns.js";
import { type Layout, layOut, textFitter } from "../../text/layout.js";
import { pad } from "../../text/pad.js";
import { withPlainFloats, withPlainIntegers } from "../numbers.js";
import { fromCodePoint, orFormattable, radixOf, withPlainStrings } from "../values.js";

export interface Spec {
  readonly written: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly length: string;
  readonly conversion: string;
}

/**
 * `allowsZeros` is false where C ignores the `0` flag: for an integer with a precision, an infinity or NaN.
 */
function layoutOf({ flags, width }: Spec, allowsZeros: boolean): Layout {
  if (flags.includes("-")) return { width, align: "<", fill: " " };
  return allowsZeros && flags.includes("0")
    ? { width, align: "=", fill: "0" }
    : { width, align: ">", fill: " " };
}

function positiveSignOf({ flags }: Spec): string {
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

/**
 * Converts a value to an integer as a C cast does: drops the fraction, and wraps a negative number for an
 * unsigned conversion. Large values keep all their bits, except with the length `h` or `hh`.
 */
function castInteger(name: string, value: unknown, length: string, signed: boolean): Integer {
  if (typeof value !== "bigint" && !Number.isFinite(value))
    refuse(name, "a finite number or a bigint", value);
  const integer = typeof value === "bigint" ? value : Math.trunc(value as number);
  if (length[0] === "h")
    return (signed ? BigInt.asIntN : BigInt.asUintN)(16 / length.length, BigInt(integer));
  if (signed || integer >= 0) return integer;
  const bits = length ? 64 : 32;
  if (integer < -(2 ** (bits - 1))) refuse(name, `a negative only where it fits in ${bits} bits`, value);
  return BigInt.asUintN(bits, BigInt(integer));
}

function integerWriter(name: string, spec: Spec): Write {
  const { flags, precision, length, conversion } = spec;
  const signed = conversion === "d" || conversion === "i";
  const plus = signed ? positiveSignOf(spec) : "";
  const radix = radixOf(conversion);
  const alternate = flags.includes("#") && radix !== 10;
  const grouped = flags.includes("'") && radix === 10;
  const layout = layoutOf(spec, precision === undefined);
  const general = orFormattable(spec.written, (value) => {
    const integer = castInteger(name, value, length, signed);
    let head = integer < 0 ? "-" : plus;
    let digits = integer || precision !== 0 ? magnitudeText(integer, radix) : "";
    const count = digits.length;
    if (grouped) digits = groupThousands(digits, ",");
    if (precision) digits = pad(digits, precision, ">", "0", count);
    if (alternate && radix === 8) digits = digits[0] === "0" ? digits : `0${digits}`;
    else if (alternate && integer) head = `0${conversion}`;
    return layOut(layout, head, conversion === "X" ? digits.toUpperCase() : digits);
  });
  if (grouped || precision || length[0] === "h") return general;
  const prefix = !alternate ? "" : radix === 8 ? "0" : `0${conversion}`;
  const style = { radix, isUpper: conversion === "X", plus: plus + prefix, minus: signed ? "-" : undefined };
  return withPlainIntegers(style, layout, general);
}

const STYLES: Record<string, FloatStyle> = { f: fixedStyle, e: exponentStyle, g: generalStyle, a: hexStyle };

function floatWriter(name: string, spec: Spec): Write {
  const { flags, precision, conversion } = spec;
  const lower = conversion.toLowerCase();
  const style = STYLES[lower];
  const prefix = lower === "a" ? "0x" : "";
  const plus = positiveSignOf(spec);
  const alternate = flags.includes("#");
  const grouped = flags.includes("'");
  const layout = layoutOf(spec, true);
  const write: Write = (value) => {
    const number = checkNumber(name, value);
    const sign = isNegative(number) ? "-" : plus;
    if (!Number.isFinite(number))
      return layOut(layoutOf(spec, false), sign, Number.isNaN(number) ? "nan" : "inf");
    const digits = style(Math.abs(number), precision, alternate);
    return layOut(layout, sign + prefix, grouped ? groupThousands(digits, ",") : digits);
  };
  if (lower !== conversion) return orFormattable(spec.written, (value) => write(value).toUpperCase());
  const general = orFormattable(spec.written, write);
  return grouped || prefix
    ? general
    : withPlainFloats({ style, precision, alternate, plus }, layout, general);
}

/** Returns the function that cuts and pads a text as `%s` does. */
export function fitterFor({ flags, width }: Spec, precision: number | undefined): (text: string) => string {
  return textFitter(width, precision, flags.includes("-") ? "<" : ">");
}

function textWriter(name: string, spec: Spec): Write {
  const { written, precision, conversion } = spec;
  const fit = fitterFor(spec, conversion === "c" ? undefined : precision);
  if (conversion === "r") return (value) => fit(repr(value));
  if (conversion === "s")
    return withPlainStrings(
      fit,
      orFormattable(written, (value) => fit(buildText(name, value))),
    );
  return orFormattable(written, (value) =>
    fit(
      typeof value === "string" && isOneGrapheme(value)
        ? value
        : fromCodePoint(name, "a code point or one character", value),
    ),
  );
}

export function writerFor(spec: Spec): Write {
  const { written, conversion } = spec;
  const writer = "csr".includes(conversion)
    ? textWriter
    : "diuoxXb".includes(conversion)
      ? integerWriter
      : floatWriter;
  return writer(clip(written), spec);
}
