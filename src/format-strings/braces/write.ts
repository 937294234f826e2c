// Writes one braces field. The output follows CPython's, with a few exceptions: for example, a number with
// no type letter or precision is written in JavaScript's notation, and an infinity is never padded with
// zeros.

import { buildText } from "../../arguments/buildable.js";
import type { TimeShape } from "../../calendar/time-shape.js";
import type { Write } from "../../core/tree.js";
import { exponentStyle, type FloatStyle, fixedStyle, generalStyle } from "../../digits/c-float.js";
import { isNegative } from "../../digits/float.js";
import { groupDigits, splitWhole } from "../../digits/group.js";
import { type Integer, isInteger, magnitudeText } from "../../digits/integer.js";
import { checkInteger, checkNumber, checkNumeric } from "../../errors/checks.js";
import { refuse } from "../../errors/error.js";
import { refuseText } from "../../errors/refuse-text.js";
import { repr } from "../../specifiers/repr.js";
import { type Layout, layOut, textFitter } from "../../text/layout.js";
import { once } from "../../text/once.js";
import { pad } from "../../text/pad.js";
import { type IntegerStyle, type PlainFloat, withPlainFloats, withPlainIntegers } from "../numbers.js";
import { fromCodePoint, orFormattable, radixOf, withPlainStrings } from "../values.js";
import type { Spec } from "./spec.js";

export interface Field {
  readonly name: string;
  /** The letter after `!`, which is `"s"` or `"r"`. */
  readonly conversion: string | undefined;
  /** The text after the colon. */
  readonly written: string;
  readonly spec: Spec | undefined;
  /** Set if the text after the colon is a strftime pattern. */
  readonly date: TimeShape | undefined;
}

export function fillOf({ fill, zero }: Spec): string {
  return fill ?? (zero ? "0" : " ");
}

export function numberAlign({ align, zero }: Spec): NonNullable<Spec["align"]> {
  return align ?? (zero ? "=" : ">");
}

export function groupSizeOf({ type }: Spec): number {
  return radixOf(type) === 10 ? 3 : 4;
}

function layoutOf(spec: Spec): Layout {
  return { width: Number(spec.width), align: numberAlign(spec), fill: fillOf(spec) };
}

/** Replaces zero padding with spaces, because zeros would make an infinity or NaN look like a number. */
function withoutZeros(layout: Layout): Layout {
  return layout.fill === "0"
    ? { ...layout, align: layout.align === "=" ? ">" : layout.align, fill: " " }
    : layout;
}

/**
 * Groups and pads a number. `head` is its sign and radix prefix, `whole` its integer digits, and `tail` its
 * fraction, exponent or percent sign.
 */
type LayOutParts = (head: string, whole: string, tail: string) => string;

function groupedLayout(spec: Spec): LayOutParts {
  const { separator } = spec;
  const layout = layoutOf(spec);
  const size = groupSizeOf(spec);
  const hasZeros = layout.fill === "0" && layout.align === "=";
  return (head, whole, tail) => {
    // Only an infinity or NaN has no integer digits.
    if (whole === "") return layOut(withoutZeros(layout), head, tail);
    if (!separator) return layOut(layout, head, whole + tail);
    // Padding zeros are grouped too. If the result would start with a separator, one more zero is added.
    const room = hasZeros ? layout.width - head.length - tail.length : 0;
    const count = room - Math.floor((room - 1) / (size + 1));
    return layOut(
      layout,
      head,
      groupDigits(pad(whole, count, ">", "0", whole.length), size, separator) + tail,
    );
  };
}

function positiveSignOf({ sign }: Spec): string {
  return sign === "-" ? "" : sign;
}

function integerStyleOf(spec: Spec): IntegerStyle & { minus: string } {
  const radix = radixOf(spec.type);
  const prefix = spec.alternate && radix !== 10 ? `0${spec.type}` : "";
  return { radix, isUpper: spec.type === "X", plus: positiveSignOf(spec) + prefix, minus: `-${prefix}` };
}

function integerWriter(spec: Spec): (integer: Integer) => string {
  const { radix, isUpper, plus, minus } = integerStyleOf(spec);
  const layOutParts = groupedLayout(spec);
  return (integer) => {
    const digits = magnitudeText(integer, radix);
    return layOutParts(integer < 0 ? minus : plus, isUpper ? digits.toUpperCase() : digits, "");
  };
}

function floatStyleOf(spec: Spec): PlainFloat {
  const { type, alternate } = spec;
  const pythonDefault: FloatStyle = (magnitude, places) => generalStyle(magnitude, places, alternate, true);
  const style = /[eE]/.test(type)
    ? exponentStyle
    : /[fF%]/.test(type)
      ? fixedStyle
      : type
        ? generalStyle
        : pythonDefault;
  return { style, precision: precisionOf(spec), alternate, plus: positiveSignOf(spec) };
}

function floatWriter(spec: Spec): (value: number) => string {
  const { type, noNegativeZero } = spec;
  const { style, precision, alternate, plus } = floatStyleOf(spec);
  const layOutParts = groupedLayout(spec);
  const usesJsNotation = !type && precision === undefined;
  const isUpper = /[EFG]/.test(type);
  const spell = (magnitude: number): string => {
    if (usesJsNotation) return `${magnitude}`;
    if (Number.isFinite(magnitude)) return style(magnitude, precision, alternate);
    return Number.isNaN(magnitude) ? "nan" : "inf";
  };
  return (value) => {
    const number = type === "%" ? value * 100 : value;
    const spelt = spell(Math.abs(number));
    const [whole, tail] = splitWhole(isUpper ? spelt.toUpperCase() : spelt);
    // JavaScript writes -0 as "0", so its notation drops the sign just as the `z` flag does.
    const hasMinus = isNegative(number) && !((noNegativeZero || usesJsNotation) && Number(spelt) === 0);
    return layOutParts(hasMinus ? "-" : plus, whole, type === "%" ? `${tail}%` : tail);
  };
}

function numericWriter(spec: Spec): (value: number | bigint) => string {
  const [writeInteger, writeFloat] = [integerWriter(spec), floatWriter(spec)];
  return (value) => {
    const isWhole = spec.type === "n" ? isInteger(value) : typeof value === "bigint";
    return isWhole ? writeInteger(value) : writeFloat(value as number);
  };
}

function precisionOf({ precision }: Spec): number | undefined {
  return precision ? Number(precision) : undefined;
}

function fitterOf(spec: Spec): (text: string) => string {
  // `{:c}` takes a number, so by default it aligns right as numbers do.
  const align = spec.align ?? (spec.type === "c" ? ">" : "<");
  return textFitter(Number(spec.width), precisionOf(spec), align === "=" ? ">" : align, fillOf(spec));
}

function valueWriter(name: string, spec: Spec, fit: (text: string) => string): Write {
  const { kind, type } = spec;
  if (type === "c") return (value) => fit(fromCodePoint(name, "a code point", value));
  if (kind === "string")
    return (value) => fit(typeof value === "string" ? value : refuseText(name, "a string", value));
  if (kind === "integer") {
    const write = integerWriter(spec);
    return (value) => write(checkInteger(name, value));
  }
  if (kind === "float") {
    const write = floatWriter(spec);
    return (value) => write(checkNumber(name, value));
  }
  // Built on first use, because most of these fields receive only strings or numbers that a fast path
  // handles.
  const numeric = once(() => numericWriter(spec));
  if (kind === "whole") return (value) => numeric()(checkNumeric(name, value));
  return (value) => {
    if (typeof value === "number" || (typeof value === "bigint" && kind === "any")) return numeric()(value);
    if (kind === "cut" && typeof value !== "string") refuse(name, "a string or a number", value);
    return fit(buildText(name, value));
  };
}

export function writerFor({ name, conversion, written }: Field, spec: Spec): Write {
  const { kind, type, separator, noNegativeZero } = spec;
  const fit = fitterOf(spec);
  if (conversion) return (value) => fit(conversion === "r" ? repr(value) : buildText(name, value));
  const general = orFormattable(written, valueWriter(name, spec, fit));
  if (separator || type === "c") return general;
  if (kind === "string" || kind === "cut") return withPlainStrings(fit, general);
  if (kind === "float")
    return /^[efg]$/.test(type) && !noNegativeZero
      ? withPlainFloats(floatStyleOf(spec), layoutOf(spec), general)
      : general;
  const write = withPlainIntegers(integerStyleOf(spec), layoutOf(spec), general);
  return kind === "any" ? withPlainStrings(fit, write) : write;
}
